namespace Octavo.Docx.Vocabulary;

/// <summary>In Word a run has a language for East Asian text and one for complex scripts, beside the usual.</summary>
internal static class WordLanguages
{
    public const string EastAsian = "eastAsia";
    public const string Complex = "bidi";

    /// <summary>The attribute in which Word looks for a language; null for the usual one.</summary>
    public static string? AttributeOf(string language) => language.Split('-')[0].ToLowerInvariant() switch
    {
        "ja" or "ko" or "zh" or "yue" => EastAsian,
        "ar" or "dv" or "fa" or "he" or "ps" or "sd" or "syr" or "ug" or "ur" or "yi" => Complex,
        "as" or "bn" or "gu" or "hi" or "kn" or "ml" or "mr" or "ne" or "or" or "pa" or "sa" or "si" => Complex,
        "lo" or "ta" or "te" or "th" => Complex,
        _ => null,
    };
}
