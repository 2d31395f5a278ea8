using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Shaping;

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
            _firstIndent = Length.Max(_firstIndent, Marker.Width + MarkerGap - shape.MarkerRoom);
        }

        _firstIndent = Length.Min(_firstIndent, End / 2);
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

    public Length MarkerGap => Text.Strut.Size / 2;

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
}
