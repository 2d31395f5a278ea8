using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes the document's look as Word's defaults and styles, so that it can be restyled there.</summary>
internal sealed class StyleWriter
{
    private static readonly BorderLine QuoteBar =
        new(Length.FromPoints(2.25)) { Color = Word.GridColor, Space = Length.FromPoints(10) };

    private static readonly string[] FixedStyles =
        [Word.RuleStyle, Word.SpacerStyle, Word.CodeCharacterStyle, Word.TableStyle, "footnote reference"];

    private readonly OrderedDictionary<string, (string Id, ParagraphStyle Style)> _paragraphs = new(
        StringComparer.OrdinalIgnoreCase);
    private readonly Target _target;

    public StyleWriter(Target target)
    {
        _target = target;
        var document = target.Document;
        Body = document.Root.State.Get(TextDefaults.Key);
        Sheet = StyleSheet.In(document.Root.State);
        foreach (var style in Sheet.Styles)
        {
            IdOf(style);
        }
    }

    public TextDefaults Body { get; }

    public StyleSheet Sheet { get; }

    public OutlineLevels Outline => field ??= new(_target.Document, Sheet);

    private ValueList<CharacterStyle> CharacterStyles => _target.Document.Root.State.Get(CharacterStyle.Key);

    public Length BodySize => Body.FontSize ?? TextDefaults.StandardFontSize;

    /// <summary>The line height that Word calls single spacing.</summary>
    public double SingleLineHeight => HasWordRules ? 1 : FontLine.HeightOf(Body.FontFamily);

    public bool HasWordRules => _target.Document.Root.State.Get(WordRules.Key) is not null;

    public Length BodySpacing => Body.ParagraphSpacing ?? TextDefaults.StandardParagraphSpacing;

    /// <summary>The id of one of the fixed styles of <see cref="Word"/>.</summary>
    public static string FixedId(string name) => name.Replace(" ", "");

    public static XElement? Fonts(string? families) => FamilyOf(families) is { } family
        ? Element("rFonts", Attribute("ascii", family), Attribute("hAnsi", family), Attribute("cs", family))
        : null;

    public static XElement?[] Size(Length? size) =>
        size is { } value
            ?
            [
                Value("sz", Math.Clamp(Word.HalfPoints(value), 2, 3276)),
                Value("szCs", Math.Clamp(Word.HalfPoints(value), 2, 3276)),
            ]
            : [];

    public static XElement? Underline(bool? isOn) => Value("u", isOn is null ? null : isOn.Value ? "single" : "none");

    public static string? Justification(Alignment? alignment, bool isRightToLeft) => alignment switch
    {
        // Word's left and right are the start and the end.
        Alignment.Left => isRightToLeft ? "right" : "left",
        Alignment.Right => isRightToLeft ? "left" : "right",
        Alignment.Justify => "both",
        Alignment.None or null => null,
        _ => StoredParts.Name(alignment),
    };

