using Octavo.Conversion;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads the blocks of one story: the body, a header, a footer or a note.</summary>
/// <param name="source">The file.</param>
/// <param name="part">The part that the story is in.</param>
/// <param name="noteOf">Reads the note that a reference names.</param>
/// <param name="ownStyle">The style that the story's paragraphs have without naming it.</param>
internal sealed class StoryReader(Source source, Part part, Func<XElement, Footnote?> noteOf, string? ownStyle = null)
{
    private readonly RunReader _runs = new(source, part, noteOf);

    public Node[] Read(IEnumerable<XElement> elements)
    {
        var blocks = new BlockList();
        var pending = new Pending();
        foreach (var element in elements)
        {
            Add(element, blocks, pending);
        }

        if (pending.Text.Count > 0)
        {
            blocks.Add(new ParagraphNode([.. pending.Text]));
        }

        return blocks.ToArray();
    }

    private static int? HeadingLevel(WordStyle style) =>
        Word.HeadingNumber(style.Name) is { } level ? Math.Min(level, 6)
        : style.Name is not ("Title" or "Subtitle")
        && Word.Number(style.Paragraph["outlineLvl"]) is >= 0 and < 6 and var outline
            ? outline + 1
        : null;

    private void Add(XElement element, BlockList blocks, Pending pending)
    {
        switch (element.Name.LocalName)
        {
            case "p":
                CaptionReader.TakeCaptionsAfter(element, content => Read(source.Accepted(content)));
                AddParagraph(element, blocks, pending);
                while (_runs.TextBoxes.TryDequeue(out var box))
                {
                    Array.ForEach(new StoryReader(source, part, noteOf).Read(source.Accepted(box)), blocks.Add);
                }

                break;
            case "tbl" when new TableReader(source, cell => Read(source.Accepted(cell))).Read(element) is { } table:
                blocks.Add(table);
                break;
            case "sdt" when element.Child("sdtPr").Child("tag").Get()?.Split('=') is [Word.ContentsTag, var depth]:
                // Only the title is the document's; pages make the entries anew.
                var title = Read(source.Accepted(element.Child("sdtContent")).Take(1));
                Array.ForEach(title, block =>
                    blocks.Add(block.With(Contents.Key, new Contents(Word.Number(depth) ?? 3))));
                break;
            case "sdt":
                source
                    .Accepted(element.Child("sdtContent"), opensControls: false)
                    .ToList()
                    .ForEach(each => Add(each, blocks, pending));
                break;
            case "altChunk":
                source.Warn("the text of an embedded document was left out; open the file in Word and save it again");
                break;
        }
    }

    private void AddParagraph(XElement paragraph, BlockList blocks, Pending pending)
    {
        var own = paragraph.Child("pPr");
        var style = source.Styles.Paragraph(own.Child("pStyle").Get());
        var properties = style.Paragraph.With(own);
        List<Node> nodes = [.. pending.Text, .. _runs.Read(paragraph, style).WithCaptionsOf(paragraph)];
        pending.Text.Clear();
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

        var hasRule = properties.IsOn("pBdr.bottom") == true && properties["pBdr.bottom"] != "nil";
        var pieces = Pieces(nodes.Count == 0 && hasRule ? [new HorizontalRuleNode()] : nodes);
        var marker = source.Numbering.Next(properties);
        foreach (var piece in pieces)
        {
            if (piece is [{ IsInline: false } between])
            {
                blocks.Add(between);
                continue;
            }

            AddText(piece, new Paragraph(paragraph, style, properties, marker, pending.Cap), blocks);
            (marker, pending.Cap) = (null, null);
        }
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

    private void AddText(List<Node> text, Paragraph paragraph, BlockList blocks)
    {
        var (element, style, properties, marker, cap) = paragraph;
        var blank = BlankOf(style);
        var isItem = marker is { IsPlain: true } && blank is not HeadingNode;
        if (marker is not null && !isItem)
        {
            // A marker that no list could show is kept as text, since other clauses may cite it.
            text.InsertRange(
                0,
                [
                    marker.List.ListType == ListType.Number ? marker.Text : "•",
                    blank is HeadingNode ? " " : new TabNode(),
                ]);
            properties =
                blank is HeadingNode ? properties : style.Paragraph.With(marker.Indents).With(element.Child("pPr"));
        }

        var firstRun = style.Run.With(element.All("r").FirstOrDefault().Child("rPr"));
        var format = source.Looks.FormatOf(properties, style, firstRun);
        var levels = !isItem && format.StartIndent is { Emu: > 0 } start && Word.Twips(start) % Word.TwipsPerIndent == 0
            && format is { FirstLineIndent: null, TabStops: null } && style.Paragraph["ind.start"] is null
            ? (int)(Word.Twips(start) / Word.TwipsPerIndent)
            : 0;
        format =
            isItem ? format with { StartIndent = null, FirstLineIndent = null }
            : levels > 0 ? format with { StartIndent = null }
            : format;
        var isNamed = style.Name is not (null or Word.ListStyle or Word.SpacerStyle) && style.Name != ownStyle;
        var isOwnKind =
            blank is CodeNode
            || style.Name
                == (
                    blank is HeadingNode heading ? $"Heading {heading.Level}"
                    : blank is QuoteNode ? "Quote"
                    : null);
        if (style.Name is not (Word.ListStyle or Word.SpacerStyle) && !(blank is CodeNode { Language: not null }))
        {
            source.Looks.Use(style);
        }

        var own = element.Child("pPr");
        var isAligned = own.Child("jc") is not null || (style.Name is null && properties["jc"] is "center" or "right");
        blank = isItem ? new ListItemNode { IsChecked = marker!.Text is Word.Checked or "☒" } : blank;
        var plain = blank with
        {
            Children = [.. text],
            Indent = levels,
            Alignment = isAligned ? Looks.AlignmentOf(properties) : Alignment.None,
            Direction = properties.IsOn("bidi") switch
            {
                true => Direction.RightToLeft,
                false => Direction.LeftToRight,
                null => Direction.Auto,
            },
        };
        var block = plain
            .With(BlockFormat.Key, format)
            .With(BlockFormat.BreakBeforeKey, own.Child("pageBreakBefore").IsOn() == true ? true : null)
            .With(ParagraphStyle.NameKey, isNamed && (isItem || !isOwnKind) ? style.Name : null)
            .With(DropCap.Key, cap);
        if (block is ListItemNode item)
        {
            blocks.AddItem(item, marker!.List, marker.Level);
        }
        else
        {
            blocks.Add(block);
        }
    }

    private static ElementNode BlankOf(WordStyle style) => style.Name switch
    {
        _ when HeadingLevel(style) is { } level => new HeadingNode(level),
        "Quote" or "Intense Quote" or "Block Text" => new QuoteNode(),
        "Code" or "Source Code" or "HTML Preformatted" => new CodeNode(),
        ['C', 'o', 'd', 'e', ' ', .. var language] when style.BasedOn == "Code" => new CodeNode { Language = language },
        _ => new ParagraphNode(),
    };

    private sealed record Paragraph(
        XElement Element,
        WordStyle Style,
        Properties Properties,
        Marker? Marker,
        DropCap? Cap);

    /// <summary>What belongs at the start of the next paragraph.</summary>
    private sealed class Pending
    {
        public List<Node> Text { get; } = [];

        public DropCap? Cap { get; set; }
    }
}
