using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;

namespace Octavo.Pdf.Tests;

/// <summary>A PDF of pages made by hand, which qpdf has passed, and what poppler makes of it.</summary>
internal sealed class Proof : IDisposable
{
    public const double Left = 20;
    public const double Baseline = 50;
    public const double PageHeight = 100;

    private readonly ScratchFolder _folder = new();

    public Proof(params IEnumerable<Page> pages)
    {
        using (var stream = File.Create(Path))
        {
            PdfWriter.Write(pages, stream);
        }

        new ProgramCall("qpdf", "--check", Path).Succeed();
    }

    public string Path => _folder.PathOf("proof.pdf");

    /// <summary>The text, without the direction marks that poppler puts around right-to-left lines.</summary>
    public string Text => new ProgramCall("pdftotext", "-enc", "UTF-8", Path, "-").Succeed().Output
        .Replace("\u202B", "").Replace("\u202C", "").Trim();

    public static FontFace Face(string family) => BundledFonts.Library.Resolve(family).Face;

    public static GlyphRun Run(string text, FontFace face, bool rightToLeft = false, double wordSpacing = 0)
    {
        var buffer = new GlyphBuffer();
        face.Shaper.Shape(text, new(RightToLeft: rightToLeft), buffer);
        return new()
        {
            Text = text,
            Face = face,
            Size = Length.FromPoints(12),
            Glyphs = buffer.Glyphs.ToArray(),
            X = Length.Zero,
            Width = Length.Zero,
            RightToLeft = rightToLeft,
            WordSpacing = Length.FromPoints(wordSpacing),
        };
    }

    public static Page PageOf(GlyphRun run, params Fill[] fills) => PageOf([run], fills);

    public static Page PageOf(GlyphRun[] runs, params Fill[] fills)
    {
        var run = runs[0];
        var line = new Line { Text = run.Text, Width = run.Width, Height = run.Size, Ascent = default, Runs = runs };
        return new()
        {
            Number = 1,
            Width = Length.FromPoints(600),
            Height = Length.FromPoints(PageHeight),
            Lines = [new(line, Length.FromPoints(Left), Length.FromPoints(Baseline))],
            Fills = fills,
        };
    }

    /// <summary>The red, green and blue of a rectangle of the first page, at a pixel a point.</summary>
    public byte[] Pixels(int x, int y, int width = 1, int height = 1)
    {
        var options = $"-r 72 -l 1 -x {x} -y {y} -W {width} -H {height}".Split(' ');
        return new ProgramCall("pdftoppm", [.. options, Path]).Succeed().OutputBytes[^(3 * width * height)..];
    }

    public void Dispose() => _folder.Dispose();
}
