using System.Globalization;

namespace Octavo.Formatting;

/// <summary>An sRGB colour. An <paramref name="A"/> of 255 is opaque.</summary>
public readonly record struct Color(byte R, byte G, byte B, byte A = 255)
{
    /// <summary>Opaque; the colour of text that names none.</summary>
    public static Color Black => new(0, 0, 0);

    /// <summary>Whether Word turns text with the automatic colour white on it.</summary>
    internal bool IsDark => (0.299 * R) + (0.587 * G) + (0.114 * B) < 75;

    /// <summary>All channels zero, as <c>default</c> is.</summary>
    public static Color Transparent => default;

    /// <summary>The opaque colour 0xRRGGBB.</summary>
    public static Color FromRgb(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    /// <summary>Reads a CSS colour: a name, hexadecimal digits, or rgb(), rgba(), hsl() or hsla().</summary>
    public static bool TryParse(ReadOnlySpan<char> css, out Color color)
    {
        css = css.Trim();
        if (css.StartsWith('#'))
        {
            return TryParseHex(css[1..], out color);
        }

        return css.EndsWith(')') ? TryParseFunction(css[..^1], out color) : TryParseName(css, out color);
    }

    /// <summary>As CSS: <c>#rrggbb</c>, or <c>#rrggbbaa</c> unless opaque.</summary>
    public override string ToString() => A == 255 ? $"#{R:x2}{G:x2}{B:x2}" : $"#{R:x2}{G:x2}{B:x2}{A:x2}";

    /// <inheritdoc/>
    // As for NodeKey, this is quicker in a browser than what the compiler would write.
    public bool Equals(Color other) => R == other.R && G == other.G && B == other.B && A == other.A;

    /// <inheritdoc/>
    public override int GetHashCode() => (A << 24) | (R << 16) | (G << 8) | B;

    private static bool TryParseName(ReadOnlySpan<char> css, out Color color)
    {
        // CSS has both spellings of every grey; the base library has one.
        var name = css.ToString().Replace("grey", "gray", StringComparison.OrdinalIgnoreCase);
        var known = System.Drawing.Color.FromName(name);
        color = known.A == 0 ? Transparent : new Color(known.R, known.G, known.B, known.A);
        return known.IsKnownColor && !known.IsSystemColor;
    }

    private static bool TryParseHex(ReadOnlySpan<char> digits, out Color color)
    {
        color = default;
        if (digits.Length is not (3 or 4 or 6 or 8)
            || !uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value))
        {
            return false;
        }

        var bits = digits.Length <= 4 ? 4 : 8;
        var largest = (1u << bits) - 1;
        if (digits.Length % 3 == 0)
        {
            value = (value << bits) | largest;
        }

        color = new Color(Channel(3), Channel(2), Channel(1), Channel(0));
        return true;

        byte Channel(int place) => (byte)(((value >> (place * bits)) & largest) * 255 / largest);
    }

    private static bool TryParseFunction(ReadOnlySpan<char> css, out Color color)
    {
        color = default;
        var parts = css.ToString().ToLowerInvariant()
            .Split(['(', ',', ' ', '/'], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length is not (4 or 5))
        {
            return false;
        }

        var alpha = parts.Length == 5 ? Fraction(parts[4], 1) : 1;
        var (red, green, blue) = parts[0] switch
        {
            "rgb" or "rgba" => (Fraction(parts[1], 255), Fraction(parts[2], 255), Fraction(parts[3], 255)),
            "hsl" or "hsla" => FromHsl(
                Number(parts[1].Replace("deg", "", StringComparison.Ordinal)),
                Fraction(parts[2], 100),
                Fraction(parts[3], 100)),
            _ => (double.NaN, 0, 0),
        };
        if (double.IsNaN(red + green + blue + alpha))
        {
            return false;
        }

        color = new Color(ToByte(red), ToByte(green), ToByte(blue), ToByte(alpha));
        return true;
    }

    private static (double Red, double Green, double Blue) FromHsl(double hue, double saturation, double lightness)
    {
        var reach = saturation * Math.Min(lightness, 1 - lightness);
        return (Channel(0), Channel(120), Channel(240));

        // A channel is full within 60 degrees of its own hue, and fades to nothing over the next 60.
        double Channel(double ownHue)
        {
            var distance = Math.Abs(Math.IEEERemainder(hue - ownHue, 360));
            return lightness + (reach * Math.Clamp((90 - distance) / 30, -1, 1));
        }
    }

    private static double Fraction(string text, double whole) =>
        Math.Clamp(text.EndsWith('%') ? Number(text[..^1]) / 100 : Number(text) / whole, 0, 1);

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    private static byte ToByte(double fraction) => (byte)Math.Round(fraction * 255, MidpointRounding.AwayFromZero);
}
