using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Layout.Unicode;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>
/// Turns a paragraph's line ranges into glyphs, when they are to be drawn. Each run is shaped whole, as a browser
/// shapes the same string.
/// </summary>
internal sealed class LineSetter(LineFrame frame)
{
    private static readonly Length BarWidth = Length.FromPoints(0.5);

    private readonly ItemisedText _paragraph = frame.Text;
    private readonly string _text = frame.Text.Text;
    private readonly byte _baseLevel = frame.Text.RightToLeft ? (byte)1 : (byte)0;

    public SetLine Set(LineRange range)
    {
        var parts = Shape(range, out var lineWidth);
        var isJustified = frame.Shape.Alignment == Alignment.Justify && !range.IsCutShort
            && (range.Wraps || IsJustifiedInWord(range, lineWidth));
        var wordSpacing = isJustified ? Justify(parts, EndOf(range) - range.Inset, ref lineWidth) : Length.Zero;
        var segments = Arrange(parts);
        var offset = OffsetOf(range, lineWidth);
        var content = new LineContent();
        TextFills.Add(content, segments);
        if (range.Start == 0 && frame.Marker is { } marker)
        {
            var x = _paragraph.RightToLeft ? lineWidth + frame.MarkerGap : -frame.MarkerGap - marker.Width;
            content.Add(marker, x, Length.Zero, RunRole.Marker);
        }

        foreach (var bar in frame.Shape.Bars)
        {
            var x = (_paragraph.RightToLeft ? frame.Width - bar : bar) - offset;
            content.Decorations.Add(new Fill(x, -range.Ascent, BarWidth, range.Height, Color.Black));
        }

        foreach (var part in parts)
        {
            Draw(content, part, offset, part.IsStretched ? wordSpacing : Length.Zero);
        }

        var line = new Line
        {
            Text = TextOf(range, parts),
            Width = lineWidth,
            Height = range.Height,
            Ascent = range.Ascent,
            RightToLeft = _paragraph.RightToLeft,
            Runs = content.Runs,
            Images = content.Images.ToArray(),
            Backgrounds = content.Backgrounds.ToArray(),
            Decorations = content.Decorations.ToArray(),
        };
        return new SetLine(line, range, offset, segments);
    }

    private static Length Scale(Item item, long units) => item.EmWidth * units / item.Face.Metrics.UnitsPerEm;

    private static int WordSpacesIn(string text) => text.AsSpan().Count(' ') + text.AsSpan().Count('\u00A0');

    private GlyphRun RunOf(Part part, Length wordSpacing)
    {
        var (segment, item) = (part.Segment, part.Segment.Item);
        return new GlyphRun
        {
            Text = part.Text,
            Face = item.Face,
            Size = item.Style.Size,
            Glyphs = part.Glyphs,
            X = segment.X,
            Width = segment.Width,
            Rise = item.Style.Rise,
            WordSpacing = wordSpacing,
            Shaping = item.Options,
            Stretch = item.Stretch,
            Color = item.Style.Appearance.Color,
            Synthesis = item.Style.SynthesisIn(item.Face),
            RightToLeft = segment.RightToLeft,
            IsMissing = item.Kind == ItemKind.Missing,
            Link = item.Style.Link,
            Languages = _paragraph.Languages?.AsMemory(segment.Start..segment.End) ?? default,
        };
    }

    private Length EndOf(LineRange range) => range.Limit ?? frame.End;

    /// <summary>A last line whose spaces must shrink is, and so may be one that ends in a line break.</summary>
    private bool IsJustifiedInWord(LineRange range, Length lineWidth) => frame.Shape.Word is { } word
        && (lineWidth > EndOf(range) - range.Inset || (word.JustifiesBrokenLines && range.End > range.ContentEnd));

    private void Draw(LineContent content, Part part, Length lineLeft, Length wordSpacing)
    {
        var (segment, item) = (part.Segment, part.Segment.Item);
        if (part.Glyphs is not null)
        {
            content.Runs.Add(RunOf(part, wordSpacing));
            segment.Run = item.Kind == ItemKind.Token ? null : content.Runs[^1];
        }
        else if (item.Kind == ItemKind.Cap)
        {
            content.Runs.Add(frame.Cap!.Run with { X = segment.X + frame.Cap.Run.X });
        }
        else if (item.Kind == ItemKind.Image)
        {
            frame.ImageOf(item).Draw(content, segment.X, item.Style.Link);
        }
        else if (segment.Leader != TabLeader.None)
        {
            Leaders.Draw(content, segment, lineLeft, frame.Shaper);
        }
    }

    private string TextOf(LineRange range, List<Part> parts) =>
        parts.Exists(part => part.Segment.Item.Token is not null)
            ? string.Concat(
                parts.Select(part => part.Segment.Item.Token ?? _text[part.Segment.Start..part.Segment.End]))
            : _text[range.Start..range.ContentEnd];

