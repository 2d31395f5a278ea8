using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Adds the finer properties of text, which Octavo keeps as CSS, to those of a run or a style.</summary>
internal static class RunProperties
{
    private static readonly string[] Order =
        ("rStyle rFonts b bCs i iCs caps smallCaps strike dstrike vanish color spacing w kern position sz szCs "
            + "highlight u shd vertAlign rtl lang ligatures").Split(' ');

    /// <summary>The CSS wins where both say something. Null if there is nothing at all.</summary>
    public static XElement? With(this XElement? properties, string? css, Length size)
    {
        if (string.IsNullOrEmpty(css))
        {
            return properties;
        }

        var own = InlineStyle.Parse(css).Reverse().DistinctBy(each => each.Key)
            .ToDictionary(each => each.Key, each => each.Value.ToLowerInvariant());
        var all = Finer(own, properties, size).OfType<XElement>().Concat(properties?.Elements() ?? []);
        return Group(
            "rPr", all.DistinctBy(each => each.Name).OrderBy(each => Array.IndexOf(Order, each.Name.LocalName)));
    }

    private static IEnumerable<XElement?> Finer(Dictionary<string, string> css, XElement? properties, Length size)
    {
        string? Get(string property) => css.GetValueOrDefault(property);
        bool? Is(string property, string value) => Get(property) is { } said ? said == value : null;
        Length? Offset(string property) =>
            Get(property) is { } said ? CssValues.Distance(said, size) ?? Length.Zero : null;

        var (lines, style) = (Get("text-decoration") ?? "", Get("text-decoration-style"));
        var isUnderlined = properties.Child("u").IsOn() ?? (lines.Contains("underline") ? true : null);
        var isStruck = properties.Child("strike").IsOn() == true || lines.Contains("line-through");
        var isStruckTwice = isStruck && isUnderlined != true && style == "double";
        var isThick = Get("text-decoration-thickness") is not (null or "auto");
        var hasKind = style is not null || isThick || Get("text-decoration-color") is not null;
        var background = ColorOf(Get("background-color"));
        var highlight = Word.Highlights.FirstOrDefault(each => each.Value == background).Key;
        var stretch = CssValues.Number(Get("font-stretch")?.TrimEnd('%') ?? "");
        return
        [
            Switch("caps", properties.Child("caps").IsOn() ?? Is("text-transform", "uppercase")),
            Switch("smallCaps", Is("font-variant", "small-caps")),
            isStruckTwice ? Switch("strike", false) : Flag("strike", isStruck),
            Flag("dstrike", isStruckTwice),
            Switch("vanish", Is("display", "none")),
            Value("spacing", Offset("letter-spacing") is { } spacing ? Word.Twips(spacing) : null),
            Value("w", stretch is >= 1 and <= 600 ? (int)stretch : null),
            Value("kern", Is("font-kerning", "none") is { } isOff ? isOff ? 0 : 2 : null),
            Value("position", Offset("vertical-align") is { } rise ? Word.HalfPoints(rise) : null),
            Value("highlight", highlight),
            isUnderlined == true || (isUnderlined is null && hasKind && !isStruck)
                ? Element(
                    "u",
                    Attribute("val", UnderlineOf(style, isThick)),
                    Attribute("color", Hex(ColorOf(Get("text-decoration-color")))))
                : null,
            highlight is null ? Shading(background) : null,
            Is("font-variant-ligatures", "none") is { } hasNone
                ? new(Word.W14 + "ligatures", new XAttribute(Word.W14 + "val", hasNone ? "none" : "standardContextual"))
                : null,
        ];
    }

    private static string UnderlineOf(string? style, bool isThick) => style switch
    {
        "double" => "double",
        "dotted" => isThick ? "dottedHeavy" : "dotted",
        "dashed" => isThick ? "dashedHeavy" : "dash",
        "wavy" => isThick ? "wavyHeavy" : "wave",
        _ => isThick ? "thick" : "single",
    };
}
