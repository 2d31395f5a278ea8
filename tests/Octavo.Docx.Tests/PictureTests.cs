using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Octavo.Docx.Tests;

public class PictureTests
{
    private const string Svg = "<svg xmlns='http://www.w3.org/2000/svg'><circle r='9'/></svg>";

    [Fact]
    public void A_formatted_svg_is_valid_and_its_effect_extent_counts_from_its_side()
    {
        var format = new PictureFormat
        {
            Crop = new(0.1, -0.2),
            Rotation = 90,
            FlipVertical = true,
            Border = new(Length.FromPixels(1)) { Style = LineStyle.Doubled, Color = new(1, 2, 3, 128) },
            Transparency = 0.4,
        };
        var picture = new ImageNode("data:image/svg+xml," + Svg) { Width = 200, Height = 100 };
        var file = WordFile.Of(Doc(P(picture.With(PictureFormat.Key, format))));

        using var package = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        var errors = new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(package);
        var extent = XElement.Parse(package.MainDocumentPart!.Document!.OuterXml).Descendants()
            .Single(each => each.Name.LocalName == "effectExtent");
        Assert.Empty(errors.Select(error => error.Description));
        Assert.Equal([28_575L, 28_575, 28_575, 28_575], extent.Attributes().Select(side => (long)side));
        Assert.Equal(format, PictureIn(WordFile.Read(file)).State.Get(PictureFormat.Key));
    }

    [Fact]
    public void An_embedded_object_is_its_preview_in_the_format_that_vml_gives_it()
    {
        var warnings = new List<string>();

        var picture = Read(
            """
            <object><shape style="width:75pt;height:30pt;rotation:-90;flip:x" alt="Sums" stroked="t" strokeweight="3pt">
            <imagedata id="svg" cropleft="16384f" cropbottom=".5" gain="19661f" blacklevel="22938f"/></shape></object>
            """,
            warnings);

        var format = new PictureFormat
        {
            Crop = new(Left: 0.25, Bottom: 0.5),
            Rotation = 270,
            FlipHorizontal = true,
            Border = new(Length.FromPoints(3)),
            Transparency = 0.7,
        };
        Assert.Equal(format, picture.State.Get(PictureFormat.Key));
        Assert.Equal((100, 40, "Sums"), (picture.Width, picture.Height, picture.AltText));
        Assert.StartsWith("data:image/svg+xml", picture.Source);
        Assert.Contains(warnings, warning => warning.Contains("embedded objects"));
    }

    [Fact]
    public void An_unknown_picture_keeps_its_room_and_description()
    {
        var warnings = new List<string>();

        var picture = Read(
            """
            <drawing><inline><extent cx="952500" cy="476250"/><effectExtent l="0" t="0" r="95250" b="0"/>
            <docPr descr="Plan"/><graphic><graphicData><pic><blipFill><blip embed="odd"><grayscl/></blip></blipFill>
            </pic></graphicData></graphic></inline></drawing>
            """,
            warnings);

        Assert.Equal(("", 100, 50, "Plan"), (picture.Source, picture.Width, picture.Height, picture.AltText));
        Assert.Equal(10, picture.State.Get(PictureFormat.Key).EffectRoom.Right.Pixels);
        Assert.Contains(warnings, warning => warning.Contains("cannot be read"));
        Assert.Contains(warnings, warning => warning.Contains("colour effects"));
    }

    private static ImageNode Read(string run, List<string> warnings)
    {
        var file = WordFile.Of($"<p><r>{run}</r></p>", ("svg", Svg), ("odd", ""));
        return PictureIn(WordFile.Read(file, warnings));
    }

    private static ImageNode PictureIn(Document document) =>
        Assert.IsType<ImageNode>(((ElementNode)document.Root.Children[0]).Children[0]);
}
