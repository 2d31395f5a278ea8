namespace Octavo.Docx.Tests;

public class ShapeTests
{
    private const string Words = "<txbxContent><p><r><t>box</t></r></p></txbxContent>";

    private static readonly Color Navy = Color.FromRgb(0x203040);

    private static readonly Dictionary<string, ImageNode> Objects = new()
    {
        ["text box"] = Shape.Box.ToNode(200, 80, new TextBox(Doc(H(1, "Title"), P("Some ", Bold("words"))))),
        ["text settings"] = new Shape("ellipse").ToNode(200, 80, new TextBox(Doc(P("up")))
        {
            Padding = Margins.Parse("1pt 2pt 3pt 4pt"),
            Alignment = VerticalAlignment.Bottom,
            Rotation = TextRotation.Up,
            FitsText = true,
            NeverWraps = true,
        }),
        ["arrow"] = Shape.Arrow.ToNode(100, 40) with { AltText = "Leads on" },
        ["preset"] = new Shape("roundRect")
        {
            Adjustments = [new("adj", 30_000)],
            Fill = Navy with { A = 128 },
            Line = new(Navy, Length.FromPoints(2)) { Dash = ShapeDash.DashDot, Start = ArrowHead.Oval },
        }.ToNode(100, 40),
        ["path"] = new Shape
        {
            Paths = [new("M 0 0 L 1 0 C 1 0.5 0.75 1 0.5 1 Z"), new("M 0 1 L 1 1", IsFilled: false)],
            Gradient = new([new(0, Navy), new(1, Color.Black)], 45),
        }.ToNode(100, 40),
        ["stretched words"] = new Shape
        {
            Words = new("DRAFT", "Georgia") { IsBold = true },
            Fill = Navy with { A = 128 },
        }.ToNode(400, 100),
    };

    public static TheoryData<string> Names => [.. Objects.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_object_is_valid_and_reads_back_equal(string name)
    {
        var document = Doc(P("a", Objects[name], "b", Objects[name]));
        var warnings = new List<string>();

        var file = WordFile.Of(document);

        WritingTests.AssertValid(file);
        Assert.Equal(document, WordFile.Read(file, warnings));
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_text_box_of_VML_is_one_object_with_its_size_and_its_story()
    {
        var box = Read($"<pict><rect style='width:75pt;height:30pt'><textbox>{Words}</textbox></rect></pict>");

        Assert.Equal(Shape.Box.ToNode(100, 40, new TextBox(Doc(P("box")))), box);
    }

    [Fact]
    public void Text_whose_shape_is_missing_is_kept() =>
        Assert.Equal("box", Read($"<pict>{Words}</pict>").State.Get(TextBox.Key).Single().Content.TextContent);

    [Fact]
    public void The_text_boxes_of_a_group_have_their_parts_of_it()
    {
        var group = Read($"""
            <pict><group style='width:150pt;height:75pt' coordorigin='100,100' coordsize='1000,500'>
              <oval style='left:100;top:100;width:500;height:500'/>
              <rect style='left:600;top:350;width:500;height:250'><textbox>{Words}</textbox></rect>
            </group></pict>
            """);

        Assert.Equal((200, 100), (group.Width, group.Height));
        Assert.Equal((0.5, 0.5, 0.5, 0.5), group.State.Get(TextBox.Key).Single().Area);
    }

    internal static ImageNode Read(string drawing, List<string>? warnings = null) =>
        WordFile.Read(WordFile.Of($"<p><r>{drawing}</r></p>"), warnings).Root.EveryNode().OfType<ImageNode>().Single();
}
