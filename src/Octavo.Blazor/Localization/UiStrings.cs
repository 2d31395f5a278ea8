using System.Globalization;
using System.Text.Json;
using Microsoft.Extensions.Localization;

namespace Octavo.Blazor;

/// <summary>
/// The words of the editor and the reader. The English text is the key, so what has no translation stays English.
/// </summary>
public sealed class UiStrings
{
    // Its translation gives a language's separators, since an application in a browser often has no cultures.
    private const string SampleNumber = "1,234.5";

    private static readonly Lazy<Dictionary<string, string>> GermanTexts = new(() => Read("de.json"));

    private readonly Func<string, string> _translate;

    private UiStrings(string language, Func<string, string> translate) =>
        (Language, _translate) = (language, translate);

    /// <summary>
    /// Gives every text as it is. Use <see cref="With(IReadOnlyDictionary{string, string}, string?)"/> to start a
    /// translation from it.
    /// </summary>
    public static UiStrings English { get; } = new("en", english => english);

    /// <summary>A translation of all <see cref="Keys"/>.</summary>
    public static UiStrings German { get; } =
        new("de", english => GermanTexts.Value.GetValueOrDefault(english, english));

    /// <summary>Every text that Octavo shows, for translators.</summary>
    public static IReadOnlyCollection<string> Keys => GermanTexts.Value.Keys;

    /// <summary>A BCP 47 tag, by which screen readers choose their voice.</summary>
    public string Language { get; }

    private NumberFormatInfo Numbers =>
        this[SampleNumber] is ['1', var group, '2', '3', '4', var point, '5'] and not SampleNumber
            ? new() { NumberGroupSeparator = $"{group}", NumberDecimalSeparator = $"{point}" }
            : NumberFormatInfo.CurrentInfo;

    /// <summary>The translation of an English text, or that text if it has none.</summary>
    public string this[string english] => _translate(english);

    /// <summary>The shipped words for a BCP 47 tag, such as <c>de-AT</c>; English where there are none.</summary>
    public static UiStrings For(string language) =>
        language.Split('-')[0].Equals(German.Language, StringComparison.OrdinalIgnoreCase) ? German : English;

    /// <summary>Translates a text with places such as <c>{0}</c>, and fills them.</summary>
    public string Format(string english, params ReadOnlySpan<object?> values) =>
        string.Format(Numbers, this[english], values);

    /// <summary>These words, with some replaced.</summary>
    public UiStrings With(IReadOnlyDictionary<string, string> texts, string? language = null) =>
        new(language ?? Language, english => texts.GetValueOrDefault(english) ?? this[english]);

    /// <summary>These words, under those that a localizer has for the current culture.</summary>
    public UiStrings With(IStringLocalizer localizer, string? language = null) => new(
        language ?? Language,
        english => localizer[english] is { ResourceNotFound: false } found ? found.Value : this[english]);

    // The toolbar asks at every key, mostly for a whole number, which needs nothing translated.
    internal string Number(double value) =>
        value == (int)value ? ((int)value).ToString(CultureInfo.InvariantCulture) : value.ToString("0.##", Numbers);

    /// <summary>Reads a number with this language's decimal separator, or with a point. Null if it is none.</summary>
    internal double? ParseNumber(string text) => double.TryParse(
        text.Trim().Replace(Numbers.NumberDecimalSeparator, ".", StringComparison.Ordinal),
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
        CultureInfo.InvariantCulture,
        out var number) && double.IsFinite(number) ? number : null;

    private static Dictionary<string, string> Read(string name)
    {
        using var json = JsonDocument.Parse(typeof(UiStrings).Assembly.GetManifestResourceStream(name)!);
        return json.RootElement.EnumerateObject().ToDictionary(text => text.Name, text => text.Value.GetString()!);
    }
}
