using Octavo.Formatting;

namespace Octavo.Layout.Styling;

/// <summary>The fonts and colours of what a document does not style itself.</summary>
internal static class Theme
{
    public const string CodeFamily = "monospace";
    public const double CodeScale = 0.9;

    public static Color CodeBackground => Color.FromRgb(0xF3F4F6);

    public static Color Highlight => Color.FromRgb(0xFFF09E);

    public static Color Link => Color.FromRgb(0x0B57D0);

    public static Color Rule => Color.FromRgb(0xC4C9D1);
}
