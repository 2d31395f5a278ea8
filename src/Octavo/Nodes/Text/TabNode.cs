namespace Octavo.Nodes;

public sealed record TabNode : TextNode
{
    public TabNode()
        : base("\t") => Detail = TextDetail.Unmergeable;

    public override string Type => "tab";

    public override bool AcceptsTextAtEdges => false;

    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Text = "\t", Detail = TextDetail.Unmergeable, Mode = TextMode.Normal };
}
