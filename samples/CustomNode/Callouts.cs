using Octavo;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Nodes;

namespace CustomNode;

/// <summary>Adds the callout node, and a command with a key that puts the selection in capitals.</summary>
public sealed class Callouts : Extension
{
    public static Command UpperCase { get; } = new("Upper case");

    protected override IEnumerable<Extension> Dependencies => [new RichText()];

    protected override Schema Configure(Schema schema) => schema.With(new CalloutNode());

    protected override void Register(Editor editor)
    {
        editor.Bind("Ctrl+Shift+U", UpperCase);
        editor.Handle(UpperCase, tx =>
        {
            foreach (var text in tx.IsolateSelectedText())
            {
                text.SetText(text.TextContent.ToUpperInvariant());
            }

            return true;
        });
    }
}
