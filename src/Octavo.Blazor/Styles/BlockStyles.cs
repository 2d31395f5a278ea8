using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>The menu of block types, with the document's own named styles.</summary>
public sealed class BlockStyles : EditorExtension
{
    private const string Body = "Normal text";

    private static readonly string[] OfStories = ["Header", "Footer", "Footnote"];

    private static readonly EditorAction[] Standard =
    [
        Style("paragraph", Body, new ParagraphNode()) with { Icon = "paragraph", Keys = "Ctrl+Alt+0" },
        Named("Title"),
        Named("Subtitle"),
        Heading(1, "Heading 1"),
        Heading(2, "Heading 2"),
        Heading(3, "Heading 3"),
        Heading(4, "Heading 4"),
        Heading(5, "Heading 5"),
        Heading(6, "Heading 6"),
        Style("quote", "Quote", new QuoteNode()) with { Icon = "quote" },
        Style("code-block", "Code", new CodeNode()) with { Icon = "code-block" },
        Named("Caption"),
    ];

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        parts.AddToToolbar("block", new EditorAction("block", "Text style")
        {
            Value = context => context.Strings[NameIn(context)],
            Popup = Popup.Menu(context => Standard.Select(style => style with { Icon = null }).Concat(Own(context))),
            Priority = 4,
        });
        parts.SlashMenu.AddRange(Standard.Where(style => style.Icon is not null));
        parts.Shortcuts.AddRange(Standard.Where(style => style.Keys is not null));
    }

    private static string NameIn(EditorContext context) => context.Look.Style?.Name ?? Body;

    private static IEnumerable<EditorAction> Own(EditorContext context) =>
        context.Editor.Document.Root.State.Get(ParagraphStyle.Key)
            .Select(style => style.Name)
            .Except(Standard.Select(style => style.Label).Concat(OfStories), StringComparer.OrdinalIgnoreCase)
            .Select(name => Named(name) with { Group = "own" });

    private static EditorAction Named(string name) => Style($"style-{name}", name, new ParagraphNode(), name);

    private static EditorAction Heading(int level, string label) =>
        Style($"heading-{level}", label, new HeadingNode(level)) with
        {
            Icon = level <= 3 ? $"heading-{level}" : null,
            Keys = $"Ctrl+Alt+{level}",
            Keywords = $"h{level}",
        };

    private static EditorAction Style(string id, string label, ElementNode blank, string? name = null) => new(id, label)
    {
        Edit = tx =>
        {
            tx.Dispatch(Commands.SetBlockType, blank);
            tx.SetBlockState(ParagraphStyle.NameKey, _ => name);
        },
        IsActive = context => label.Equals(NameIn(context), StringComparison.OrdinalIgnoreCase),
        IsChoice = true,
    };
}
