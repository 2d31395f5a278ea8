namespace Octavo.Blazor;

/// <summary>
/// Lists of fonts, for <see cref="BrowserFonts.LoadAsync"/>. A face is downloaded when text first needs it.
/// </summary>
public static class WebFonts
{
    /// <summary>Noto Sans for Chinese, Japanese and Korean.</summary>
    public static string Cjk => "_content/Octavo.Fonts.Web/fonts/cjk.json";

    /// <summary>Noto Sans for Bengali, Tamil and seven other Indic scripts.</summary>
    public static string Indic => "_content/Octavo.Fonts.Web/fonts/indic.json";
}
