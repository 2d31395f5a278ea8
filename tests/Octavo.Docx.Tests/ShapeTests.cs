using System.Xml.Linq;

namespace Octavo.Docx.Tests;

public class ShapeTests
{
    private const string Words = "<txbxContent><p><r><t>box</t></r></p></txbxContent>";

    private static readonly Color Navy = Color.FromRgb(0x203040);

    internal static readonly Dictionary<string, ImageNode> Objects = new()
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
        ["turned"] = Shape.Arrow.ToNode(100, 40).With(PictureFormat.Key, new() { Rotation = 30, FlipVertical = true }),
        ["text on a picture"] = new ImageNode(WritingTests.Pixel) { Width = 200, Height = 100 }
            .With(TextBox.Key, [new(Doc(P("a"))) { Area = (0.5, 0.25, 0.5, 0.5) }, new(Doc(P("b")))])
            .With(PictureFormat.Key, new() { Rotation = 90, Crop = new(Left: 0.25) }),
        ["watermark"] = new Shape { Words = new("DRAFT"), Fill = Navy }.ToNode(400, 100)
            .With(PictureFormat.Key, new() { Rotation = 315 })
            .With(Placement.Key, new(TextWrap.None)
            {
                Across = new(FloatBase.Margins, Alignment: FloatAlignment.Center),
                Down = new(FloatBase.Page, Length.FromPoints(90)),
                IsBehindText = true,
                IsWatermark = true,
            }),
        ["floating box"] = Shape.Box.ToNode(200, 80, new TextBox(Doc(P("aside"))))
            .With(Placement.Key, Placement.At(FloatAlignment.End)),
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

    [Theory]
    [InlineData("<pict><rect style='width:9pt;height:9pt;visibility:hidden'/></pict>")]
    [InlineData("<drawing><inline><docPr hidden='1'/></inline></drawing>")]
    public void A_hidden_drawing_is_left_out_with_a_warning(string drawing)
    {
        var warnings = new List<string>();

        Assert.Equal("p()", Picture.Of(WordFile.Read(WordFile.Of($"<p><r>{drawing}</r></p>"), warnings)));
        Assert.Contains("hidden", Assert.Single(warnings));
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

    [Fact]
    public void Text_under_a_later_shape_of_its_group_is_kept_but_hidden()
    {
        static string Card(int at) =>
            $"<rect style='left:{at};top:{at};width:500;height:500'><textbox>{Words}</textbox></rect>";

        var group = Read($"<pict><group style='width:99pt;height:99pt'>{Card(0)}{Card(50)}{Card(480)}</group></pict>");

        var runs = group.State.Get(TextBox.Key).Select(box => box.Content.Root.EveryNode().OfType<TextNode>().Single());
        Assert.Equal([true, false, false], runs.Select(HiddenText.Is));
    }

    [Fact]
    public void A_groups_members_are_scaled_from_its_own_coordinates()
    {
        var warnings = new List<string>();
        var group = Read(
            Drawing("""
                <wgp><grpSpPr><xfrm><chOff x='1000' y='0'/><chExt cx='4800' cy='3200'/></xfrm></grpSpPr>
                  <wsp><spPr><xfrm><off x='1000' y='0'/><ext cx='100' cy='100'/></xfrm>
                    <solidFill><schemeClr val='accent1'><lumMod val='50000'/></schemeClr></solidFill></spPr></wsp>
                  <wsp><spPr><xfrm><off x='3400' y='1600'/><ext cx='2400' cy='1600'/></xfrm>
                    <solidFill><srgbClr val='FF0000'/></solidFill></spPr></wsp>
                </wgp>
                """),
            warnings);

        var members = SvgOf(group).Elements().ToList();

        Assert.Equal("#203864", members[0].Elements().Single().Attribute("fill")!.Value);
        Assert.Equal("matrix(1 0 0 1 240 160)", members[1].Attribute("transform")!.Value);
        Assert.Equal("M0 0L240 0L240 160L0 160Z", members[1].Elements().Single().Attribute("d")!.Value);
        Assert.Contains("became pictures", Assert.Single(warnings));
    }

    [Fact]
    public void SmartArt_is_drawn_from_its_stored_shapes_and_its_labels_are_text_boxes()
    {
        var diagram = Read(
            Drawing("<relIds dm='data'/>"),
            null,
            ("data", "<dataModelExt relId='shapes'/>"),
            ("shapes", """
                <spTree><sp>
                  <spPr><xfrm><off x='0' y='0'/><ext cx='2286000' cy='3048000'/></xfrm>
                    <solidFill><srgbClr val='FF0000'/></solidFill></spPr>
                  <txBody><bodyPr anchor='ctr'/><p><r><rPr sz='1200'/><t>Plan</t></r></p></txBody>
                </sp></spTree>
                """));

        var label = diagram.State.Get(TextBox.Key).Single();

        Assert.Equal(("Plan", VerticalAlignment.Middle), (label.Content.TextContent, label.Alignment));
        Assert.Equal((0, 0, 0.5, 1), label.Area);
        Assert.Contains("#ff0000", SvgOf(diagram).ToString());
    }

    [Fact]
    public void SmartArt_without_shapes_keeps_its_words()
    {
        var warnings = new List<string>();

        var box = Read(Drawing("<relIds dm='data'/>"), warnings, ("data", "<pt><t><p><r><t>Plan</t></r></p></t></pt>"));

        Assert.Equal("Plan", box.State.Get(TextBox.Key).Single().Content.TextContent);
        Assert.Contains("SmartArt", Assert.Single(warnings));
    }

    /// <summary>Of 480 by 320 pixels.</summary>
    internal static string Drawing(string content) =>
        "<drawing><inline><extent cx='4572000' cy='3048000'/><docPr name='It' descr='About it'/>"
        + $"<graphic><graphicData>{content}</graphicData></graphic></inline></drawing>";

    internal static ImageNode Read(string drawing, List<string>? warnings = null, params (string, string)[] parts) =>
        WordFile.Read(WordFile.Of($"<p><r>{drawing}</r></p>", parts), warnings)
            .Root.EveryNode().OfType<ImageNode>().Single();

    internal static XElement SvgOf(ImageNode image) =>
        XElement.Load(new MemoryStream(Convert.FromBase64String(image.Source["data:image/svg+xml;base64,".Length..])));
}