    /// <summary>Adds the style if it is new.</summary>
    public string IdOf(ParagraphStyle style)
    {
        if (!_paragraphs.TryGetValue(style.Name, out var known))
        {
            var id = string.Concat(style.Name.Where(char.IsAsciiLetterOrDigit));
            var isTaken =
                id is "" or "Normal" or "Hyperlink"
                || FixedStyles.Any(name => FixedId(name).Equals(id, StringComparison.OrdinalIgnoreCase))
                || (id == FixedId(Word.ListStyle) && style.Name != Word.ListStyle)
                || _paragraphs.Values.Any(other => other.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
            _paragraphs[style.Name] = known = (isTaken ? $"{id}Style{Word.Text(_paragraphs.Count)}" : id, style);
        }

        return known.Id;
    }

    public string IdOf(CharacterStyle style) =>
        $"Character{Word.Text(CharacterStyles.Index().First(each => each.Item == style).Index + 1)}";

    /// <summary>
    /// The children of a <c>pPr</c> from <c>keepNext</c> to <c>contextualSpacing</c>, in the order that Word requires.
    /// </summary>
    public XElement?[] Paragraph(
        BlockFormat format,
        bool? breaksBefore,
        Length textWidth,
        XElement? numbering = null,
        bool? isRightToLeft = null,
        ValueList<TabStop>? stopsOfStyle = null)
    {
        var (start, first) = ((HasWordRules ? null : format.StartIndent) ?? Length.Zero, format.FirstLineIndent);
        var cleared = format.TabStops is { } own && HasWordRules
            ? stopsOfStyle?.Select(stop => stop.Position).Except(own.Select(stop => stop.Position))
            : null;
        var (line, rule) = format.FixedLines is { } exact
            ? (Word.Twips(exact.Height), exact.IsExact ? "exact" : "atLeast")
            : (format.LineHeight * 240 / SingleLineHeight, "auto");
        Length PositionOf(TabStop stop) => HasWordRules && stop.Position < textWidth * 2L
            ? stop.Position
            : Length.Min(start + stop.Position, textWidth);

        return
        [
            Switch("keepNext", format.KeepWithNext),
            Switch("keepLines", format.KeepTogether),
            Switch("pageBreakBefore", breaksBefore),
            Switch("widowControl", (format.Widows ?? format.Orphans) is { } lines ? lines > 1 : null),
            numbering,
            Switch("suppressLineNumbers", format.SkipsLineNumbers),
            WordBorders.Write("pBdr", format.Borders),
            format.Shading is { A: 0 } ? Value("shd", "nil") : Shading(format.Shading),
            Group(
                "tabs",
                cleared?.Select(position => Element("tab", Attribute("val", "clear"), Twips("pos", position))),
                format.TabStops?.Select(stop => Element(
                    "tab",
                    Attribute("val", Word.TabAlignments[(int)stop.Alignment]),
                    Attribute("leader", Word.TabLeaders[(int)stop.Leader]),
                    Twips("pos", PositionOf(stop))))),
            Switch("suppressAutoHyphens", !format.Hyphenate),
            Switch("bidi", isRightToLeft),
            Switch("snapToGrid", format.SnapsToGrid),
            Group(
                "spacing",
                Twips("before", format.SpaceBefore is { Emu: >= 0 } before ? before : null),
                Twips("after", format.SpaceAfter is { Emu: >= 0 } after ? after : null),
                line is null
                    ? null
                    : new[] { Attribute("line", (int)Math.Round(line.Value)), Attribute("lineRule", rule) }),
            Group(
                "ind",
                Twips("left", format.StartIndent),
                Twips("right", format.EndIndent),
                first < Length.Zero ? Twips("hanging", -first) : Twips("firstLine", first)),
            Switch("contextualSpacing", format.ContextualSpacing),
        ];
    }

    public XElement ToXml(Length textWidth)
    {
        var body = new BlockFormat
        {
            SpaceAfter = BodySpacing,
            LineHeight = Body.LineHeight ?? TextDefaults.StandardLineHeight,
            Widows = Body.Widows ?? 2,
        };
        var link = Element("rPr", Value("color", "0B57D0"), Value("u", "single"));
        return Element(
            "styles",
            Element(
                "docDefaults",
                Element(
                    "rPrDefault",
                    Element(
                        "rPr",
                        Fonts(Body.FontFamily ?? "Arial"),
                        Value("color", Hex(Body.Color)),
                        Value("kern", HasWordRules ? null : 2),
                        Size(BodySize),
                        Value("lang", Body.Language))),
                Element("pPrDefault", Element("pPr", Paragraph(body, null, textWidth)))),
            Element(
                "style",
                Attribute("type", "paragraph"),
                Attribute("default", 1),
                Attribute("styleId", "Normal"),
                Value("name", "Normal"),
                Element("qFormat"),
                Group("pPr", Value("jc", Body.Justify == true ? "both" : null)),
                _target.LookOf(Body.Style ?? "")),
            _paragraphs.Values.ToList().Select(each => Definition(each.Id, each.Style, textWidth)),
            _paragraphs.ContainsKey(Word.ListStyle)
                ? null
                : Style("paragraph", Word.ListStyle, Element("pPr", Element("contextualSpacing"))),
            Style(
                "paragraph",
                Word.RuleStyle,
                Element("pPr", Element("pBdr", Line("bottom", 6))),
                Element("rPr", Size(Length.FromPoints(4)))),
            Style(
                "paragraph",
                Word.SpacerStyle,
                Element(
                    "pPr",
                    Element("spacing", Attribute("after", 0), Attribute("line", 20), Attribute("lineRule", "exact")))),
            Style("character", "Hyperlink", link),
            Style("character", "footnote reference", Element("rPr", Value("vertAlign", "superscript"))),
            Style(
                "character",
                Word.CodeCharacterStyle,
                Element("rPr", Fonts("monospace"), Shading(Color.FromRgb(0xF4F5F7)))),
            CharacterStyles.Select(style => Element(
                "style",
                Attribute("type", "character"),
                Attribute("customStyle", 1),
                Attribute("styleId", IdOf(style)),
                Value("name", style.Name),
                Element("qFormat"),
                _target.LookOf(style.Style))),
            _target.TableStyles.ToXml());
    }

    // A list of families means the first, and a generic one what Word has of that kind.
    private static string? FamilyOf(string? families) => families?.Split(',')[0].Trim(' ', '"', '\'') switch
    {
        null or "" => null,
        "monospace" => "Courier New",
        "serif" => "Times New Roman",
        "sans-serif" or "system-ui" => "Arial",
        var family => family[..Math.Min(family.Length, 31)],
    };

    private static XElement Line(string side, int eighths) =>
        Element(
            side,
            Attribute("val", "single"),
            Attribute("sz", eighths),
            Attribute("space", 1),
            Attribute("color", Hex(Word.GridColor)));

    private static XElement Style(string type, string name, params object?[] content) => Element(
        "style",
        Attribute("type", type),
        Attribute("styleId", FixedId(name)),
        Value("name", name),
        type == "paragraph" ? Value("basedOn", "Normal") : null,
        content);

    private XElement Definition(string id, ParagraphStyle style, Length textWidth)
    {
        var level = Word.HeadingNumber(style.Name);
        var name = style.Name == "Footnote" ? "footnote text"
            : level is not null || style.Name is "Caption" or "Header" or "Footer" or ['T', 'o', 'c', ' ', _]
                ? style.Name.ToLowerInvariant()
            : style.Name;
        var numbering = style.Number is { } number ? _target.Numbering.Of(number) : null;
        var frame = HasWordRules ? new() : style.Name switch
        {
            "Quote" => new BlockFormat { Borders = new() { Start = QuoteBar } },
            "Code" => new() { Shading = Color.FromRgb(0xF4F5F7) },
            _ => new(),
        };
        var properties = Paragraph(style.Block.Over(frame), style.BreakBefore, textWidth, numbering);
        var isRagged = Body.Justify == true && style.Block.Hyphenate == false;
        return Element(
            "style",
            Attribute("type", "paragraph"),
            Attribute("styleId", id),
            Value("name", name),
            Value(
                "basedOn",
                style.BasedOn is { } basis && basis != style.Name && _paragraphs.TryGetValue(basis, out var under)
                    ? under.Id
                    : "Normal"),
            Value("next", NextOf(style)),
            Element("qFormat"),
            Group(
                "pPr",
                properties,
                Value("jc", Justification(style.Alignment, false) ?? (isRagged ? "start" : null)),
                Value("outlineLvl", Outline.Of(style))),
            Group(
                "rPr",
                Fonts(style.FontFamily),
                Switch("b", style.Bold),
                Switch("i", style.Italic),
                Switch("caps", style.Capitals),
                Value("color", Hex(style.Color)),
                Size(style.FontSize),
                Underline(style.Underline),
                Value("lang", style.Block.Language)).With(style.Style, style.FontSize ?? BodySize));
    }

    private string? NextOf(ParagraphStyle style) =>
        style.Next is { } next && _paragraphs.TryGetValue(next, out var following) ? following.Id
        : style.Next is not null || ParagraphStyle.IsForOneParagraph(style.Name) ? "Normal"
        : null;
}
