using System.Globalization;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>A paragraph style with all that it inherits.</summary>
/// <param name="Name">As Octavo calls it; null for the default style.</param>
/// <param name="Paragraph">The properties of its paragraphs.</param>
/// <param name="Run">The properties of their text.</param>
/// <param name="BasedOn">The name of the style that it is based on.</param>
internal sealed record WordStyle(string? Name, Properties Paragraph, Properties Run, string? BasedOn = null)
{
    /// <summary>The id of the style that follows, if it names one.</summary>
    public string? NextId { get; init; }

    /// <summary>The style itself, where this is what it comes to in a table's cell.</summary>
    public WordStyle? OutsideTable { get; init; }
}

/// <summary>The styles of a Word file.</summary>
internal sealed class Styles
{
    private const int LongestChain = 32;

    private readonly Dictionary<string, XElement> _byId = [];
    private readonly Dictionary<string, WordStyle> _resolved = [];
    private readonly XElement? _defaults;
    private readonly XElement? _majorFonts;
    private readonly XElement? _minorFonts;
    private readonly string _normalId;

    public Styles(XElement? styles, XElement? theme)
    {
        foreach (var style in styles.Children("style"))
        {
            _byId.TryAdd(style.Get("styleId") ?? "", style);
        }

        _defaults = styles.Child("docDefaults");
        _majorFonts = theme.All("majorFont").FirstOrDefault();
        _minorFonts = theme.All("minorFont").FirstOrDefault();
        _normalId = _byId
            .Values.FirstOrDefault(style =>
                style.Get("type") == "paragraph" && Word.IsOn(style.Get("default") ?? "0"))
            .Get("styleId")
            ?? "Normal";
    }

    /// <summary>The file's numbering, whose levels give styles their indents.</summary>
    public Numbering? Numbering { get; set; }

    /// <summary>Whether the file says anything at all about how text looks.</summary>
    public bool AreAbsent => _byId.Count == 0 && _defaults is null;

    public WordStyle Normal => Paragraph(null);

    public List<XElement> NormalChain => Chain(_normalId);

    public WordStyle Paragraph(string? id)
    {
        id = id is not null && (_byId.ContainsKey(id) || Word.HeadingNumber(id) is not null) ? id : _normalId;
        if (!_resolved.TryGetValue(id, out var style))
        {
            var chain = Chain(id);
            Properties Merge(string kind) =>
                chain.Aggregate(Properties.None.With(_defaults.Child($"{kind}Default").Child(kind)), (sum, each) =>
                    WithLevel(sum, each, each.Child(kind)));
            var basis = _byId.GetValueOrDefault(id).Child("basedOn").Get();
            _resolved[id] = style = new WordStyle(NameOf(id), Merge("pPr"), Merge("rPr"), NameOf(basis))
            {
                NextId = _byId.GetValueOrDefault(id).Child("next").Get(),
            };
        }

        return style;
    }

    /// <summary>A style and those that it is based on, the most basic first.</summary>
    public List<XElement> Chain(string? id)
    {
        var chain = new List<XElement>();
        for (
            ;
            id is not null && chain.Count < LongestChain && _byId.TryGetValue(id, out var style);
            id = style.Child("basedOn").Get())
        {
            chain.Insert(0, style);
        }

        return chain;
    }

    /// <summary>Word stores the names of its own styles in lower case, whatever the language.</summary>
    public string? NameOf(string? id) => id is null || id == _normalId
        ? null
        : (_byId.GetValueOrDefault(id).Child("name").Get() ?? id) switch
        {
            var name when Word.HeadingNumber(name) is { } level => $"Heading {Word.Text(level)}",
            "footnote text" or "endnote text" => "Footnote",
            ("caption" or "header" or "footer" or ['t', 'o', 'c', ' ', _]) and var name =>
                CultureInfo.InvariantCulture.TextInfo.ToTitleCase(name),
            var name => name,
        };

    /// <summary>What some run properties say themselves, as CSS.</summary>
    public string CssOf(Properties run)
    {
        static string Css(string property, object? value) => value is null ? "" : $"{property}: {value};";
        string? Switch(string name, string on, string off) => run.IsOn(name) is { } isOn ? isOn ? on : off : null;

        return Css("font-family", FamilyOf(run)?.Replace(";", ""))
            + Css("font-size", Looks.SizeOf(run) is { } size ? $"{Word.Text(size.Points)}pt" : null)
            + Css("font-weight", Switch("b", "bold", "normal"))
            + Css("font-style", Switch("i", "italic", "normal"))
            + Css("text-decoration", run.IsOn("u") == true && !RunCss.IsStruck(run) ? "underline" : null)
            + Css("text-transform", Switch("caps", "uppercase", "none"))
            + Css("color", Looks.ColorOf(run["color"]))
            + RunCss.OfStyle(run, Properties.None);
    }

    /// <param name="run">The properties.</param>
    /// <param name="slot">The kind of script: <c>ascii</c>, <c>eastAsia</c> or <c>cs</c>.</param>
    public string? FamilyOf(Properties run, string slot = "ascii") =>
        (run[$"rFonts.{slot}"] ?? (slot == "ascii" ? run["rFonts.hAnsi"] : null)) switch
        {
            ['+', .. var name] => ThemeFont(name, run["lang.eastAsia"]),
            var family => family,
        };

    private string? ThemeFont(string name, string? eastAsianLanguage)
    {
        var fonts = name.StartsWith("major", StringComparison.Ordinal) ? _majorFonts : _minorFonts;
        var script = eastAsianLanguage switch
        {
            ['k', 'o', ..] => "Hang",
            ['j', 'a', ..] => "Jpan",
            "zh-TW" or "zh-HK" => "Hant",
            ['z', 'h', ..] => "Hans",
            _ => null,
        };
        var font = name.EndsWith("Bidi", StringComparison.Ordinal) ? fonts.Child("cs")
            : !name.EndsWith("EastAsia", StringComparison.Ordinal) ? fonts.Child("latin")
            : fonts.Child("ea").Get("typeface") is { Length: > 0 } ? fonts.Child("ea")
            : fonts.Children("font").FirstOrDefault(each => each.Get("script") == script);
        return font.Get("typeface") is { Length: > 0 } family ? family : null;
    }

    /// <summary>A style's level comes between the styles that it is based on and its own properties.</summary>
    private Properties WithLevel(Properties inherited, XElement style, XElement? own)
    {
        if (own.Child("numPr") is null || Numbering is null)
        {
            return inherited.With(own);
        }

        var numbered = inherited.With(own);
        if (Numbering.LevelNaming(style.Get("styleId"), numbered) is { } level)
        {
            numbered = numbered.With("numPr.ilvl", Word.Text(level));
        }

        return numbered.With(Numbering.IndentsOf(numbered)).With(new XElement("pPr", own.Child("ind")));
    }
}
