using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>
/// One count that runs through a document, and how each of its levels is marked. A second list needs a scheme with
/// another id. The built-in schemes serve without being stored.
/// </summary>
/// <param name="Id">What blocks and styles know it by.</param>
/// <param name="Levels">Up to nine, from the highest.</param>
public sealed record NumberingScheme(string Id, ValueList<NumberingLevel> Levels)
{
    /// <summary>How deep numbering goes.</summary>
    public const int MaxLevels = 9;

    private static readonly Length Step = Length.FromInches(0.5);

    /// <summary>Where the root node keeps the document's schemes.</summary>
    public static StateKey<ValueList<NumberingScheme>> Key { get; } = StateKey.Octavo<ValueList<NumberingScheme>>(
        "schemes",
        [],
        json => StoredParts.List(json, Read) ?? [],
        schemes => StoredParts.Write(schemes, Write),
        new() { InvalidatesAllPages = true, TravelsWithCopies = true });

    /// <summary>1., 1.1, (a), (i), (A), (I).</summary>
    public static NumberingScheme Legal { get; } =
        Build("legal", "1%1.|1%1.%2|a(%3)|i(%4)|A(%5)|I(%6)|1(%7)|a(%8)|i(%9)", level => Math.Max(level - 1, 1));

    /// <summary>I., A., 1., a), (1), (a), (i).</summary>
    public static NumberingScheme Outline { get; } =
        Build("outline", "I%1.|A%2.|1%3.|a%4)|1(%5)|a(%6)|i(%7)|a(%8)|i(%9)", level => level);

    /// <summary>1, 1.1, 1.1.1, all at the margin, as for headings.</summary>
    public static NumberingScheme Technical { get; } = new(
        "technical",
        [
            .. Enumerable.Range(1, MaxLevels).Select(level => Hanging(
                new(string.Join('.', Enumerable.Range(1, level).Select(each => $"%{each}"))),
                Length.FromPoints(24 + (level * 8)),
                Length.FromPoints(24 + (level * 8)))),
        ]);

    /// <summary>Article I, Section 1.01, (a), (i).</summary>
    public static NumberingScheme Articles { get; } = new(
        "articles",
        [
            new("Article %1") { Format = NumberFormat.UpperRoman, Suffix = MarkerSuffix.Space },
            new("Section %1.%2") { Format = new("decimalZero"), IsLegal = true, Suffix = MarkerSuffix.Space },
            .. Legal.Levels.Skip(2),
        ]);

    /// <summary>The id of another scheme whose count this one shares, with markers of its own.</summary>
    public string? CountsWith { get; init; }

    internal static NumberingScheme[] BuiltIn { get; } = [Legal, Outline, Technical, Articles];

    /// <summary>What the count is known by.</summary>
    internal string Count => CountsWith ?? Id;

    /// <summary>A level, from 1. One that is not defined is a plain number.</summary>
    internal NumberingLevel this[int level] => level <= Levels.Count ? Levels[level - 1] : Plain(level);

    internal static NumberingLevel Plain(int level) => Hanging(new($"%{level}."), Step * (long)level, Step / 2);

    /// <summary>An id that none of some schemes has, nor any that is built in.</summary>
    internal static string FreeId(IEnumerable<NumberingScheme> schemes)
    {
        var taken = schemes.SelectMany(scheme => (string[])[scheme.Id, scheme.Count]).ToHashSet();
        return Enumerable.Range(taken.Count + 1, taken.Count + 1).Select(n => $"list{n}").First(taken.Add);
    }

    internal NumberingScheme With(int level, NumberingLevel definition) => this with
    {
        Levels = [.. Enumerable.Range(1, Math.Max(level, Levels.Count)).Select(n => n == level ? definition : this[n])],
    };

    private static NumberingLevel Hanging(NumberingLevel level, Length indent, Length hang) =>
        level with { StartIndent = indent, FirstLineIndent = -hang };

    /// <summary>Each level is the first number of its format, and then its pattern.</summary>
    private static NumberingScheme Build(string id, string levels, Func<int, long> steps) => new(
        id,
        [
            .. levels.Split('|').Select((level, index) =>
                Hanging(new(level[1..]) { Format = FormatStartingWith(level[0]) }, Step * steps(index + 1), Step)),
        ]);

    private static NumberFormat FormatStartingWith(char first) => first switch
    {
        'a' => NumberFormat.LowerLetters,
        'A' => NumberFormat.UpperLetters,
        'i' => NumberFormat.LowerRoman,
        'I' => NumberFormat.UpperRoman,
        _ => NumberFormat.Digits,
    };

    private static NumberingScheme? Read(JsonElement json) => StoredFields.String(json, "id") is { } id
        ? new(id, StoredParts.List(StoredParts.Field(json, "levels"), NumberingLevel.Read) ?? [])
        {
            CountsWith = StoredFields.String(json, "countsWith"),
        }
        : null;

    private static JsonObject Write(NumberingScheme scheme) => StoredFields.Write(
        ("id", scheme.Id),
        ("countsWith", scheme.CountsWith),
        ("levels", StoredParts.Write(scheme.Levels, level => level.Write())));
}
