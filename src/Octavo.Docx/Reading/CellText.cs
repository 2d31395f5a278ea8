using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>
/// What a table's style says of the text in one cell. In Word that lies between the file's defaults and a paragraph's
/// style. Octavo keeps a paragraph's style as its difference from the body, which cannot say "as the body, whatever the
/// table has"; where that would change the result, the paragraph is given Word's value as its own.
/// </summary>
internal sealed class CellText
{
    private readonly Source _source;
    private readonly OrderedDictionary<Setting, XElement> _settings = [];
    private readonly Dictionary<string, (WordStyle Style, List<(Setting, XElement)> Own)> _byStyle = [];

    /// <param name="source">The file.</param>
    /// <param name="layers">The style and its parts that reach the cell, the weakest first.</param>
    public CellText(Source source, IEnumerable<XElement> layers)
    {
        _source = source;
        foreach (var (setting, element) in layers.SelectMany(SettingsIn))
        {
            _settings[setting] = element;
        }
    }

    private Styles Styles => _source.Styles;

    /// <summary>The part that the table's style holds in the document; null if there is none.</summary>
    public ParagraphStyle? Stored()
    {
        var stored = _settings.Where(each => IsStored(each.Key)).ToList();
        bool Has(string name, string? attribute = null) =>
            stored.Exists(each => (each.Key.Name, each.Key.Attribute) == (name, attribute));

        var body = stored.Aggregate(Styles.Normal, (sum, each) => With(sum, each.Key, each.Value));
        var whole = _source.Looks.Whole(body);
        var text = new ParagraphStyle("")
        {
            FontFamily = Has("rFonts") ? whole.FontFamily : null,
            FontSize = Has("sz") ? whole.FontSize : null,
            Bold = Has("b") ? whole.Bold : null,
            Italic = Has("i") ? whole.Italic : null,
            Color = Has("color") ? whole.Color : null,
            Alignment = Has("jc") ? whole.Alignment : null,
            Block = new()
            {
                SpaceAfter = Has("spacing", "after") ? whole.Block.SpaceAfter : null,
                LineHeight = Has("spacing", "line") ? whole.Block.LineHeight : null,
            },
        };
        return text == new ParagraphStyle("") ? null : text;
    }

    /// <summary>
    /// A paragraph's style as layout will have it in this cell. What Word would show beyond that is added to the
    /// paragraph's own properties.
    /// </summary>
    public WordStyle Apply(XElement paragraph, WordStyle style)
    {
        var id = paragraph.Child("pPr").Child("pStyle").Get() ?? "";
        if (!_byStyle.TryGetValue(id, out var known))
        {
            _byStyle[id] = known = Resolve(style, Styles.Chain(id) is [_, ..] chain ? chain : Styles.NormalChain);
        }

        foreach (var (setting, element) in known.Own)
        {
            foreach (var owner in setting.Group == "pPr" ? [paragraph] : RunsOf(paragraph, setting))
            {
                AddUnlessSet(GroupIn(owner, setting.Group), setting, element);
            }
        }

        return known.Style;
    }

    private static IEnumerable<(Setting Setting, XElement Element)> SettingsIn(XElement style)
    {
        foreach (var element in style.Children("pPr").Concat(style.Children("rPr")).Elements())
        {
            var (group, name) = (element.Parent!.Name.LocalName, element.Name.LocalName);
            if (group == "rPr" || name is not ("spacing" or "ind"))
            {
                yield return (new(group, name, null), element);
                continue;
            }

            // Each side is inherited on its own, but a line's height and its rule go together.
            foreach (var attribute in element.Attributes().Where(each => each.Name.LocalName != "lineRule"))
            {
                var side = attribute.Name.LocalName;
                var rule = new XAttribute(Word.W + "lineRule", element.Get("lineRule") ?? "auto");
                yield return (new(group, name, side), new(element.Name, attribute, side == "line" ? rule : null));
            }
        }
    }

    private static WordStyle With(WordStyle style, Setting setting, XElement element) => setting.Group == "pPr"
        ? style with { Paragraph = style.Paragraph.With(new XElement("pPr", element)) }
        : style with { Run = style.Run.With(new XElement("rPr", element)) };

    private static XElement GroupIn(XElement owner, string name)
    {
        if (owner.Child(name) is null)
        {
            owner.AddFirst(new XElement(Word.W + name));
        }

        return owner.Child(name)!;
    }

    private static void AddUnlessSet(XElement group, Setting setting, XElement element)
    {
        if (group.Child(setting.Name) is not { } own)
        {
            group.Add(new XElement(element));
        }
        else if (setting.Attribute is not null && own.Get(setting.Attribute) is null)
        {
            own.Add(element.Attributes().Where(each => own.Get(each.Name.LocalName) is null));
        }
    }

    /// <summary>The paragraph's mark, and those of its runs whose character style leaves a setting open.</summary>
    private List<XElement> RunsOf(XElement paragraph, Setting setting) =>
    [
        GroupIn(paragraph, "pPr"),
        .. TextBoxStories.RunsIn(paragraph)
            .Where(run => SetIn(Styles.Chain(run.Child("rPr").Child("rStyle").Get()), setting) is null),
    ];

    private static XElement? SetIn(List<XElement> chain, Setting setting) =>
        chain.SelectMany(SettingsIn).LastOrDefault(each => each.Setting == setting).Element;

    /// <summary>What the body's own style says wins over a table's, and so is left out of that.</summary>
    private bool IsStored(Setting setting) => SetIn(Styles.NormalChain, setting) is null && setting switch
    {
        { Group: "rPr", Name: "rFonts" or "sz" or "b" or "i" } or { Name: "jc" } => true,
        { Name: "color" } => _settings[setting].Get() != "auto",
        { Name: "spacing", Attribute: "after" } => true,
        { Name: "spacing", Attribute: "line" } => _settings[setting].Get("lineRule") == "auto",
        _ => false,
    };

    private (WordStyle, List<(Setting, XElement)>) Resolve(WordStyle style, List<XElement> chain)
    {
        var shown = style;
        var own = new List<(Setting, XElement)>();
        foreach (var (setting, element) in _settings)
        {
            var showsTables = IsStored(setting) && !HidesTables(style, setting);
            var ofStyle = SetIn(chain, setting);
            shown = showsTables ? With(shown, setting, element) : shown;
            if (showsTables == (ofStyle is not null))
            {
                own.Add((setting, ofStyle ?? element));
            }
        }

        return (shown with { OutsideTable = style }, own);
    }

    /// <summary>Whether the style, as Octavo keeps it, has a value of its own for a setting.</summary>
    private bool HidesTables(WordStyle style, Setting setting)
    {
        if (style.Name is null)
        {
            return false;
        }

        var kept = _source.Looks.Kept(style);
        return setting.Name switch
        {
            "rFonts" => kept.FontFamily is not null,
            "sz" => kept.FontSize is not null,
            "b" => kept.Bold is not null,
            "i" => kept.Italic is not null,
            "color" => kept.Color is not null,
            "jc" => kept.Alignment is not null,
            _ => setting.Attribute == "after" ? kept.Block.SpaceAfter is not null : kept.Block.LineHeight is not null,
        };
    }

    /// <summary>Something that is inherited on its own: a property, or one attribute of it.</summary>
    private readonly record struct Setting(string Group, string Name, string? Attribute);
}
