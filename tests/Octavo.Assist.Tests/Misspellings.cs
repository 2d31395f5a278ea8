using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Octavo.Assist.Tests;

/// <summary>What was typed, and the words that it may have been meant as.</summary>
internal sealed record Misspelling(string Typed, string[] Meant);

/// <summary>Misspellings in lower case, from packages.</summary>
internal static partial class Misspellings
{
    private const string AutoCorrect = "/usr/lib/libreoffice/share/autocorr/acor_en-US.dat";

    /// <summary>
    /// All that the costs were fitted to: Wikipedia's list of common misspellings, and some of cspell's list. Nothing
    /// else here may be used for tuning.
    /// </summary>
    public static IEnumerable<Misspelling> TunedOn() =>
        OfWikipedia().Concat(OfCspell(isHeldOut: false).Shuffled().Take(5000));

    /// <summary>What LibreOffice corrects as one types, but for those that were tuned on.</summary>
    public static IEnumerable<Misspelling> OfLibreOffice()
    {
        Assert.SkipUnless(File.Exists(AutoCorrect), $"{AutoCorrect} is absent; install LibreOffice.");
        using var archive = ZipFile.OpenRead(AutoCorrect);
        using var list = archive.GetEntry("DocumentList.xml")!.Open();
        XNamespace blocks = "http://openoffice.org/2001/block-list";
        string Field(XElement block, string name) => block.Attribute(blocks + name)!.Value;
        return XElement.Load(list).Elements()
            .Select(block => Of(Field(block, "abbreviated-name"), Field(block, "name")))
            .Where(IsPlain)
            .ExceptBy(TunedOn().Select(each => each.Typed), each => each.Typed);
    }

    /// <summary>Those of cspell's list that Wikipedia's lacks, halved by a hash of the word that was meant.</summary>
    public static IEnumerable<Misspelling> OfCspell(bool isHeldOut)
    {
        var list = JsonNode.Parse(Read("@cspell/dict-en-common-misspellings/dict/dict-en.json"))!;
        var known = OfWikipedia().Select(each => each.Typed).ToHashSet();
        return from entry in list["dictionaryDefinitions"]![0]!["suggestWords"]!.AsArray()
               let sides = ((string)entry!).Split("->")
               where sides.Length == 2
               let misspelling = Of(sides[0], sides[1])
               where IsPlain(misspelling) && !known.Contains(misspelling.Typed)
               where HashOf(misspelling.Meant[0]) % 2 == 0 == isHeldOut
               select misspelling;
    }

    /// <summary>Each different word of the CommonMark specification, with each pair of neighbours swapped.</summary>
    public static IEnumerable<Misspelling> Swapped() =>
        from word in Word().Matches(Read("commonmark-spec/spec.txt")).Select(match => match.Value).Distinct()
        from index in Enumerable.Range(1, word.Length - 1)
        where word[index - 1] != word[index]
        select new Misspelling($"{word[..(index - 1)]}{word[index]}{word[index - 1]}{word[(index + 1)..]}", [word]);

    /// <summary>The same few on every run, chosen without regard to what they are.</summary>
    public static IEnumerable<Misspelling> Shuffled(this IEnumerable<Misspelling> all) =>
        all.OrderBy(each => HashOf(each.Typed));

    private static IEnumerable<Misspelling> OfWikipedia() =>
        JsonSerializer.Deserialize<Dictionary<string, string>>(Read("misspellings/dict/lc-dictionary.json"))!
            .Select(each => Of(each.Key, each.Value))
            .Where(IsPlain);

    private static uint HashOf(string word) => BitConverter.ToUInt32(SHA256.HashData(Encoding.UTF8.GetBytes(word)));

    private static Misspelling Of(string typed, string meant) =>
        new(typed, meant.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    private static bool IsPlain(Misspelling misspelling) => misspelling.Typed.All(char.IsAsciiLetterLower);

    private static string Read(string path) => File.ReadAllText(Repository.PathOf($"node_modules/{path}"));

    [GeneratedRegex(@"(?<= )[a-z]{2,}(?=[ ,.])")]
    private static partial Regex Word();
}
