using System.Globalization;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>
/// Inline styles for what layout has placed. They hold numbers and Octavo's own names, never a user's text.
/// </summary>
internal static class Css
{
    // Nearly every run looks like the one before. Threads that share this can only cause one another a miss.
    private static Look? _last;

    public static string Of(PixelRect box) =>
        $"left:{Pixels(box.X)};top:{Pixels(box.Y)};width:{Pixels(box.Width)};height:{Pixels(box.Height)}";

    public static string Of(PlacedLine placed) =>
        Of(new PixelRect(placed.X.Pixels, placed.Top.Pixels, placed.Line.Width.Pixels, placed.Line.Height.Pixels));

    public static string Of(Fill fill, Length origin = default) =>
        Of(new PixelRect(fill.X.Pixels, (origin + fill.Y).Pixels, fill.Width.Pixels, fill.Height.Pixels))
        + $";background:{fill.Color}";

    public static string Of(PageRect rect) =>
        Of(new PixelRect(rect.X.Pixels, rect.Y.Pixels, rect.Width.Pixels, rect.Height.Pixels));

    public static string Size(double width, double height) => $"width:{Pixels(width)};height:{Pixels(height)}";

    /// <summary>Arial has the default face's widths, and stands in until a face has reached the browser.</summary>
    public static string Font(FontFace face, Length size, double lineHeight = 0) =>
        $"font:{Pixels(size.Pixels)}/{Pixels(lineHeight)} '{BrowserFonts.CssFamilyOf(face.Name)}',Arial,sans-serif";

    public static string Of(GlyphRun run, Line line) =>
        $"left:{Pixels(run.X.Pixels)}{LookOf(run, line.Ascent - run.Rise)}"
        + (run.IsMissing ? $";width:{Pixels(run.Width.Pixels)}" : "")
        + (run.RightToLeft ? ";direction:rtl" : "")
        + (run.WordSpacing == Length.Zero ? "" : $";word-spacing:{Pixels(run.WordSpacing.Pixels)}");

    // Formatting a double is slow under the WebAssembly interpreter, so this writes whole thousandths.
    public static string Pixels(double pixels) =>
        pixels == 0 ? "0px" : ((long)Math.Round(pixels * 1000)).ToString(CultureInfo.InvariantCulture) + "e-3px";

    private static string LookOf(GlyphRun run, Length baseline)
    {
        if (_last is not { } last || last.Face != run.Face || last.Size.Emu != run.Size.Emu
            || last.Baseline.Emu != baseline.Emu || last.Color != run.Color)
        {
            var css = $";--baseline:{Pixels(baseline.Pixels)};color:{run.Color};{Font(run.Face, run.Size)}";
            _last = last = new Look(run.Face, run.Size, baseline, run.Color, css);
        }

        return last.Css;
    }

    private sealed record Look(FontFace Face, Length Size, Length Baseline, Color Color, string Css);
}
