using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Shaping;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>
/// A paragraph in one width: where its lines start and end, and how large its marker, cap and images are. The line
/// breaker and the line setter both measure by it, and so agree. Distances run from the paragraph's start edge.
/// </summary>
internal sealed class LineFrame
{
    private readonly Length _firstIndent;
    private Dictionary<Item, FittedImage>? _images;

    public LineFrame(ItemisedText text, ParagraphShape shape, TextShaper shaper, Length width)
    {
        (Text, Shape, Shaper, Width) = (text, shape, shaper, width);

        // Indents give way before they take more than half of the line.
        End = width - Length.Min(shape.EndIndent, width / 2);
        _firstIndent = text.Initial is null ? shape.FirstLineIndent : Length.Zero;
        if (shape.Marker is not null)
        {
            Marker = new BrokenParagraph(new(shape.Marker, new(), shaper, Unbounded)).Line(0).Line;
            var gap = text.Strut.Size / 2;
            (_firstIndent, MarkerGap) = shape.MarkerLevel is { } level
                ? TextAfter(Marker, level)
                : (Length.Max(_firstIndent, Marker.Width + gap - shape.MarkerRoom), gap);
        }

        _firstIndent = Length.Min(_firstIndent, shape.MarkerLevel is null ? End / 2 : End * 0.8);
    }

    public static Length Unbounded { get; } = new(1L << 48);

    public ItemisedText Text { get; }

    public ParagraphShape Shape { get; }

    public TextShaper Shaper { get; }

    public Length Width { get; }

    /// <summary>Where lines end.</summary>
    public Length End { get; }

    /// <summary>The height to which a line's images are scaled down.</summary>
    public Length TallestLine { get; init; } = Unbounded;

    public Line? Marker { get; }

    /// <summary>From the marker's end to the text.</summary>
    public Length MarkerGap { get; }

    /// <summary>Set when the lines start at the paragraph's start, and it has a drop cap.</summary>
    public FittedCap? Cap { get; set; }

    /// <summary>Where a line starts, given its offset and how many lines are before it.</summary>
    public Length StartOf(int offset, int index) =>
        offset == 0 ? _firstIndent : index < Cap?.BaselineLine ? _firstIndent + Cap.Advance : Length.Zero;

    public FittedImage ImageOf(Item item)
    {
        _images ??= [];
        if (!_images.TryGetValue(item, out var fitted))
        {
            var start = item.Start == 0 ? _firstIndent : Length.Zero;
            _images[item] = fitted = new FittedImage(item.Image!, Shaper, End - start, TallestLine - item.Style.Below);
        }

        return fitted;
    }

    /// <summary>Where the text starts after a block's number, and how far that is from the number's end.</summary>
    private (Length Start, Length Gap) TextAfter(Line marker, NumberingLevel level)
    {
        var end = Shape.FirstLineIndent + level.Alignment switch
        {
            Alignment.Right or Alignment.End => Length.Zero,
            Alignment.Center => marker.Width / 2,
            _ => marker.Width,
        };
        if (level.Suffix != MarkerSuffix.Tab)
        {
            var space = level.Suffix == MarkerSuffix.Space ? Text.Strut.Size / 4 : Length.Zero;
            return (end + space, space);
        }

        // The indent is a stop too.
        var usual = new Length(Shape.NextUsualStop(end.Emu, isFromMargin: true));
        var stops = Shape.TabStops.Where(stop => stop.Alignment == TabAlignment.Left).Select(stop => stop.Position)
            .Concat([Length.Zero, (level.TabPosition - Shape.Indent) ?? Length.Zero]);
        var start = stops.Where(stop => stop > end && stop < End / 2).DefaultIfEmpty(usual).Min();
        return (start, start - end);
    }
}
