using System.Text.RegularExpressions;
using Octavo.Docx.Vocabulary;
using Octavo.Output;
using Octavo.Templates;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes the text of one paragraph.</summary>
/// <param name="Target">The file.</param>
/// <param name="Relationships">Those of the part that the paragraph is in.</param>
/// <param name="Room">How wide a picture may be.</param>
/// <param name="Size">The paragraph's font size, which relative sizes go by.</param>
internal sealed partial record RunWriter(Target Target, Relationships Relationships, Length Room, Length Size)
{
    public string? Language { get; init; }

    /// <summary>Word allows notes only in the body.</summary>
    public bool AllowsNotes { get; init; }

    /// <summary>An entry leads somewhere, but is not dressed as a link.</summary>
    public bool IsInContents { get; init; }

    private bool IsInLink { get; init; }

    public static XElement[] Field(string instruction, XElement? look, params object?[] result)
    {
        XElement Mark(string type) => Element("r", look, Element("fldChar", Attribute("fldCharType", type)));
        return
        [
            Mark("begin"),
            Element("r", look, Text("instrText", $" {instruction} ")),
            Mark("separate"),
            Element("r", look, result),
            Mark("end"),
        ];
    }

    public IEnumerable<XElement> Write(IEnumerable<Node> nodes)
    {
        var all = nodes.ToList();
        return all.SelectMany((node, index) => node switch
        {
            ElementNode => Write(node),
            EquationNode equation => EquationWriter.Write(
                this, equation, all.ElementAtOrDefault(index - 1), all.ElementAtOrDefault(index + 1)),
            _ => Target.Ranges.Around(node, Write(node)),
        });
    }

    [GeneratedRegex("(\r\n|[\r\n\t])")]
    private static partial Regex Controls();

    // Word shapes and orders right-to-left text only in runs that are marked as such.
    [GeneratedRegex(
        @"([\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+(?:[\s\p{P}]+[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+)*)")]
    private static partial Regex RightToLeft();

    private static IEnumerable<XElement> Characters(string text) =>
        Controls()
            .Split(text)
            .Where(part => part.Length > 0)
            .Select(part =>
                part switch
                {
                    "\t" => Element("tab"),
                    ['\r' or '\n', ..] => Element("br"),
                    _ => Text("t", part),
                });

