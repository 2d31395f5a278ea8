using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Drawing;

/// <summary>Draws one page as a content stream. PDF's y runs upwards from the foot of the page.</summary>
internal sealed class PagePainter(Page page, PdfBuffer content, Resources resources)
{
    private readonly TextPen _pen = new(content);
    private Color _color = Color.Black;

    public void Paint()
    {
        Paint(page.Fills, Length.Zero, Length.Zero);
        foreach (var placed in page.Lines)
        {
            Paint(placed.Line.Backgrounds, placed.X, placed.Baseline);
            foreach (var run in placed.Line.Runs)
            {
                Paint(run, placed);
            }

            Paint(placed.Line.Decorations, placed.X, placed.Baseline);
        }

        _pen.EndText();
    }

    private void Paint(GlyphRun run, PlacedLine placed)
    {
        // A cluster takes a code for each of its glyphs and characters at most.
        var font = resources.FontFor(run.Face, run.Glyphs.Length + run.Text.Length);
        Use(run.Color);
        _pen.BeginRun(font, run.Size, placed.X + run.X, page.Height - placed.Baseline + run.Rise);
        new RunPainter(run, font, _pen).Paint();
        _pen.EndGlyphs();
    }

    private void Paint(IReadOnlyList<Fill> fills, Length x, Length y)
    {
        for (var i = 0; i < fills.Count; i++)
        {
            var fill = fills[i];
            _pen.EndText();
            Use(fill.Color);
            content.Number((x + fill.X).Points).Number((page.Height - y - fill.Y - fill.Height).Points)
                .Number(fill.Width.Points).Number(fill.Height.Points).Raw("re f\n"u8);
        }
    }

    private void Use(Color color)
    {
        if (color.A != _color.A)
        {
            resources.WriteName(content, color.A).Raw("gs\n"u8);
        }

        if (color.R != _color.R || color.G != _color.G || color.B != _color.B)
        {
            content.Number(color.R / 255.0).Number(color.G / 255.0).Number(color.B / 255.0).Raw("rg\n"u8);
        }

        _color = color;
    }
}
