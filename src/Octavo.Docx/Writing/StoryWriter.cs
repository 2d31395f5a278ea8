using System.Globalization;
using Octavo.Docx.Vocabulary;
using Octavo.Output;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes the blocks of one story, or of a part of one.</summary>
/// <param name="Target">The file.</param>
/// <param name="Relationships">Those of the part that the story is in.</param>
/// <param name="Width">How wide the text is.</param>
internal sealed record StoryWriter(Target Target, Relationships Relationships, Length Width)
{
    // The share of a font's size that its capitals are high, near enough for the frame of a drop cap.
    private const double CapHeight = 0.72;

    /// <summary>The style of paragraphs that name none: that of a header, a note or a quotation.</summary>
    public string? OwnStyle { get; init; }

    public bool IsBody { get; init; }

    public bool IsRightToLeft { get; init; }

    public static XElement Spacer() =>
        Element("p", Element("pPr", Value("pStyle", StyleWriter.FixedId(Word.SpacerStyle))));

    /// <summary>The blocks, ending in a paragraph as Word requires of every story and cell.</summary>
    public List<XElement> Write(IEnumerable<Node> blocks)
    {
        var elements = new List<XElement>();
        foreach (var element in blocks.SelectMany(Block).SelectMany(this.WithCaptions))
        {
            // Tables that touch would be one.
            elements.AddRange(
                element.Name.LocalName == "tbl" && elements is [.., { Name.LocalName: "tbl" }]
                    ? [Spacer(), element]
                    : [element]);
        }

        return elements is [.., { Name.LocalName: "p" }] ? elements : [.. elements, Spacer()];
    }

    private IEnumerable<XElement> Block(Node node) =>
        node switch
        {
            HorizontalRuleNode =>
            [
                Element("p", Element("pPr", Value("pStyle", StyleWriter.FixedId(Word.RuleStyle)))),
            ],
            PageBreakNode => [Element("p", Element("r", Element("br", Attribute("type", "page"))))],
            ListNode list => Within(list).List(list, depth: 0),
            TableNode table => [new TableWriter(Within(table)).Write(table)],
            ElementNode { IsTextBlock: false } container => container.Children.SelectMany(
                (Within(container) with { OwnStyle = container is QuoteNode ? "Quote" : OwnStyle }).Block),
            ElementNode title when title.State.Get(Contents.Key) is { } contents =>
            [
                TableOfContents(title, contents),
            ],
            ElementNode block
                when block.State.Get(DropCap.Key) is { } cap
                    && block.Children is [TextNode { IsSimple: true } first, ..] => WithDropCap(block, first, cap),
            ElementNode block => [Paragraph(block)],
            _ => node.TextContent.Length > 0 ? [Paragraph(new ParagraphNode(node.TextContent))] : [],
        };

    private StoryWriter Within(ElementNode container) =>
        container.Direction == Direction.Auto
            ? this
            : this with
            {
                IsRightToLeft = container.Direction == Direction.RightToLeft,
            };

    private IEnumerable<XElement> List(ListNode list, int depth)
    {
        var numberingOf = Target.Numbering.Add(list, depth);
        return list.Children.SelectMany(item =>
            item switch
            {
                ElementNode { IsTextBlock: true } text => [Paragraph(text, numberingOf(text))],
                ElementNode holder => holder.Children.SelectMany(child =>
                    child is ListNode nested ? List(nested, depth + 1) : Block(child)),
                _ => Block(item),
            });
    }

    private XElement Paragraph(ElementNode block, XElement? numbering = null)
    {
        var styles = Target.Styles;
        var style = styles.Sheet.Of(block) ?? styles.Sheet.Find(OwnStyle);
        if (block is CodeNode { Language: { Length: > 0 } language } && style?.Name == "Code")
        {
            style = new ParagraphStyle($"Code {language}") { BasedOn = "Code" };
        }

        var format = block.State.Get(BlockFormat.Key);
        if (style is null && block is ParagraphNode && styles.Body.OfPlainParagraphs is { } plain)
        {
            // In Word's Normal, these would reach headings and headers too.
            format = format.Over(plain);
        }

        if (block.Indent > 0)
        {
            var start = format.StartIndent ?? style?.Block.StartIndent ?? Length.Zero;
            format = format with
            {
                StartIndent = start + new Length(Math.Min(block.Indent, 40) * Word.TwipsPerIndent * Word.EmuPerTwip),
            };
        }

        var isRightToLeft =
            block.Direction == Direction.Auto
                ? (IsRightToLeft ? true : null)
                : (bool?)(block.Direction == Direction.RightToLeft);
        var properties = Group(
            "pPr",
            Value(
                "pStyle",
                style is not null ? styles.IdOf(style)
                    : numbering is not null ? StyleWriter.FixedId(Word.ListStyle)
                    : null),
            styles.Paragraph(format, block.State.Get(BlockFormat.BreakBeforeKey), Width, numbering, isRightToLeft),
            Value("jc", StyleWriter.Justification(block.Alignment, isRightToLeft == true)));
        var runs = Runs(style?.FontSize) with { Language = format.Language };
        return Element(
            "p",
            properties,
            block is HeadingNode ? Bookmarked(block, runs.Write(block.Children)) : runs.Write(block.Children));
    }

