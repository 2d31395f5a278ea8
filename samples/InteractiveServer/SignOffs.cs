using Octavo.Blazor;
using Octavo.Editing;
using Octavo.Nodes;

namespace InteractiveServer;

/// <summary>A block with no text. Pages keep room for it, and a component draws in that room.</summary>
internal sealed record SignOffNode : DecoratorNode
{
    public override string Type => "sign-off";

    public override bool IsInline => false;

    public override double BlockHeight => 64;

    public bool IsSigned { get; init; }

    protected override Node ReadFields(FieldReader fields) =>
        this with { IsSigned = fields.GetBoolean("signed") ?? false };

    protected override void WriteFields(FieldWriter fields) => fields.Write("signed", IsSigned);
}

internal sealed class SignOffs : EditorExtension
{
    protected override Schema Configure(Schema schema) => schema.With(new SignOffNode());

    protected override void Contribute(EditorParts parts)
    {
        parts.AddNodeView<SignOffView>("sign-off");
        parts.AddToToolbar("insert", new EditorAction("sign-off", "Sign-off")
        {
            Edit = tx => tx.InsertAtNearestRoot(new SignOffNode()),
            Keys = "Ctrl+Alt+S",
        });
    }
}