    /// <summary>The line's parts in logical order, with their natural widths.</summary>
    private List<Part> Shape(LineRange range, out Length lineWidth)
    {
        var parts = new List<Part>();
        var visibleEnd = WhiteSpace.VisibleEnd(_text, range.Start, range.End);
        lineWidth = Length.Zero;
        for (var start = range.Start; start < range.ContentEnd; start = parts[^1].Segment.End)
        {
            var item = _paragraph.Items[_paragraph.ItemAt(start)];
            if (start >= visibleEnd)
            {
                parts.Add(new Part(Hanging(item, start, Math.Min(item.End, range.ContentEnd))));
                continue;
            }

            var segment = new Segment(item, start, Math.Min(item.End, visibleEnd), item.Level);
            if (item.Kind <= ItemKind.Missing || item.Token is { Length: > 0 })
            {
                var text = item.Token ?? (segment.End == range.End && range.IsHyphenated
                    ? _text[start..segment.End].TrimEnd(WhiteSpace.SoftHyphen) + "-"
                    : _text[start..segment.End]);
                var glyphs = frame.Shaper.Shape(item.Face, item.Options, text).ToArray();
                segment.Width = Scale(item, ShapedGlyph.AdvanceOf(glyphs));
                parts.Add(new Part(segment) { Text = text, Glyphs = glyphs });
            }
            else
            {
                var (ruler, x) = (new Ruler(frame), (range.Inset + lineWidth).Emu);
                segment.Width = new Length(ruler.Advance(start, segment.End, x, range.Start) - x);
                segment.Leader = item.Kind == ItemKind.Tab ? ruler.Tab(start, x).Leader : TabLeader.None;
                parts.Add(new Part(segment));
            }

            lineWidth += segment.Width;
        }

        return parts;
    }

    // Rule L1 of UAX #9 puts the spaces at a line's end in the paragraph's own direction.
    private Segment Hanging(Item item, int start, int end) => new(item, start, end, _baseLevel)
    {
        Hangs = true,
        Width = Scale(item, frame.Shaper.Measure(frame.Shaper.Font(item.Face, item.Options), _text.AsSpan(start..end))),
    };

    /// <summary>Shares the spare width among the spaces after the last tab, and returns what each one gets.</summary>
    private static Length Justify(List<Part> parts, Length width, ref Length lineWidth)
    {
        var stretched = parts[(parts.FindLastIndex(part => part.Segment.Item.Kind == ItemKind.Tab) + 1)..];
        var spaces = 0;
        foreach (var part in stretched)
        {
            spaces += WordSpacesIn(part.Text);
        }

        var spacing = spaces == 0 ? Length.Zero : (width - lineWidth) / spaces;
        foreach (var part in stretched)
        {
            part.IsStretched = true;
            part.Segment.Width += spacing * WordSpacesIn(part.Text);
        }

        lineWidth += spacing * spaces;
        return spacing;
    }

    /// <summary>Orders the segments from left to right, and gives each its x.</summary>
    private Segment[] Arrange(List<Part> parts)
    {
        var levels = new byte[parts.Count];
        var x = Length.Zero;
        for (var index = 0; index < levels.Length; index++)
        {
            var segment = parts[index].Segment;
            levels[index] = segment.Level;
            x -= segment.Hangs && _paragraph.RightToLeft ? segment.Width : Length.Zero;
        }

        var order = Bidi.VisualOrder(levels);
        var segments = new Segment[order.Length];
        for (var index = 0; index < order.Length; index++)
        {
            var segment = segments[index] = parts[order[index]].Segment;
            segment.X = x;
            x += segment.Width;
        }

        return segments;
    }

    private Length OffsetOf(LineRange range, Length lineWidth)
    {
        var spare = EndOf(range) - range.Inset - lineWidth;
        var left = _paragraph.RightToLeft ? frame.Width - EndOf(range) : range.Inset;

        // Lines beside a drop cap stay against it.
        var isBesideCap = frame.Cap is not null && (range.Start == 0 || range.Inset >= frame.Cap.Advance);
        return left + (isBesideCap ? Alignment.Start : frame.Shape.Alignment) switch
        {
            Alignment.Left => Length.Zero,
            Alignment.Right => spare,
            Alignment.Center => spare / 2,
            var alignment => _paragraph.RightToLeft == (alignment == Alignment.End) ? Length.Zero : spare,
        };
    }

    private sealed class Part(Segment segment)
    {
        public Segment Segment { get; } = segment;

        public string Text { get; init; } = "";

        public ShapedGlyph[]? Glyphs { get; init; }

        public bool IsStretched { get; set; }
    }
}
