using Octavo;
using Octavo.Nodes;

namespace Manual.Examples;

public class NodeExamples : Example
{
    [Fact]
    public void A_document_is_built_in_code()
    {
        var document = new Document(
            new HeadingNode(1, "Minutes"),
            new ParagraphNode("The budget was ", new TextNode("approved", TextFormat.Bold), "."),
            new ListNode(ListType.Bullet, new ListItemNode("Order paper"), new ListItemNode("Book the hall")));
        document.Save("minutes.json");

        Assert.Equal(
            "# Minutes\n\nThe budget was **approved**.\n\n- Order paper\n- Book the hall",
            Document.Load("minutes.json").ToMarkdown().Trim());
    }

    [Fact]
    public void A_custom_node_is_saved_and_opened()
    {
        var json = new Document(new CalloutNode("warning") { Children = ["Mind the step."] }).ToJson();
        var editor = new Editor(new Callouts()).OpenJson(json);

        var callout = Assert.IsType<CalloutNode>(Assert.Single(editor.Document.Root.Children));
        Assert.Equal(("warning", "Mind the step."), (callout.Tone, callout.TextContent));
    }
}

sealed record CalloutNode(string Tone = "note") : ElementNode
{
    public override string Type => "callout";

    protected override Node ReadFields(FieldReader fields) => this with { Tone = fields.GetString("tone") ?? Tone };

    protected override void WriteFields(FieldWriter fields) => fields.Write("tone", Tone);
}

sealed class Callouts : Extension
{
    protected override Schema Configure(Schema schema) => schema.With(new CalloutNode());
}
