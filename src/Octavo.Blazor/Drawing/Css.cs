using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>
/// Inline styles for what layout has placed. They hold numbers and Octavo's own names, never a user's text.
/// </summary>
internal static class Css
{
    private static readonly string Emboldened =
        FormattableString.Invariant($";-webkit-text-stroke-width:{SyntheticStyle.Stroke}em");

    // Nearly every run or rule looks like the one before. Threads that share these can only cause one another a miss.
    private static Look? _last;
    private static Paint? _lastPaint;

    public static string Of(PixelRect box) => Box(box.X, box.Y, box.Width, box.Height);

    public static string Of(PageRect rect) => Box(rect.X.Pixels, rect.Y.Pixels, rect.Width.Pixels, rect.Height.Pixels);

    /// <summary>For something that fills a rectangle once it is rotated.</summary>
    public static string Of(PageRect rect, TextRotation rotation) => rotation switch
    {
        TextRotation.Up => Of(new PageRect(rect.X, rect.Y + rect.Height, rect.Height, rect.Width)) + Of(rotation),
        TextRotation.Down => Of(new PageRect(rect.X + rect.Width, rect.Y, rect.Height, rect.Width)) + Of(rotation),
        _ => Of(rect),
    };

    public static string Of(TextRotation rotation) =>
        rotation == TextRotation.Up ? ";transform-origin:0 0;rotate:-90deg" : ";transform-origin:0 0;rotate:90deg";

    public static string Of(Fill fill, Length origin)
    {
        if (_lastPaint is not { } paint || paint.Color != fill.Color)
        {
            _lastPaint = paint = new Paint(fill.Color, $";background:{fill.Color}");
        }

        return Box(fill.X.Pixels, (origin + fill.Y).Pixels, fill.Width.Pixels, fill.Height.Pixels) + paint.Css;
    }

    public static string Box(double left, double top, double width, double height)
    {
        var css = new CssText(stackalloc char[CssText.Room]);
        css.Add("left:", left);
        css.Add(";top:", top);
        css.Add(";width:", width);
        css.Add(";height:", height);
        return css.ToString();
    }

    public static string Size(double width, double height) => Pixels(width, "width:") + Pixels(height, ";height:");

    public static string Font(FontFace face, Length size, double lineHeight) =>
        $"font:{Pixels(size.Pixels)}/{Pixels(lineHeight)} {FamiliesOf(face)}";

    public static string Of(GlyphRun run, Line line)
    {
        var css = Pixels(run.X.Pixels, "margin-left:") + LookOf(run, line.Ascent - run.Rise);
        css = run.IsMissing ? css + Pixels(run.Width.Pixels, ";width:") : css;
        css = run.RightToLeft ? css + ";direction:rtl" : css;
        css = run.Shaping.Features == FontFeatures.None && run.Stretch == 1 ? css : css + ShapingOf(run);
        return run.WordSpacing.Emu == 0 ? css : css + Pixels(run.WordSpacing.Pixels / run.Stretch, ";--octavo-gap:");
    }

    public static string Pixels(double pixels, string name = "")
    {
        var css = new CssText(stackalloc char[CssText.Room]);
        css.Add(name, pixels);
        return css.ToString();
    }

    /// <summary>Arial has the default face's widths, and stands in until a face has reached the browser.</summary>
    public static string FamiliesOf(FontFace face) => $"'{BrowserFonts.CssFamilyOf(face.Name)}',Arial,sans-serif";

    private static string ShapingOf(GlyphRun run)
    {
        var (features, ems) = (run.Shaping.Features, (double)run.Shaping.Tracking / run.Face.Metrics.UnitsPerEm);
        return ((features & FontFeatures.NoKerning) != 0 ? ";font-kerning:none" : "")
            + ((features & FontFeatures.NoLigatures) != 0 ? ";font-variant-ligatures:no-common-ligatures" : "")
            + (ems == 0 ? "" : FormattableString.Invariant($";letter-spacing:{ems:0.#####}em"))
            + (run.Stretch == 1 ? "" : FormattableString.Invariant($";scale:{run.Stretch} 1;transform-origin:0 0"));
    }

    private static string LookOf(GlyphRun run, Length baseline)
    {
        if (_last is not { } last || last.Face != run.Face || last.Size.Emu != run.Size.Emu
            || last.Baseline.Emu != baseline.Emu || last.Color != run.Color || last.Synthesis != run.Synthesis)
        {
            // The style sheet divides by the size, which it can do only with a plain number. The shorthand for
            // fonts would reset the page's font-kerning, without which Firefox does not kern beside a space.
            var size = Pixels(run.Size.Pixels, "--size:")[..^"px".Length];
            var family = FamiliesOf(run.Face);
            var css = $";--baseline:{Pixels(baseline.Pixels)};{size};color:{run.Color};font-family:{family}";

            // A browser's own bold would widen the glyphs.
            css += (run.Synthesis & Synthesis.Bold) != 0 ? Emboldened : "";
            css += (run.Synthesis & Synthesis.Italic) != 0 ? ";font-style:italic;font-synthesis:style" : "";
            _last = last = new Look(run.Face, run.Size, baseline, run.Color, run.Synthesis, css);
        }

        return last.Css;
    }

    private sealed record Look(
        FontFace Face, Length Size, Length Baseline, Color Color, Synthesis Synthesis, string Css);

    private sealed record Paint(Color Color, string Css);
}
