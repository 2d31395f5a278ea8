using System.Globalization;

namespace Octavo.Formatting;

/// <summary>A field's instruction in Word's language, such as <c>REF fees \w \h</c>, taken apart.</summary>
internal sealed class FieldCode
{
    private static readonly Dictionary<string, string> NumberSwitches = new()
    {
        ["ARABIC"] = "decimal",
        ["ARABICDASH"] = "numberInDash",
        ["ALPHABETIC"] = "Letter",
        ["ROMAN"] = "Roman",
        ["ORDINAL"] = "ordinal",
        ["CARDTEXT"] = "cardinalText",
        ["ORDTEXT"] = "ordinalText",
        ["HEX"] = "hex",
    };

    private readonly FieldWord[] _words;

    public FieldCode(string instruction)
    {
        _words = FieldWord.Split(instruction);
        Kind = _words.FirstOrDefault()?.Text.ToUpperInvariant() ?? "";
        Subject = FieldWord.ArgumentOf(_words, 0);
        Formats = [.. _words.Index()
            .Where(word => word.Item is { IsSwitch: true, Text: @"\*" })
            .Select(word => FieldWord.ArgumentOf(_words, word.Index) ?? "")
            .Where(format => format.ToUpperInvariant() is not ("MERGEFORMAT" or "CHARFORMAT"))];
        IsLive = SwitchesOf(Kind) is { } known && Switches.All(known.Contains) && Formats.All(IsKnownFormat);
    }

    /// <summary>The first word, in capitals.</summary>
    public string Kind { get; }

    /// <summary>The second word: a bookmark, a sequence, a style or a property.</summary>
    public string? Subject { get; }

    /// <summary>What its <c>\*</c> switches ask for, but those that only concern its look.</summary>
    public string[] Formats { get; }

    /// <summary>Whether Octavo can work out what it shows.</summary>
    public bool IsLive { get; }

    /// <summary>The bookmark that it refers to.</summary>
    public string? Bookmark => Kind is "REF" or "PAGEREF" or "NOTEREF" ? Subject : null;

    /// <summary>Whether it shows the words of a bookmark.</summary>
    public bool Quotes => Kind == "REF" && !Has('r') && !Has('n') && !Has('w') && !Has('p');

    /// <summary>The letters of its switches, but for <c>\*</c>.</summary>
    public IEnumerable<char> Switches =>
        _words.Where(word => word.IsSwitch).Select(word => char.ToLowerInvariant(word.Text[1])).Except(['*']);

    public static string Quote(string word) =>
        word.Length > 0 && word.All(each => char.IsLetterOrDigit(each) || each == '_')
            ? word
            : $"\"{word.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public bool Has(char letter) => IndexOf(letter) >= 0;

    public string? ArgumentOf(char letter) => FieldWord.ArgumentOf(_words, IndexOf(letter));

    public int? NumberAfter(char letter) =>
        int.TryParse(ArgumentOf(letter), NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>The instruction with another second word.</summary>
    public string WithSubject(string subject) => string.Join(
        ' ', _words.Select((word, index) => word.IsSwitch ? word.Text : Quote(index == 1 ? subject : word.Text)));

    public string Write(int number) => Write(number.ToString(CultureInfo.InvariantCulture));

    /// <summary>A result as the format switches want it.</summary>
    public string Write(string result) => Formats.Aggregate(result, (text, format) => format.ToUpperInvariant() switch
    {
        "UPPER" => text.ToUpperInvariant(),
        "LOWER" => text.ToLowerInvariant(),
        "FIRSTCAP" => Capitalized(text),
        "CAPS" => string.Join(' ', text.Split(' ').Select(Capitalized)),
        _ => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? Number(number, format) : text,
    });

    private static string Capitalized(string text) =>
        text is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "";

    private static string Number(int number, string format) => NumberSwitches[format.ToUpperInvariant()] switch
    {
        ("Letter" or "Roman") and var kind =>
            new NumberFormat((char.IsUpper(format[0]) ? "upper" : "lower") + kind).Write(number),
        ("cardinalText" or "ordinalText") and var name => new NumberFormat(name).Write(number).ToLowerInvariant(),
        var name => new NumberFormat(name).Write(number),
    };

    private static bool IsKnownFormat(string format) => NumberSwitches.ContainsKey(format.ToUpperInvariant())
        || format.ToUpperInvariant() is "UPPER" or "LOWER" or "FIRSTCAP" or "CAPS";

    /// <summary>The switches that are understood; null for a kind of field that is not.</summary>
    private static string? SwitchesOf(string kind) => kind switch
    {
        "PAGE" or "NUMPAGES" or "SECTIONPAGES" or "TITLE" or "AUTHOR" or "DOCPROPERTY" => "",
        "REF" => "hnprtw",
        "PAGEREF" => "h",
        "NOTEREF" => "fh",
        "SEQ" => "chnrs",
        "STYLEREF" => "lnrstw",
        _ => null,
    };

    private int IndexOf(char letter) =>
        Array.FindIndex(_words, word => word.IsSwitch && char.ToLowerInvariant(word.Text[1]) == letter);
}
