using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>Places the text boxes of a group's members on the one picture that the group becomes.</summary>
internal sealed class GroupText(Source source, List<DrawingMember> members)
{
    private const int SamplesPerSide = 5;

    // So that a group of very many members is not compared pair by pair.
    private const int MostCovers = 512;

    private readonly List<Bounds?> _covers = members.ConvertAll(CoverOf);

    public ValueList<TextBox> BoxesOn(ImageNode picture) =>
        [.. members.Index().Where(each => each.Item.Text is not null).Select(each => Placed(each.Index, picture))];

    private static Bounds AreaOf(DrawingMember member)
    {
        var frame = member.Frame;
        var own = ShapeOutline.Of(member.Shape, frame.Width, frame.Height)?.Text;
        return TextBoxPlaces.Moved(own ?? new(0, 0, frame.Width, frame.Height), frame.Transform, frame.Rotation);
    }

    private static Bounds? CoverOf(DrawingMember member) =>
        member.Shape is { PlainFill.A: 255, Paths: [], Preset: "rect" or "roundRect" or "flowChartProcess" }
        && !TextBoxPlaces.IsAslant(member.Frame.Rotation)
            ? AreaOf(member)
            : null;

    /// <summary>It is sampled, since several shapes may each cover a strip of it.</summary>
    private bool IsMostlyCovered(int index, Bounds area)
    {
        static double Sample(int place) => (place + 0.5) / SamplesPerSide;

        var inFront = _covers.Skip(index + 1).Take(MostCovers).OfType<Bounds>().ToList();
        var samples = Enumerable.Range(0, SamplesPerSide * SamplesPerSide).Select(each => new Bounds(
            area.X + (area.Width * Sample(each % SamplesPerSide)),
            area.Y + (area.Height * Sample(each / SamplesPerSide)),
            0,
            0));
        var covered = samples.Count(sample => inFront.Exists(cover => cover.Within(sample) is not null));
        return covered > SamplesPerSide * SamplesPerSide / 2;
    }

    private TextBox Placed(int index, ImageNode picture)
    {
        var (member, area) = (members[index], AreaOf(members[index]));
        if (TextBoxPlaces.IsAslant(member.Frame.Rotation))
        {
            source.Warn("the text of slanted shapes in groups was set level or upright");
        }

        double Across(double pixels) => Math.Round(pixels / picture.Width, 4);
        double Down(double pixels) => Math.Round(pixels / picture.Height, 4);
        var box = member.Text!.Turned(member.Frame.Rotation) with
        {
            Area = (Across(area.X), Down(area.Y), Across(area.Width), Down(area.Height)),
        };
        var isCovered = box.Content.TextContent.Length > 0 && IsMostlyCovered(index, area);
        return isCovered ? box with { Content = Hidden(box.Content) } : box;
    }

    /// <summary>Text is drawn over all of the picture, so it would show through what covers it.</summary>
    private Document Hidden(Document story)
    {
        source.Warn("text that another shape of its group covers became hidden text");
        var root = story.Root.MapEveryNode(node =>
            node is TextNode text ? text with { Style = InlineStyle.Set(text.Style, "display", "none") } : node);
        return new Document((RootNode)root, story.Schema);
    }
}
