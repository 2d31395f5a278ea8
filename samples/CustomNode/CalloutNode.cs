using Octavo.Nodes;

namespace CustomNode;

/// <summary>A paragraph that stands out as a note or a warning.</summary>
public sealed record CalloutNode(string Tone = "note") : ElementNode
{
    public override string Type => "callout";

    protected override Node ReadFields(FieldReader fields) => this with { Tone = fields.GetString("tone") ?? Tone };

    protected override void WriteFields(FieldWriter fields) => fields.Write("tone", Tone);
}
