using System.Text.RegularExpressions;
using WeCantSpell.Hunspell;

namespace Octavo.Assist.Spelling;

/// <summary>Finds the dictionary for a language. Each is read when it is first needed.</summary>
internal sealed partial class Dictionaries
{
    private const string American = "en-US";
    private const string British = "en-GB";

    // Reading one takes up to a second and tens of megabytes, so all providers share them.
    private static readonly Dictionary<string, Lazy<Speller>> Bundled = new[] { American, British, "es", "fr" }
        .ToDictionary(language => language, language => Later(language, () => ReadBundled(language)));

    private readonly Dictionary<string, Lazy<Speller>> _byLanguage = new(Bundled, StringComparer.OrdinalIgnoreCase);

    /// <summary>The files such as de_DE.dic in some folders, and for other languages the bundled ones.</summary>
    public Dictionaries(IEnumerable<string> folders)
    {
        foreach (var path in folders.SelectMany(FilesIn))
        {
            var language = LanguageOfFile().Match(Path.GetFileName(path)).Value.Replace('_', '-');
            _byLanguage[language] = FromFile(language, path);
        }
    }

    public IReadOnlyList<string> Languages => [.. _byLanguage.Keys.Order(StringComparer.Ordinal)];

    public static Lazy<Speller> FromFile(string language, string path) =>
        Later(language, () => WordList.CreateFromFiles(path));

    /// <summary>That of the same country, or else the usual one of the language. Null if there is none.</summary>
    public Speller? For(string? language)
    {
        var tags = (language ?? American).ToLowerInvariant().Split('-', '_');
        var (primary, region) = (tags[0], Array.Find(tags[1..], tag => tag.Length == 2));
        string?[] choices = primary == "en"
            ? [$"en-{region}", EnglishOf(region)]
            : [$"{primary}-{region}", primary, $"{primary}-{primary}", AnyOf(primary)];
        return choices.Select(choice => _byLanguage.GetValueOrDefault(choice ?? "")).OfType<Lazy<Speller>>()
            .FirstOrDefault()?.Value;
    }

    private static List<string> FilesIn(string folder)
    {
        var paths = Directory.GetFiles(folder, "*.dic")
            .Where(path => LanguageOfFile().IsMatch(Path.GetFileName(path)))
            .Where(path => File.Exists(Path.ChangeExtension(path, ".aff")))
            .Order(StringComparer.Ordinal)
            .ToList();
        return paths.Count > 0
            ? paths
            : throw new FileNotFoundException($"'{folder}' has no pair of files such as de_DE.dic and de_DE.aff.");
    }

    // Canada mixes the two spellings, so either dictionary would mark words that are right.
    private static string? EnglishOf(string? region) => region switch
    {
        null or "ph" => American,
        "ca" => null,
        _ => British,
    };

    private static Lazy<Speller> Later(string language, Func<WordList> read) => new(() =>
    {
        var isEnglish = language.Split('-')[0].Equals("en", StringComparison.OrdinalIgnoreCase);
        return new Speller(read(), isEnglish ? WordFrequencies.English : null);
    });

    private static WordList ReadBundled(string language)
    {
        using var words = typeof(Dictionaries).Assembly.GetManifestResourceStream($"{language}.dic")!;
        using var affixes = typeof(Dictionaries).Assembly.GetManifestResourceStream($"{language}.aff")!;
        return WordList.CreateFromStreams(words, affixes);
    }

    [GeneratedRegex(@"^[a-z]{2,3}([-_][A-Z]{2})?(?=(_frami)?\.dic$)")]
    private static partial Regex LanguageOfFile();

    private string? AnyOf(string primary) =>
        _byLanguage.Keys.FirstOrDefault(each => each.StartsWith($"{primary}-", StringComparison.Ordinal));
}
