using System.Globalization;
using System.Text.RegularExpressions;

namespace Octavo.Formatting;

/// <summary>
/// Works out numbering from markers that come as text, in a paste or a web page. Counting what it returns gives those
/// very markers.
/// </summary>
internal sealed partial class MarkerReader
{
    private static readonly NumberFormat LeadingZero = new("decimalZero");

    private readonly NumberCounter _counter = new();
    private readonly OrderedDictionary<string, NumberingScheme> _schemes = [];
    private readonly Dictionary<string, (string Scheme, HashSet<int> Levels)> _lists = [];

    public IEnumerable<NumberingScheme> Schemes => _schemes.Values;

    /// <summary>A level that gives a marker, and the numbers in that, the last of which is the level's own.</summary>
    public static (NumberingLevel Level, int[] Values) Parse(string marker, int level, NumberFormat? likely = null)
    {
        var numbers = Number().Matches(marker).Select(match => (match, Read: Read(match.Value, likely)))
            .Where(each => each.Read is not null)
            .TakeLast(level)
            .ToList();
        var pattern = marker;
        foreach (var (index, (match, _)) in numbers.Index().Reverse())
        {
            var shown = level - numbers.Count + index + 1;
            pattern = $"{pattern[..match.Index]}%{shown}{pattern[(match.Index + match.Length)..]}";
        }

        var format = numbers is [.., var last] ? last.Read!.Value.Format : NumberFormat.Bullet;
        var definition = NumberingScheme.Plain(level) with { Pattern = pattern, Format = format };
        return (definition, [.. numbers.Select(each => each.Read!.Value.Value)]);
    }

    /// <param name="list">Tells one list from another.</param>
    /// <param name="level">From 1.</param>
    /// <param name="marker">What the block shows.</param>
    /// <param name="place">Gives a level that is new its indents.</param>
    /// <returns>The block's number, and its value if that does not follow from the count.</returns>
    public (BlockNumber Number, int? Value) Add(
        string list, int level, string marker, Func<NumberingLevel, NumberingLevel> place)
    {
        var known = _lists.TryGetValue(list, out var current) ? _schemes[current.Scheme] : null;
        var isDefined = known is not null && current.Levels.Contains(level);
        var (definition, values) = Parse(marker, level, isDefined ? known![level].Format : null);
        definition = place(definition);
        int? own = values is [.., var last] ? last : null;
        bool Gives(NumberingScheme? scheme, int? value = null) =>
            scheme is not null && _counter.Peek(scheme, level, value).Marker == marker;

        // Markers of lower levels may have shown this one's number already, and must stay as they are.
        var isShown = known is not null && current.Levels.Any(other => known[other].Pattern.Contains($"%{level}"));
        var scheme = isDefined ? known
            : isShown ? known!.With(level, definition with { Format = known[level].Format, Start = known[level].Start })
            : known?.With(level, definition);
        if (!Gives(scheme) && !Gives(scheme, own))
        {
            scheme = Restarted(known, level, definition, values, marker);
            current = (scheme.Id, [.. current.Levels ?? []]);
        }

        _schemes[scheme!.Id] = scheme;
        _lists[list] = current;
        current.Levels.Add(level);
        var value = Gives(scheme) ? null : own;
        _counter.Next(scheme, level, value);
        return (new BlockNumber(scheme, level), value);
    }

    /// <summary>A lone letter is Roman if it is "i", or if its level is.</summary>
    private static (NumberFormat Format, int Value)? Read(string text, NumberFormat? likely)
    {
        if (char.IsAsciiDigit(text[0]))
        {
            var hasZero = text is ['0', _] || (likely == LeadingZero && text.Length > 1);
            return (hasZero ? LeadingZero : NumberFormat.Digits, int.Parse(text, CultureInfo.InvariantCulture));
        }

        var (letters, roman) = char.IsLower(text[0])
            ? (NumberFormat.LowerLetters, NumberFormat.LowerRoman)
            : (NumberFormat.UpperLetters, NumberFormat.UpperRoman);
        var isRoman = likely == roman || (likely != letters && (text.Length > 1 || text is "i" or "I"));
        foreach (var format in (NumberFormat[])(isRoman ? [roman, letters] : [letters, roman]))
        {
            if (Enumerable.Range(1, 200).FirstOrDefault(number => format.Write(number) == text) is > 0 and var value)
            {
                return (format, value);
            }
        }

        return null;
    }

    // Letters that are the whole marker are Word's second bullet, "o".
    [GeneratedRegex(@"[0-9]{1,9}|(?!^o$)(?<![\p{L}0-9])[A-Za-z]{1,8}(?![\p{L}0-9])")]
    private static partial Regex Number();

    /// <summary>A scheme with a count of its own, which starts at a marker.</summary>
    private NumberingScheme Restarted(
        NumberingScheme? known, int level, NumberingLevel definition, int[] values, string marker)
    {
        var scheme = new NumberingScheme(NumberingScheme.FreeId(Schemes), known?.Levels ?? []).With(level, definition);
        var formats = Number().Matches(marker).Select(match => Read(match.Value, null)?.Format).OfType<NumberFormat>();
        foreach (var (index, format) in formats.TakeLast(values.Length).SkipLast(1).Index())
        {
            var higher = level - values.Length + index + 1;
            scheme = scheme.With(higher, scheme[higher] with { Format = format, Start = values[index] });
        }

        // What no pattern gives is shown as it is.
        return _counter.Peek(scheme, level, values is [.., var own] ? own : null).Marker == marker
            ? scheme
            : scheme.With(level, definition with { Pattern = marker, Format = NumberFormat.Bullet });
    }
}
