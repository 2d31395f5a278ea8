using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Octavo.Docx.Tests;

public class FloatTests
{
    private const string Dot = "data:image/png;base64,"
        + "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

    [Theory]
    [InlineData(TextWrap.Square)]
    [InlineData(TextWrap.Tight)]
    [InlineData(TextWrap.TopAndBottom)]
    [InlineData(TextWrap.None)]
    public void A_floating_picture_keeps_its_place_and_size_even_if_it_is_wider_than_the_text(TextWrap wrap)
    {
        var placement = new Placement(wrap)
        {
            Across = new(FloatBase.Page, Length.FromPoints(-3)),
            Down = new(FloatBase.EndMargin, Alignment: FloatAlignment.Center),
            Distance = Margins.Parse("1pt 2pt 3pt 4pt"),
            Outline = wrap == TextWrap.Tight ? [new(0, 0), new(1, 0.5), new(0, 1)] : [],
            IsBehindText = true,
            Order = 9,
        };
        var paragraph = new ParagraphNode(new ImageNode(Dot) { Width = 816, Height = 1056 }
            .With(Placement.Key, placement));

        var read = Returned(new Document(paragraph).WithHeader(new RunningContent { Default = new(paragraph) }));

        Assert.All((Document[])[read, read.Root.State.Get(RunningContent.HeaderKey)!.Default!], story =>
        {
            var picture = (ImageNode)((ElementNode)story.Root.Children[0]).Children[0];
            Assert.Equal((816, 1056), (picture.Width, picture.Height));
            Assert.Equal(placement, picture.State.Get(Placement.Key));
        });
    }

    [Fact]
    public void Frames_and_floating_tables_keep_their_places()
    {
        var stored = Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-floats.json"));
        Node[] blocks = [.. stored.Root.Children.Skip(1)];

        var read = Returned(new Document(blocks));

        Assert.Equal(
            blocks.Select(block => block.State.Get(Placement.Key)),
            read.Root.Children.Select(block => block.State.Get(Placement.Key)));
    }

    [Fact]
    public void A_rule_of_Word_keeps_the_spacing_of_its_paragraph()
    {
        var read = WordFile.Read(
            WordFile.Of("<p><pPr><spacing after='60'/></pPr><r><pict><rect hr='t'/></pict></r></p>"));

        Assert.All((Document[])[read, Returned(read)], document =>
        {
            var rule = Assert.IsType<HorizontalRuleNode>(document.Root.Children[0]);
            Assert.Equal(Length.FromPoints(3), rule.State.Get(BlockFormat.Key).SpaceAfter);
        });
    }

    [Theory]
    [InlineData(null)]
    [InlineData(Dot)]
    public void A_watermark_goes_into_every_header_and_a_new_one_takes_its_place(string? picture)
    {
        var watermark = new Watermark("DRAFT") { Picture = picture };
        var header = new RunningContent { First = new(new ParagraphNode("Cover")) };
        static int Marks(Document document) => document.Root.State.Get(RunningContent.HeaderKey) is { } own
            ? own.Default!.Root.EveryNode().Concat(own.First!.Root.EveryNode()).Count(node => node is ImageNode)
            : 0;

        var read = Returned(new Document(new ParagraphNode("Text")).WithHeader(header).WithWatermark(watermark));
        var replaced = read.WithWatermark(new("FINAL"));

        Assert.Equal((watermark, 2), (read.GetWatermark(), Marks(read)));
        Assert.Equal(("FINAL", 0), (replaced.GetWatermark()!.Text, Marks(replaced)));
    }

    private static Document Returned(Document document)
    {
        var file = WordFile.Of(document);
        using var package = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        var errors = new OpenXmlValidator(DocumentFormat.OpenXml.FileFormatVersions.Microsoft365).Validate(package);
        Assert.Empty(errors.Select(error => error.Description));
        return WordFile.Read(file);
    }
}
