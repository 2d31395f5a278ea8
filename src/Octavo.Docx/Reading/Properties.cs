using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>
/// Paragraph or run properties, flattened so that one layer of style goes over another: <c>b</c>,
/// <c>spacing.after</c>, <c>numPr.ilvl</c>.
/// </summary>
internal sealed class Properties
{
    private readonly Dictionary<string, string> _values;

    private Properties(Dictionary<string, string> values, IReadOnlyList<XElement> tabs) =>
        (_values, Tabs) = (values, tabs);

    public static Properties None { get; } = new([], []);

    /// <summary>The tab stops of all layers in order, those that clear an earlier one too.</summary>
    public IReadOnlyList<XElement> Tabs { get; }

    /// <summary>A paragraph's borders, each side from the last layer that has it.</summary>
    public BorderSet? Borders { get; private init; }

    /// <summary>Transparent where a layer takes the shading off.</summary>
    public Color? Shading { get; private init; }

    public string? this[string name] => _values.GetValueOrDefault(name);

    public bool? IsOn(string name) => this[name] is { } value ? Word.IsOn(value) : null;

    /// <summary>These properties with a <c>pPr</c> or <c>rPr</c> element over them.</summary>
    public Properties With(XElement? layer)
    {
        if (layer is not { HasElements: true })
        {
            return this;
        }

        var values = new Dictionary<string, string>(_values);
        foreach (var property in layer.Elements())
        {
            var name = property.Name.LocalName;

            // An underline is no switch: without a kind, it only gives a colour to one that is there.
            values[name] = property.Get() ?? (name == "u" ? this[name] ?? "none" : "");
            if (name == "spacing" && property.Get("line") is not null)
            {
                values.Remove("spacing.lineRule");
            }

            // A theme's font wins over one that is named beside it.
            foreach (var attribute in property.Attributes().OrderBy(each => each.Name.LocalName.Contains("heme")))
            {
                Set(values, $"{name}.{attribute.Name.LocalName}", attribute.Value);
            }

            foreach (var part in property.Elements())
            {
                values[$"{name}.{part.Name.LocalName}"] = part.Get() ?? "";
            }
        }

        var shading = layer.Child("shd");
        return new Properties(values, [.. Tabs, .. layer.Child("tabs").Children("tab")])
        {
            Borders = WordBorders.Read(layer.Child("pBdr"))?.Over(Borders) ?? Borders,
            Shading = shading is null ? Shading : WordBorders.ShadingOf(shading) ?? Color.Transparent,
        };
    }

    public Properties With(string name, string value) =>
        new(new(_values) { [name] = value }, Tabs) { Borders = Borders, Shading = Shading };

    // Some attributes are two ways to say one thing, and the later layer's must win.
    private static void Set(Dictionary<string, string> values, string name, string value)
    {
        (name, value) = name switch
        {
            "ind.left" => ("ind.start", value),
            "ind.right" => ("ind.end", value),
            "ind.hanging" => ("ind.firstLine", $"-{value}"),
            "rFonts.asciiTheme" or "rFonts.hAnsiTheme" or "rFonts.eastAsiaTheme" or "rFonts.cstheme" =>
                (name[..^"Theme".Length], $"+{value}"),
            _ => (name, value),
        };
        values[name] = value;
    }
}
