using Octavo.Blazor;
using Octavo.Editing;
using Octavo.Nodes;

namespace StaticSite;

/// <summary>A word that the editor shows as a badge. Elsewhere, as in the PDF, it is its text.</summary>
internal sealed record StampNode : TextNode
{
    public StampNode(string text = "")
        : base(text, TextFormat.Bold) => Mode = TextMode.Token;

    public override string Type => "stamp";
}

/// <summary>Adds a node with a view, a toolbar menu, a shortcut, a typeahead and a panel.</summary>
internal sealed class Stamps : EditorExtension
{
    private static readonly EditorAction[] Actions = [Stamp("Draft"), Stamp("Approved"), Stamp("Withdrawn")];

    protected override Schema Configure(Schema schema) => schema.With(new StampNode());

    protected override void Contribute(EditorParts parts)
    {
        parts.AddNodeView<StampView>("stamp");
        var menu = new EditorAction("stamp", "Stamp") { Popup = Popup.Menu(_ => Actions), Priority = 3 };
        parts.AddToToolbar("insert", menu);
        parts.Shortcuts.Add(Actions[0] with { Keys = "Ctrl+Alt+D" });
        parts.Typeaheads.Add(new Typeahead("[[", "Stamps", query => Task.FromResult(
            Actions.Where(action => action.Label.StartsWith(query.Text, StringComparison.OrdinalIgnoreCase)))));
        var list = parts.AddPanel("stamps", "Stamps in use", "check", EditorPart.Of<StampList>());
        parts.AddToToolbar(EditorParts.PanelGroup, list with { Priority = 3 });
    }

    private static EditorAction Stamp(string text) =>
        new($"stamp-{text}", text) { Edit = tx => tx.InsertNodes(new StampNode(text)) };
}
