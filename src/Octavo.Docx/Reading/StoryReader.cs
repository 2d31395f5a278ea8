using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads the blocks of one story: the body, a header, a footer or a note.</summary>
/// <param name="source">The file.</param>
/// <param name="part">The part that the story is in.</param>
/// <param name="noteOf">Reads the note that a reference names, given its own sign if it has one.</param>
/// <param name="ownStyle">The style that the story's paragraphs have without naming it.</param>
internal sealed class StoryReader(
    Source source, Part part, Func<XElement, string?, Footnote?> noteOf, string? ownStyle = null)
{
    private readonly RunReader _runs = new(source, part, noteOf);

    // Those of paragraphs that gave no block go to the next.
    private readonly List<string> _bookmarks = [];

    public Node[] Read(IEnumerable<XElement> elements)
    {
        var blocks = new List<Node>();
        var pending = new Pending();
        foreach (var element in elements)
        {
            Add(element, blocks, pending);
        }

        if (pending.Text.Count > 0)
        {
            blocks.Add(new ParagraphNode([.. pending.Text]));
        }

        return [.. blocks];
    }

    private static int? HeadingLevel(WordStyle style) =>
        Word.HeadingNumber(style.Name) is { } level ? Math.Min(level, 6)
        : style.Name is not ("Title" or "Subtitle")
        && Word.Number(style.Paragraph["outlineLvl"]) is >= 0 and < 6 and var outline
            ? outline + 1
        : null;

    private void Add(XElement element, List<Node> blocks, Pending pending)
    {
        switch (element.Name.LocalName)
        {
            case "p":
                CaptionReader.TakeCaptionsAfter(element, content => Read(source.Accepted(content)));
                AddParagraph(element, blocks, pending);
                break;
            case "tbl" when new TableReader(source, element, cell => Read(source.Accepted(cell))).Read() is { } table:
                blocks.Add(table.With(Placement.Key, Placements.OfTable(element.Child("tblPr"))));
                break;
            case "sdt":
                // In Octavo's own control, the contents have the title that it holds, or none.
                var tag = element.Child("sdtPr").Child("tag").Get();
                var isContents = tag?.StartsWith(Word.ContentsTag, StringComparison.Ordinal) == true;
                pending.BlocksBeforeContents = isContents ? blocks.Count : null;
                source
                    .Accepted(element.Child("sdtContent"), opensControls: false)
                    .ToList()
                    .ForEach(each => Add(each, blocks, pending));
                pending.BlocksBeforeContents = null;
                break;
            case "altChunk":
                source.Warn("the text of an embedded document was left out; open the file in Word and save it again");
                break;
        }
    }

    private void AddParagraph(XElement paragraph, List<Node> blocks, Pending pending)
    {
        var style = source.Styles.Paragraph(paragraph.Child("pPr").Child("pStyle").Get());
        style = source.Cell?.Apply(paragraph, style) ?? style;
        var own = paragraph.Child("pPr");
        var level = own.Child("numPr") is null ? null : source.Numbering.IndentsOf(style.Paragraph.With(own));
        var properties = style.Paragraph.With(level).With(own);
        var isEntry = _runs.Fields.IsInContents;
        List<Node> nodes = [.. pending.Text, .. _runs.Read(paragraph, style).WithCaptionsOf(paragraph)];
        pending.Text.Clear();
        _bookmarks.AddRange(source.Bookmarks.On(paragraph));
        if (_runs.Fields.NewContents is { } contents)
        {
            if (nodes.Exists(node => node.IsInline) && _runs.Fields.IsInContents)
            {
                AddText(nodes.FindAll(node => node.IsInline), new(paragraph, style, properties, level), blocks);
                nodes.Clear();
            }

            AddContents(contents, blocks, pending);
            (_runs.Fields.NewContents, isEntry) = (null, true);
        }

        // The end of the contents may be in a paragraph of its own, which takes its line.
        var isLastLine = !_runs.Fields.IsInContents && source.Rules is not null && !paragraph.All("t").Any();
        if (isEntry && nodes.Count == 0 && !isLastLine)
        {
            if (paragraph.All("t").Any())
            {
                source.Looks.Use(style);
            }

            return;
        }

        if (properties["framePr.dropCap"] is "drop" or "margin")
        {
            // Word keeps the initial in a paragraph of its own, whose size and spacing follow from the frame.
            var initial = string.Concat(nodes.Select(node => node.TextContent));
            pending.Cap = new DropCap(Word.Number(properties["framePr.lines"]) ?? 3)
            {
                Graphemes = Math.Max(1, initial.Count(char.IsLetterOrDigit)),
            };
            pending.Text.AddRange(
                nodes.Select(node =>
                    node is TextNode text
                        ? text with
                        {
                            Style = InlineStyle.Set(text.Style, "font-size", null),
                        }
                        : node));
            return;
        }

        if ((own.Child("rPr").Child("del") ?? own.Child("rPr").Child("moveFrom")) is not null)
        {
            source.WarnOfTrackedChanges();
            pending.Text.AddRange(nodes);
            return;
        }

        if (nodes.Count == 0 && (style.Name == Word.SpacerStyle || own.Child("sectPr") is not null))
        {
            return;
        }

        source.Unshown.InParagraph(properties, paragraph);
        var hasRule = style.Name == Word.RuleStyle;
        var pieces = Pieces(nodes.Count == 0 && hasRule ? [new HorizontalRuleNode()] : nodes);
        if (pieces is [.., [PageBreakNode { EndsColumn: true }]] && style.Name != Word.SpacerStyle)
        {
            // The paragraph's mark takes a line in the next column.
            pieces.Add([]);
        }

        var isFirst = true;
        foreach (var piece in pieces)
        {
            if (piece is [{ IsInline: false } between])
            {
                blocks.Add(between is HorizontalRuleNode && !hasRule
                    ? between.With(BlockFormat.Key, source.Looks.FormatOf(properties, style, null, style.Run))
                    : between);
                continue;
            }

            AddText(piece, new(paragraph, style, properties, level) { Cap = pending.Cap, GoesOn = !isFirst }, blocks);
            (isFirst, pending.Cap) = (false, null);
        }
    }

    /// <summary>The contents hang on the text before them. A heading there may itself be an entry.</summary>
    private static void AddContents(Contents contents, List<Node> blocks, Pending pending)
    {
        if (blocks is not [.., ElementNode { IsTextBlock: true } title] || title.State.Get(Contents.Key) is not null
            || (pending.BlocksBeforeContents is { } before ? before == blocks.Count : title is HeadingNode))
        {
            blocks.Add(new ParagraphNode().With(BlockFormat.Key, new() { IsHidden = true }));
        }

        blocks[^1] = blocks[^1].With(Contents.Key, contents);
    }

    /// <summary>The runs of text, and the breaks and rules that divide them.</summary>
    private static List<List<Node>> Pieces(List<Node> nodes)
    {
        var pieces = new List<List<Node>>();
        foreach (var node in nodes.Where(node => node is not TextNode { Text: "" }))
        {
            if (!node.IsInline || pieces is [] or [.., [{ IsInline: false }]])
            {
                pieces.Add([]);
            }

            pieces[^1].Add(node);
        }

        return pieces.Count > 0 ? pieces : [[]];
    }

    private void AddText(List<Node> text, Paragraph paragraph, List<Node> blocks)
    {
        var (element, style, properties, level) = paragraph;
        var blank = BlankOf(style);
        var own = element.Child("pPr");
        var number = paragraph.GoesOn ? null : source.Numbering.NumberOf(properties);
        var isByStyle = style.Name is not null && source.Numbering.NumberOf(style.Paragraph) is not null;
        (var language, text) = RunLanguages.Settle(text, style);
        var run = language is null ? style.Run : style.Run.With("lang.val", language);
        var mark = source.Looks.TextOf(style.Run.With(own.Child("rPr")), style.Run, isCode: false);
        var format = source.Looks.FormatOf(properties, style, number is null ? null : level, run);
        if (number is null && isByStyle)
        {
            // The indents that the style has from its level go with the number.
            var kept = own.Child("ind") is not null || paragraph.GoesOn;
            format = format with
            {
                StartIndent = kept ? Word.Distance(properties["ind.start"]) : null,
                FirstLineIndent = kept && !paragraph.GoesOn ? Word.Distance(properties["ind.firstLine"]) : null,
            };
        }

        var levels = number is null && source.Rules is null && format.StartIndent is { Emu: > 0 } start
            && Word.Twips(start) % Word.TwipsPerIndent == 0
            && format is { FirstLineIndent: null, TabStops: null } && style.Paragraph["ind.start"] is null
            ? (int)(Word.Twips(start) / Word.TwipsPerIndent)
            : 0;
        var outline = blank is HeadingNode ? null : Word.Number(properties["outlineLvl"]) + 1;
        format = format with
        {
            StartIndent = levels > 0 ? null : format.StartIndent,
            OutlineLevel = outline is >= 1 and <= 9 ? outline : null,
            IsHidden = HiddenText.Is(mark) && text.TrueForAll(HiddenText.Is) ? true : null,
        };
        format = format with { TabStops = PositionalTabs.StopsIn(element, source) ?? format.TabStops };
        format = AutomaticSpacing.Collapsed(format, element, properties, isNumbered: number is not null);

        var isFixed = style.Name == Word.SpacerStyle || (style.Name == Word.ListStyle && source.Rules is null);
        var isNamed = style.Name is not null && !isFixed && style.Name != ownStyle;
        var isOwnKind =
            blank is CodeNode
            || style.Name
                == (
                    blank is HeadingNode heading ? $"Heading {heading.Level}"
                    : blank is QuoteNode ? "Quote"
                    : null);
        if (!isFixed && !(blank is CodeNode { Language: not null }))
        {
            source.Looks.Use(style);
        }

        var isAligned = own.Child("jc") is not null || (style.Name is null && properties["jc"] is "center" or "right");
        var plain = blank with
        {
            Children = [.. text],
            Indent = levels,
            TextStyle = text.TrueForAll(IsBlank) && !HiddenText.Is(mark) ? MarkStyle(mark) : "",
            Alignment = isAligned ? Looks.AlignmentOf(properties) : Alignment.None,
            Direction = properties.IsOn("bidi") switch
            {
                true => Direction.RightToLeft,
                false => Direction.LeftToRight,
                null => Direction.Auto,
            },
        };
        var ownNumber = OwnNumber(plain, own, mark, number, isByStyle && isNamed);
        if (ownNumber is { Scheme.Length: > 0 } && level is null)
        {
            // With a number of its own, the block would have its level's indents and not its style's.
            var direct = source.Looks.FormatOf(properties, style, source.Numbering.IndentsOf(properties), run);
            format = format with { StartIndent = direct.StartIndent, FirstLineIndent = direct.FirstLineIndent };
        }

        var partial = Bookmarks.NamesIn(plain).ToList();
        blocks.Add(plain
            .With(BlockFormat.Key, format)
            .With(BlockFormat.BreakBeforeKey, own.Child("pageBreakBefore").IsOn() == true ? true : null)
            .With(ParagraphStyle.NameKey, isNamed && !isOwnKind ? style.Name : NameOfUnnamed(style))
            .With(DropCap.Key, paragraph.Cap)
            .With(Placement.Key, element.Parent!.Name.LocalName == "tc" ? null : Placements.OfFrame(properties))
            .With(BlockNumber.Key, ownNumber)
            .With(BlockNumber.ValueKey, number is null ? null : source.Numbering.RestartOf(properties))
            .With(Bookmarks.Key, [.. _bookmarks.Except(partial)])
            .With(KeptField.SilentKey, [.. _runs.Fields.Silent]));
        _bookmarks.Clear();
        _runs.Fields.Silent.Clear();
    }

    /// <summary>A block of a story must say that it is body text, or it would have the story's style.</summary>
    private string? NameOfUnnamed(WordStyle style) =>
        style.Name is null && ownStyle is not null && source.Rules is not null ? ParagraphStyle.Normal : null;

    /// <summary>What the block must say itself. A marker has the look of the paragraph's mark.</summary>
    private static BlockNumber? OwnNumber(
        ElementNode block, XElement? own, TextNode mark, BlockNumber? number, bool isByStyle)
    {
        if (number is null)
        {
            return isByStyle || own.Child("numPr") is not null ? BlockNumber.None : null;
        }

        var css = MarkStyle(mark)
            + (InlineStyle.Get(mark.Style, "color") is { } color ? $"color: {color};" : "")
            + Declaration(mark, TextFormat.Bold, "font-weight", "bold")
            + Declaration(mark, TextFormat.Italic, "font-style", "italic");
        number = css == BlockNumber.UsualStyleIn(block) ? number : number with { Style = css };
        return isByStyle && own.Child("numPr") is null && number.Style is null ? null : number;
    }

    private static bool IsBlank(Node inline) =>
        inline is LineBreakNode || inline.State.Get(Placement.Key) is not null
        || (inline is TextNode && string.IsNullOrWhiteSpace(inline.TextContent));

    /// <summary>The font and size of a paragraph's mark, which give a line without text its height.</summary>
    private static string MarkStyle(TextNode mark) =>
        BlockNumber.UsualStyleIn(new ParagraphNode(mark with { Text = " " }));

    private static string Declaration(TextNode mark, TextFormat format, string property, string value) =>
        (mark.Format.HasFlag(format) ? value : InlineStyle.Get(mark.Style, property)) is { } said
            ? $"{property}: {said};"
            : "";

    private static ElementNode BlankOf(WordStyle style) => style.Name switch
    {
        _ when HeadingLevel(style) is { } level => new HeadingNode(level),
        "Quote" or "Intense Quote" or "Block Text" => new QuoteNode(),
        "Code" or "Source Code" or "HTML Preformatted" => new CodeNode(),
        ['C', 'o', 'd', 'e', ' ', .. var language] when style.BasedOn == "Code" => new CodeNode { Language = language },
        _ => new ParagraphNode(),
    };

    /// <param name="Element">The paragraph.</param>
    /// <param name="Style">Its style.</param>
    /// <param name="Properties">All that it has.</param>
    /// <param name="Level">The indents of the level that it names itself.</param>
    private sealed record Paragraph(XElement Element, WordStyle Style, Properties Properties, XElement? Level)
    {
        public DropCap? Cap { get; init; }

        /// <summary>Whether it is the part after a break, which has no number.</summary>
        public bool GoesOn { get; init; }
    }

    /// <summary>What belongs at the start of the next paragraph.</summary>
    private sealed class Pending
    {
        public List<Node> Text { get; } = [];

        public DropCap? Cap { get; set; }

        /// <summary>How many blocks precede the control of Octavo's own contents, while that is read.</summary>
        public int? BlocksBeforeContents { get; set; }
    }
}
