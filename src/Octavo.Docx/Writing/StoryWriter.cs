using System.Globalization;
using Octavo.Docx.Vocabulary;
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
            if (elements is [.., { Name.LocalName: "tbl" } table] && table.Child("tblPr").Child("tblpPr") is null
                && element.Child("tblPr").Child("tblpPr") is null && GapBefore(element) is { } gap)
            {
                elements.Add(gap);
            }

            elements.Add(element);
        }

        return elements is [.., { Name.LocalName: "p" }] ? elements : [.. elements, Spacer()];
    }

    /// <summary>What follows a table, which in Word has no space after it, and would be one with another.</summary>
    private XElement? GapBefore(XElement next)
    {
        var (styles, properties) = (Target.Styles, next.Child("pPr"));
        var style = styles.Sheet.Styles.FirstOrDefault(each => styles.IdOf(each) == properties.Child("pStyle").Get());
        var before = Word.Distance(properties.Child("spacing").Get("before")) ?? style?.Block.SpaceBefore;
        var gap = styles.BodySpacing - (before ?? Length.Zero);
        if (gap < Length.FromPoints(1) || Target.Document.Root.State.Get(WordRules.Key) is not null)
        {
            return next.Name.LocalName == "tbl" ? Spacer() : null;
        }

        var spacer = Spacer();
        spacer.Child("pPr")!.Add(Element("spacing", Twips("line", gap), Attribute("lineRule", "exact")));
        return spacer;
    }

    private IEnumerable<XElement> Block(Node node) =>
        node switch
        {
            HorizontalRuleNode when Target.Styles.HasWordRules =>
                [RuleWriter.In(Paragraph(new ParagraphNode { State = node.State }))],
            HorizontalRuleNode =>
            [
                Element("p", Element("pPr", Value("pStyle", StyleWriter.FixedId(Word.RuleStyle)))),
            ],
            PageBreakNode { EndsColumn: true } =>
                [Element("p", Spacer().Elements(), Element("r", Element("br", Attribute("type", "column"))))],
            PageBreakNode => [Element("p", Element("r", Element("br", Attribute("type", "page"))))],
            ListNode list => Within(list).List(list, depth: 0),
            TableNode table => [new TableWriter(Within(table), table).Write().Floating(table)],
            ElementNode { IsTextBlock: false } container => container.Children.SelectMany(
                (Within(container) with { OwnStyle = container is QuoteNode ? "Quote" : OwnStyle }).Block),
            ElementNode title when title.State.Get(Contents.Key) is { } contents && IsBody =>
                TableOfContents(title, contents),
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

    private IEnumerable<XElement> List(ListNode list, int depth, BlockNumber? outer = null)
    {
        var named = Target.Styles.HasWordRules ? list.State.Get(BlockNumber.Key) ?? outer : null;
        var numberingOf = Target.Numbering.Add(list, depth, named is null ? null : Target.Styles.Sheet.SchemeOf(named));
        return list.Children.SelectMany(item =>
            item switch
            {
                ElementNode { IsTextBlock: true } text => [Paragraph(text, numberingOf(text))],
                ListItemNode { NestedList: { } nested } => List(nested, depth + 1, named),
                ElementNode holder => Item(holder, numberingOf(holder), NumberingWriter.IndentOf(list, depth)),
                _ => Block(item),
            });
    }

    /// <summary>An item of several blocks is a numbered paragraph, and the others under its text.</summary>
    private IEnumerable<XElement> Item(ElementNode item, XElement numbering, Length indent)
    {
        var first = item.Children[0] as ParagraphNode;
        Node Indented(Node block) => block is ElementNode { IsTextBlock: true }
            ? block.With(BlockFormat.Key, block.State.Get(BlockFormat.Key) with { StartIndent = indent })
            : block;

        var others = item.Children.Skip(first is null ? 0 : 1).Select(Indented);
        return [Paragraph(first ?? new ParagraphNode(), numbering), .. others.SelectMany(Block)];
    }

    private XElement Paragraph(ElementNode block, XElement? ofList = null, bool isEntry = false)
    {
        var styles = Target.Styles;
        var style = styles.Sheet.Of(block)
            ?? (block.State.Get(ParagraphStyle.NameKey) == ParagraphStyle.Normal ? null : styles.Sheet.Find(OwnStyle));
        if (block is CodeNode { Language: { Length: > 0 } language } && style?.Name == "Code")
        {
            style = new ParagraphStyle($"Code {language}") { BasedOn = "Code" };
        }

        var format = block.State.Get(BlockFormat.Key);
        var numbering = ofList ?? Target.Numbering.Of(block);
        var number = styles.Sheet.NumberOf(block);
        var under = styles.Sheet.FormatUnder(block, style);
        if (style is null && block is ParagraphNode && styles.Body.OfPlainParagraphs is { } plain)
        {
            // In Word's Normal, these would reach headings and headers too.
            format = format.Over(number is null ? plain : plain with { StartIndent = null, FirstLineIndent = null });
        }

        if (number is not null && numbering is not null && block.State.Get(BlockNumber.Key) is null)
        {
            // A new start is named by the paragraph, whose level's indents would then win over its style's.
            format = format.Over(new() { StartIndent = under!.StartIndent, FirstLineIndent = under.FirstLineIndent });
        }

        // Lines that are closer than single would cut off the top of a picture.
        var single = styles.SingleLineHeight;
        if ((format.LineHeight ?? under?.LineHeight ?? styles.Body.LineHeight) < single
            && block.Inlines().Any(node => node is ImageNode && node.State.Get(Placement.Key) is null))
        {
            format = format with { LineHeight = single };
        }

        // Word measures tab stops from the margin.
        format = format.TabStops is [_, ..] && !styles.HasWordRules
            ? format.Over(new() { StartIndent = under?.StartIndent })
            : format;
        if (block.Indent > 0)
        {
            var start = format.StartIndent ?? under?.StartIndent ?? Length.Zero;
            format = format with
            {
                StartIndent = start + new Length(Math.Min(block.Indent, 40) * Word.TwipsPerIndent * Word.EmuPerTwip),
            };
        }

        var isRightToLeft =
            block.Direction == Direction.Auto
                ? (IsRightToLeft ? true : null)
                : (bool?)(block.Direction == Direction.RightToLeft);
        var hasMarker = number is not null || (ofList is not null && styles.HasWordRules);
        var mark = hasMarker ? number?.Style ?? BlockNumber.UsualStyleIn(block)
            : string.IsNullOrWhiteSpace(block.TextContent) ? block.TextStyle
            : "";
        var properties = Group(
            "pPr",
            Value(
                "pStyle",
                style is not null ? styles.IdOf(style)
                    : ofList is not null && !styles.HasWordRules ? StyleWriter.FixedId(Word.ListStyle)
                    : null),
            styles.Paragraph(
                format, block.State.Get(BlockFormat.BreakBeforeKey), Width, numbering, isRightToLeft, under?.TabStops),
            Value("jc", StyleWriter.Justification(block.Alignment, isRightToLeft == true)),
            Value("outlineLvl", styles.Outline.Of(block, style, format)),
            Target.LookOf(format.IsHidden == true ? $"{mark}display: none;" : mark));
        var runs = Runs(style?.FontSize) with { Language = format.Language, IsInContents = isEntry };
        if (styles.HasWordRules)
        {
            // Indents that reach into the margins leave a picture more room.
            var indents = format.Over(under ?? new());
            runs = runs with { Room = Width + Outdent(indents.StartIndent) + Outdent(indents.EndIndent) };
        }

        var silent = block.State.Get(KeptField.SilentKey).Where(Target.MayWrite)
            .Select(instruction => RunWriter.Field(instruction, look: null))
            .SelectMany(parts => parts[..2].Append(parts[^1]));
        return Element("p", properties, Target.Bookmarks.Around(block, runs.Write(block.Children)), silent)
            .Floating(block);
    }

    private static Length Outdent(Length? indent) => Length.Max(-(indent ?? Length.Zero), Length.Zero);

    private RunWriter Runs(Length? size) =>
        new(Target, Relationships, Width, size ?? Target.Styles.BodySize) { AllowsNotes = IsBody };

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

    private static string InstructionOf(Contents contents)
    {
        var listsHeadings = contents.Sequence is null && contents.From <= contents.Depth;
        var styles = string.Join(',', contents.Styles.Select(style => $"{style.Name},{Word.Text(style.Level)}"));
        return "TOC"
            + (listsHeadings ? $@" \o ""{Word.Text(contents.From)}-{Word.Text(contents.Depth)}"" \u" : "")
            + @" \h \z"
            + (styles.Length > 0 ? $@" \t {FieldCode.Quote(styles)}" : "")
            + (contents.Sequence is { } sequence ? $@" \c {FieldCode.Quote(sequence)}" : "");
    }

    /// <summary>The field with its entries. Without page numbers it asks Word to bring it up to date.</summary>
    private XElement[] TableOfContents(ElementNode title, Contents contents)
    {
        var entries = Target.Facts.EntriesOf(contents).Select(entry => Entry(entry, contents))
            .DefaultIfEmpty(Element("p", Element("pPr")))
            .ToList();
        var field = RunWriter.Field(InstructionOf(contents), look: null);
        field[0].Descendants().Last().Add(Attribute("dirty", Target.KnowsPages ? null : "true"));
        entries[0].Child("pPr")!.AddAfterSelf(field[..3]);
        entries[^1].Add(field[^1]);
        var tag = Element("sdtPr", Value("tag", $"{Word.ContentsTag}={Word.Text(contents.Depth)}"));
        var isBare = title.Children.Count == 0 && title.State.Get(BlockFormat.Key).IsHidden == true
            && Bookmarks.NamesOn(title).Count == 0;
        return [Element("sdt", tag, Element("sdtContent", isBare ? null : Paragraph(title), entries))];
    }

    private XElement Entry(ContentsEntry entry, Contents contents)
    {
        var name = Target.Bookmarks.NameOf(entry.Key);
        var page = new ComputedField($@"PAGEREF {FieldCode.Quote(name)} \h").ToNode() with
        {
            Text = Target.Facts.PageOf(entry.Key) ?? "",
        };
        Node[] number = entry.Number is null ? [] : [entry.Number, new TabNode()];
        var style = Target.Styles.Sheet.Find(contents.StyleAt(entry.Level));
        var indent = style is null ? Target.Styles.BodySize * (1.25 * (entry.Level - 1)) : style.Block.StartIndent;
        var room = (Target.Styles.BodySize * (0.8 + (0.55 * entry.Number?.Length ?? 0)))
            + ((Target.Styles.HasWordRules ? indent : null) ?? Length.Zero);
        var line = new ParagraphNode(new LinkNode($"#{name}", [.. number, entry.Text, new TabNode(), page]))
            .With(ParagraphStyle.NameKey, style?.Name)
            .With(BlockFormat.Key, new()
            {
                StartIndent = style is null ? indent : null,
                TabStops = [.. number.Length > 0 ? [new TabStop(room)] : (TabStop[])[], TabStop.AtEnd(TabLeader.Dots)],
            });
        return Paragraph(line, isEntry: true);
    }
}
