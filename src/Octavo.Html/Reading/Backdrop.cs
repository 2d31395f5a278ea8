using AngleSharp.Dom;
using Octavo.Formatting;

namespace Octavo.Html.Reading;

/// <summary>What lies behind some text, on the page that it comes from and in the document.</summary>
/// <param name="Source">On the page. Null if the markup does not say, as that of a copied part need not.</param>
/// <param name="Kept">In the document, which keeps the shading of cells but of no other block.</param>
internal sealed record Backdrop(Color? Source, Color Kept)
{
    // WCAG's least contrast for large text.
    private const double Legible = 3;
    private const double Faint = 1.8;
    private const int GreySpread = 32;

    private static readonly Color White = Color.FromRgb(0xFFFFFF);

    public static Backdrop OfPage { get; } = new(White, White);

    public static Backdrop OfClipboard { get; } = new(null, White);

    public Backdrop Inside(IElement block, Declarations css)
    {
        var written = css.GetValueOrDefault("background-color") ?? block.GetAttribute("bgcolor");
        return !Color.TryParse(written, out var color) || color.A < byte.MaxValue / 2 ? this
            : block.LocalName is "td" or "th" or "tr" ? new(color, color)
            : this with { Source = color };
    }

    /// <summary>Whether text in a colour could be read only on a background that is not kept.</summary>
    public bool Hides(string css)
    {
        if (!Color.TryParse(css, out var text) || Contrast(Color.Black, Kept) < Legible)
        {
            return false;
        }

        var contrast = Contrast(text, Kept);
        var spread = Math.Max(text.R, Math.Max(text.G, text.B)) - Math.Min(text.R, Math.Min(text.G, text.B));
        return Source is { } source
            ? contrast < Legible && Contrast(text, source) >= Legible
            : contrast < Faint && spread <= GreySpread;
    }

    private static double Contrast(Color first, Color second)
    {
        var (one, other) = (Luminance(first) + 0.05, Luminance(second) + 0.05);
        return Math.Max(one, other) / Math.Min(one, other);
    }

    private static double Luminance(Color color) =>
        (0.2126 * Linear(color.R)) + (0.7152 * Linear(color.G)) + (0.0722 * Linear(color.B));

    private static double Linear(byte channel) => Math.Pow(channel / 255.0, 2.2);
}
