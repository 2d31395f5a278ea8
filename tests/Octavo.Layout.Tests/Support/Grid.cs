using System.Globalization;
using Octavo.Layout.Fonts;
using Octavo.Layout.Unicode;

namespace Octavo.Layout.Tests.Support;

/// <summary>Tiny pages of square 10 pt cells, in a made-up font that has one ligature, "fi".</summary>
internal static class Grid
{
    private const int Em = 1000;

    public static Length Cell { get; } = Length.FromPoints(10);

    public static FontLibrary Library { get; } = new(new FontSource(Face("Grid", Em)));

    public static FontFace Face(string family, int advance) => new(
        new FaceName(family),
        new FontMetrics { UnitsPerEm = Em, Ascent = 800, Descent = 200, UnderlineThickness = 50, StrikeThickness = 50 },
        CharacterSet.All,
        new Shaper(advance));

    /// <summary>A body of so many cells, inside a margin of ten.</summary>
    public static LayoutOptions Options(int columns, double lines, double spacing = 0) => new()
    {
        Page = new() { Size = new(Cell * (columns + 20), Cell * (lines + 20)), Margins = new(Cell * 10) },
        Text = new() { FontSize = Cell, LineHeight = 1, ParagraphSpacing = Cell * spacing },
    };

    public static List<Page> PagesOf(Document document, int columns, double lines, double spacing = 0) =>
        [.. document.Paginate(Library, Options(columns, lines, spacing))];

    /// <summary>The pages as they look, with "/" between lines and " | " between pages.</summary>
    public static string Picture(Document document, int columns, double lines = 100) =>
        Picture(PagesOf(document, columns, lines));

    public static string Picture(IEnumerable<Page> pages) =>
        string.Join(" | ", pages.Select(page => string.Join('/', page.Lines.Select(Picture))));

    /// <summary>The column or row of the body at a distance from the page's edge.</summary>
    public static double Index(Length distance) => ((double)distance.Emu / Cell.Emu) - 10;

    public static Length At(double index) => Cell * (index + 10);

    /// <summary>A paragraph of numbered lines: "a1", "a2" and so on.</summary>
    public static ParagraphNode Numbered(char name, int count) =>
        P(string.Join('\n', Enumerable.Range(1, count).Select(number => $"{name}{number}")));

    public static Node With(this Node block, BlockFormat format) =>
        block with { State = block.State.With(BlockFormat.Key, format) };

    public static Node StartingAPage(this Node block, bool starts = true) =>
        block with { State = block.State.With(BlockFormat.BreakBeforeKey, starts ? true : null) };

    private static string Picture(PlacedLine line)
    {
        var picture = "";
        foreach (var run in line.Line.Runs.OrderBy(run => run.X))
        {
            var space = new string(' ', 1 + (int)(run.WordSpacing.Emu / Cell.Emu));
            var text = run.Text.Replace("\u00AD", "").Replace(" ", space);
            picture = picture.PadRight((int)Index(line.X + run.X))
                + (run.RightToLeft ? string.Concat(text.Reverse()) : text);
        }

        return picture;
    }

    private sealed class Shaper(int advance) : IShaper
    {
        public void Shape(ReadOnlySpan<char> text, ShapeOptions options, GlyphBuffer glyphs)
        {
            var shaped = new List<ShapedGlyph>();
            for (var start = 0; start < text.Length;)
            {
                var end = Graphemes.End(text, start);
                var isLigature = text[start] == 'f' && text[end..].StartsWith('i');
                var isBlank = char.GetUnicodeCategory(text[start]) == UnicodeCategory.Format;
                shaped.Add(new ShapedGlyph(text[start], start, isBlank ? 0 : isLigature ? 2 * advance : advance));
                start = isLigature ? Graphemes.End(text, end) : end;
            }

            if (options.RightToLeft)
            {
                shaped.Reverse();
            }

            shaped.CopyTo(glyphs.Reset(shaped.Count));
        }

        public InkBounds GetInk(int glyph) => new(0, 0, advance, Em);

        public Task<byte[]> SubsetAsync(int[] glyphs) => throw new NotSupportedException();
    }
}