    private RunWriter Runs(Length? size) =>
        new(Target, Relationships, Width, size ?? Target.Styles.BodySize) { AllowsNotes = IsBody };

    /// <summary>Links such as <c>#terms-of-use</c> lead to a heading by its words.</summary>
    private IEnumerable<XElement> Bookmarked(ElementNode heading, IEnumerable<XElement> runs)
    {
        var (id, name) = (Target.NextId(), SafeLinks.FragmentOf(heading.TextContent)[1..]);
        return name.Length is 0 or > 40
            ? runs
            :
            [
                Element("bookmarkStart", Attribute("id", id), Attribute("name", name)),
                .. runs,
                Element("bookmarkEnd", Attribute("id", id)),
            ];
    }

    /// <summary>Word keeps the initial in a frame, as a paragraph of its own.</summary>
    private XElement[] WithDropCap(ElementNode block, TextNode first, DropCap cap)
    {
        var length = 0;
        for (
            var counted = 0;
            counted < cap.Graphemes && length < first.Text.Length;
            length += StringInfo.GetNextTextElementLength(first.Text.AsSpan(length)))
        {
            counted += char.IsPunctuation(first.Text[length]) ? 0 : 1;
        }

        var (lines, size) = (Math.Clamp(cap.Lines, 1, 10), Target.Styles.BodySize);
        var leading = size * (Target.Styles.Body.LineHeight ?? TextDefaults.StandardLineHeight);
        var capSize = size + (leading * ((lines - 1) / CapHeight));
        var css = InlineStyle.Set(first.Style, "font-size", $"{capSize}")
            + (cap.Color is { } color ? $"color: {color};" : "")
            + (cap.FontFamily is { } family ? $"font-family: {family};" : "");
        var frame = Element(
            "framePr",
            Attribute("dropCap", "drop"),
            Attribute("lines", lines),
            Attribute("wrap", "around"),
            Attribute("vAnchor", "text"),
            Attribute("hAnchor", "text"));
        var spacing = Element(
            "spacing",
            Attribute("after", 0),
            Twips("line", leading * lines),
            Attribute("lineRule", "exact"));
        return
        [
            Element(
                "p",
                Element("pPr", Element("keepNext"), frame, spacing, Value("textAlignment", "baseline")),
                Runs(null).Write([first with { Text = first.Text[..length], Style = css }])),
            Paragraph(
                block with
                {
                    Children = [first with { Text = first.Text[length..] }, .. block.Children.Skip(1)],
                }),
        ];
    }

    /// <summary>
    /// A field that Word fills with page numbers when it is updated. Until then it lists the headings.
    /// </summary>
    private XElement TableOfContents(ElementNode title, Contents contents)
    {
        var entries = Target.HeadingsToList
            .Where(heading => heading.Level <= contents.Depth)
            .Select(heading =>
                Paragraph(
                    new ParagraphNode(new LinkNode(SafeLinks.FragmentOf(heading.TextContent), heading.TextContent))
                    {
                        Indent = heading.Level - 1,
                    }))
            .DefaultIfEmpty(Element("p"))
            .ToList();
        var field = RunWriter.Field($"TOC \\o \"1-{Word.Text(contents.Depth)}\" \\h \\z", look: null);
        field[0].Descendants().Last().Add(Attribute("dirty", "true"));
        if (entries[0].Child("pPr") is { } properties)
        {
            properties.AddAfterSelf(field[..3]);
        }
        else
        {
            entries[0].AddFirst(field[..3]);
        }

        entries[^1].Add(field[^1]);
        return Element(
            "sdt",
            Element("sdtPr", Value("tag", $"{Word.ContentsTag}={Word.Text(contents.Depth)}")),
            Element("sdtContent", Paragraph(title), entries));
    }
}