    private IEnumerable<XElement> Write(Node node) =>
        node switch
        {
            TextNode text when text.State.Get(Footnote.Key) is { } note => Note(note),
            TextNode text when text.State.Get(PageField.Key) is { } field => Field(
                field == PageField.Number ? "PAGE" : Target.PageCountField,
                Look(text),
                Text("t", "1")),
            TextNode text when text.State.Get(ComputedField.Key) is { } field && Target.MayWrite(field.Instruction) =>
                Computed(text, field),
            TextNode text when text.State.Get(Variable.Key) is { Format: null } variable => Field(
                $"MERGEFIELD \"{variable.Name.Replace("\"", "")}\"",
                Look(text),
                Characters(text.Text)),
            TextNode text => RightToLeft()
                .Split(Placeholders.SourceOf(text))
                .Index()
                .Where(part => part.Item.Length > 0)
                .Select(part => Element("r", Look(text, isRightToLeft: part.Index % 2 == 1), Characters(part.Item))),
            ImageNode image when ShapeText.IsShapeOrTextBox(image) => [Drawn(image)],
            ImageNode image => Picture(image),
            LinkNode link and not AutoLinkNode { IsUnlinked: true } when !IsInLink => Link(link),
            ElementNode segment when segment.State.Get(OptionalSegment.Key) =>
            [
                Element(
                    "sdt",
                    Element("sdtPr", Value("alias", "Optional"), Value("tag", Word.OptionalTag)),
                    Element("sdtContent", Write(segment.Children))),
            ],
            ElementNode element => Write(element.Children),
            _ => [Element("r", Characters(node.TextContent))],
        };

    private XElement[] Computed(TextNode token, ComputedField field)
    {
        var result = IsInContents ? null : Target.Facts.ResultOf(token);
        if (result == ComputedField.Missing)
        {
            Target.Warn(ComputedField.MissingWarning);
        }

        return Field(field.Instruction, Look(token), Characters((result ?? token.Text).Replace("\u200B", "")));
    }

    private XElement Drawn(ImageNode image)
    {
        var drawing = Shape.Of(image) is { Words: not null } art
            ? WordArtWriter.Write(image, art, Target, Relationships)
            : new ShapeWriter(Target, Relationships).Write(image);
        return CaptionWriter.Marked(Element("r", drawing.Anchored(image)), image);
    }

    private IEnumerable<XElement> Picture(ImageNode image) =>
        PictureWriter.Write(image, Target, Relationships, Room) is { } drawing
            ? [CaptionWriter.Marked(Element("r", drawing.Anchored(image)), image)]
            : Write([new TextNode(image.AltText), .. Captions.LinesOf(image)]);

    private IEnumerable<XElement> Note(Footnote note)
    {
        if (!AllowsNotes)
        {
            Target.Warn("Word has no notes in headers, footers or notes, so the text of one was put in brackets");
            return Write(new TextNode($" [{note.Content.TextContent}]"));
        }

        var (kind, notes) = note.IsEndnote ? ("endnote", Target.Endnotes) : ("footnote", Target.Footnotes);
        notes.Add(note);
        return
        [
            Element(
                "r",
                Element("rPr", Value("rStyle", "footnotereference")),
                Element(
                    $"{kind}Reference",
                    Attribute("customMarkFollows", note.Mark is null ? null : 1),
                    Attribute("id", notes.Count)),
                note.Mark is null ? null : Text("t", note.Mark)),
        ];
    }

    private IEnumerable<XElement> Link(LinkNode link)
    {
        if (!SafeLinks.IsSafe(link.Url))
        {
            Target.Warn(SafeLinks.Refusal(link.Url));
            return Write(link.Children);
        }

        var address =
            link.Url is ['#', ..] && Target.Bookmarks.AnchorOf(link.Url) is var anchor
                ? Attribute("anchor", anchor[..Math.Min(anchor.Length, 255)])
            : link.Url.Length == 0 ? null
            : new XAttribute(
                Word.R + "id",
                Relationships.Add("hyperlink", SafeLinks.Escaped(link.Url), isExternal: true));
        return
        [
            Element(
                "hyperlink",
                address,
                Attribute("tgtFrame", link.Target),
                Attribute("tooltip", link.Title),
                (this with { IsInLink = true }).Write(link.Children)),
        ];
    }

    public XElement? Look(TextNode text, bool isRightToLeft = false)
    {
        var css = InlineStyle.Parse(text.Style).Reverse().DistinctBy(each => each.Key).ToDictionary();
        string Keyword(string property) => css.GetValueOrDefault(property, "").ToLowerInvariant();
        bool Has(TextFormat format) => text.Format.HasFlag(format);
        if (Has(TextFormat.Lowercase) || Has(TextFormat.Capitalize))
        {
            Target.Warn("DOCX cannot hold the lower-case and capitalised formats");
        }

        var bold = Has(TextFormat.Bold) ? true : CssValues.IsBold(Keyword("font-weight"));
        var italic =
            Has(TextFormat.Italic) || Keyword("font-style") == "italic" ? true
            : Keyword("font-style") == "normal" ? false
            : (bool?)null;
        return Group(
            "rPr",
            Value(
                "rStyle",
                Has(TextFormat.Code) ? StyleWriter.FixedId(Word.CodeCharacterStyle)
                    : Target.Styles.Sheet.CharacterStyleOf(text) is { } named ? Target.Styles.IdOf(named)
                    : IsInLink && !IsInContents ? "Hyperlink"
                    : null),
            StyleWriter.Fonts(css.GetValueOrDefault("font-family")),
            Switch("b", bold),
            Switch("bCs", bold),
            Switch("i", italic),
            Switch("iCs", italic),
            Flag("caps", Has(TextFormat.Uppercase)),
            Flag("strike", Has(TextFormat.Strikethrough)),
            Value("color", Hex(ColorOf(Keyword("color")))),
            StyleWriter.Size(CssValues.FontSize(Keyword("font-size"), Size)),
            Value("highlight", Has(TextFormat.Highlight) ? "yellow" : null),
            StyleWriter.Underline(Editing.ShownLook.OwnSetting(text, TextFormat.Underline)),
            Value(
                "vertAlign",
                Has(TextFormat.Subscript) ? "subscript"
                    : Has(TextFormat.Superscript) ? "superscript"
                    : null),
            Flag("rtl", isRightToLeft),
            LanguageOf(text)).With(text.Style, Size);
    }

    private XElement? LanguageOf(TextNode text) => (text.State.Get(RunLanguage.Key) ?? Language) is { } language
        ? Element(
            "lang",
            Attribute("val", language),
            WordLanguages.AttributeOf(language) is { } script ? Attribute(script, language) : null)
        : null;
}
