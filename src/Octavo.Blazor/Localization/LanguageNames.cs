namespace Octavo.Blazor.Proofing;

/// <summary>Languages by their own names. WebAssembly's cultures have none.</summary>
internal static class LanguageNames
{
    /// <summary>What text that names no language is taken as.</summary>
    public const string Assumed = "en-US";

    private static readonly Dictionary<string, string> Names = new()
    {
        ["cs"] = "Čeština",
        ["da"] = "Dansk",
        ["de"] = "Deutsch",
        ["en"] = "English",
        ["es"] = "Español",
        ["fi"] = "Suomi",
        ["fr"] = "Français",
        ["it"] = "Italiano",
        ["ja"] = "日本語",
        ["ko"] = "한국어",
        ["nb"] = "Norsk bokmål",
        ["nl"] = "Nederlands",
        ["pl"] = "Polski",
        ["pt"] = "Português",
        ["sv"] = "Svenska",
        ["tr"] = "Türkçe",
        ["zh"] = "中文",
    };

    /// <summary>Those that have a name, with English in both its spellings.</summary>
    public static IEnumerable<string> All =>
        Names.Keys.Except(["en"]).Concat([Assumed, "en-GB"]).OrderBy(Of, StringComparer.Ordinal);

    /// <summary>Those with a dictionary, and the named ones without, so that their text can go unmarked.</summary>
    public static IEnumerable<string> Choices(IReadOnlyList<string> dictionaries, string current) => dictionaries
        .Concat(Names.Keys.Where(tag => !IsAmong(dictionaries, tag)))
        .Union(["zh-TW", current])
        .OrderBy(Of, StringComparer.Ordinal);

    /// <summary>Whether one of some tags is of the same language, in whichever country.</summary>
    public static bool IsAmong(IEnumerable<string> tags, string tag) =>
        tags.Any(other => PrimaryOf(other) == PrimaryOf(tag));

    public static string Of(string tag) => (Names.GetValueOrDefault(PrimaryOf(tag)), tag.Split('-', 2)) switch
    {
        (null, _) => tag,
        (var name, [_, var region]) => $"{name} ({region})",
        (var name, _) => name,
    };

    private static string PrimaryOf(string tag) => tag.Split('-')[0].ToLowerInvariant();
}
