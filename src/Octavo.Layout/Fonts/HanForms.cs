namespace Octavo.Layout.Fonts;

/// <summary>Chinese, Japanese and Korean share characters, but each writes some of them in its own way.</summary>
internal static class HanForms
{
    private const string Simplified = "zh-Hans";
    private const string Traditional = "zh-Hant";
    private const string Japanese = "ja";
    private const string Korean = "ko";

    /// <summary>
    /// The language whose forms a paragraph gets: its own if that is one of the four, and else the one that its
    /// phonetic letters point to.
    /// </summary>
    public static string Of(string? language, ReadOnlySpan<char> text) =>
        (language ?? "").ToLowerInvariant().Split('-', '_') switch
        {
            ["ja", ..] => Japanese,
            ["ko", ..] => Korean,
            ["zh", "hant" or "tw" or "hk" or "mo", ..] or ["yue"] or ["yue", not ("hans" or "cn"), ..] => Traditional,
            ["zh" or "yue", ..] => Simplified,
            _ when text.ContainsAnyInRange('\u3041', '\u30FA') => Japanese,
            _ when text.ContainsAnyInRange('\uAC00', '\uD7A3') => Korean,
            _ when text.ContainsAnyInRange('\u3105', '\u312F') => Traditional,
            _ => Simplified,
        };
}
