using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;
using Octavo.Layout.Unicode;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>
/// Turns a paragraph's line ranges into glyphs, when they are to be drawn. Each run is shaped whole, as a browser
/// shapes the same string.
/// </summary>
internal sealed class LineSetter(ItemisedText paragraph, TextShaper shaper, Length width, Alignment alignment)
{
    private readonly string _text = paragraph.Text;
    private readonly byte _baseLevel = paragraph.RightToLeft ? (byte)1 : (byte)0;

    public SetLine Set(LineRange range)
    {
        var parts = Shape(range, out var lineWidth);
        var wordSpacing = alignment == Alignment.Justify && range.Wraps ? Justify(parts, ref lineWidth) : Length.Zero;
        var segments = Arrange(parts);
        var runs = new List<GlyphRun>(parts.Count);
        foreach (var part in parts)
        {
            if (part.Glyphs is not null)
            {
                runs.Add(part.Segment.Run = RunOf(part, part.IsStretched ? wordSpacing : Length.Zero));
            }
        }

        var line = new Line
        {
            Text = _text[range.Start..range.ContentEnd],
            Width = lineWidth,
            Height = range.Height,
            Ascent = range.Ascent,
            RightToLeft = paragraph.RightToLeft,
            Runs = runs,
            Backgrounds = TextFills.Backgrounds(segments),
            Decorations = TextFills.Decorations(segments),
        };
        return new SetLine(line, range, OffsetOf(lineWidth), segments);
    }

    private static Length Scale(Item item, long units) => item.Style.Size * units / item.Face.Metrics.UnitsPerEm;

    private static int WordSpacesIn(string text) => text.AsSpan().Count(' ') + text.AsSpan().Count('\u00A0');

    private static GlyphRun RunOf(Part part, Length wordSpacing)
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
            Color = item.Style.Appearance.Color,
            RightToLeft = segment.RightToLeft,
            IsMissing = item.Kind == ItemKind.Missing,
            Link = item.Style.Link,
        };
    }

    private bool IsHyphenated(LineRange range) => range.Wraps && _text[range.End - 1] == WhiteSpace.SoftHyphen;

    /// <summary>The line's parts in logical order, with their natural widths.</summary>
    private List<Part> Shape(LineRange range, out Length lineWidth)
    {
        var parts = new List<Part>();
        var visibleEnd = WhiteSpace.VisibleEnd(_text, range.Start, range.End);
        lineWidth = Length.Zero;
        for (var start = range.Start; start < range.ContentEnd; start = parts[^1].Segment.End)
        {
            var item = paragraph.Items[paragraph.ItemAt(start)];
            if (start >= visibleEnd)
            {
                parts.Add(new Part(Hanging(item, start, Math.Min(item.End, range.ContentEnd))));
                continue;
            }

            var segment = new Segment(item, start, Math.Min(item.End, visibleEnd), item.Level);
            if (item.Kind is ItemKind.Text or ItemKind.Missing)
            {
                var text = segment.End == range.End && IsHyphenated(range)
                    ? _text[start..(segment.End - 1)] + "-"
                    : _text[start..segment.End];
                var glyphs = shaper.Shape(item.Face, item.Options, text).ToArray();
                segment.Width = Scale(item, TextShaper.AdvanceOf(glyphs));
                parts.Add(new Part(segment) { Text = text, Glyphs = glyphs });
            }
            else
            {
                var stop = item.Kind == ItemKind.Tab ? WhiteSpace.NextTabStop(lineWidth.Emu, width.Emu) : lineWidth.Emu;
                segment.Width = new Length(stop) - lineWidth;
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
        Width = Scale(item, shaper.Measure(shaper.Font(item.Face, item.Options), _text.AsSpan(start..end))),
    };

    /// <summary>Shares the spare width among the spaces after the last tab, and returns what each one gets.</summary>
    private Length Justify(List<Part> parts, ref Length lineWidth)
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
            x -= segment.Hangs && paragraph.RightToLeft ? segment.Width : Length.Zero;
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

    private Length OffsetOf(Length lineWidth) => alignment switch
    {
        Alignment.Left => Length.Zero,
        Alignment.Right => width - lineWidth,
        Alignment.Center => (width - lineWidth) / 2,
        _ => paragraph.RightToLeft == (alignment == Alignment.End) ? Length.Zero : width - lineWidth,
    };

    private sealed class Part(Segment segment)
    {
        public Segment Segment { get; } = segment;

        public string Text { get; init; } = "";

        public ShapedGlyph[]? Glyphs { get; init; }

        public bool IsStretched { get; set; }
    }
}
