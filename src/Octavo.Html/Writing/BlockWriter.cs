using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>Writes blocks as semantic HTML, each on a line of its own.</summary>
internal sealed class BlockWriter(Markup markup)
{
    public Markup Markup => markup;

    public InlineWriter Inlines { get; init; } = new(markup);

    /// <summary>Whether a block began on an earlier page.</summary>
    public Func<Node, bool> IsContinued { get; init; } = _ => false;

    /// <summary>The table of which a page has some rows.</summary>
    public Func<TableNode, TableNode> WholeOf { get; init; } = table => table;

    /// <summary>Writes the header, the blocks, the footnotes and the footer.</summary>
    public void WriteBody(Document document)
    {
        var (header, footer) =
            (document.Root.State.Get(RunningContent.HeaderKey), document.Root.State.Get(RunningContent.FooterKey));
        var sections = document.Root.Children.Select(block => block.State.Get(SectionBreak.Key));
        if (new[] { header, footer }.Any(each => each is not null && each != new RunningContent(each.Default))
            || sections.Any(section => (section?.Header ?? section?.Footer) is not null))
        {
            markup.Warn("HTML has one header and one footer, so the text of those for particular pages was left out");
        }

        markup.Begin(document);
        WriteRunning("header", header?.Default?.Root.Children);
        Write(document.Root.Children);
        WriteNotes(NotesMet());
        WriteRunning("footer", footer?.Default?.Root.Children);
    }

    public void WriteRunning(string tag, IReadOnlyList<Node>? blocks)
    {
        if (blocks is { Count: > 0 })
        {
            Line(tag, () => Inside(blocks), ("role", $"doc-page{tag}"));
        }
    }

    public void WriteNotes(IEnumerable<(int Number, IReadOnlyList<Node> Blocks)> notes)
    {
        void Items()
        {
            foreach (var (number, blocks) in notes)
            {
                var continues = blocks is [var first, ..] && IsContinued(first);
                var label = markup.Ids.NoteLabels.GetValueOrDefault(number);
                Line(
                    "li",
                    () => Compact(blocks),
                    ("style", label is null ? null : StyleAttributes.Join(("list-style-type", $"'{label} '"))),
                    continues ? ("class", markup.ClassOf("continued")) : ("id", markup.Ids.OfNote(number)));
            }
        }

        if (notes.FirstOrDefault().Number is > 0 and var start)
        {
            Line(
                "section",
                () => markup.Element("ol", Items, ("start", start > 1 ? Markup.Number(start) : null)),
                ("role", "doc-endnotes"),
                ("class", markup.ClassOf("footnotes")));
        }
    }

    public void Write(IEnumerable<Node> blocks)
    {
        var frame = new List<Node>();
        foreach (var block in blocks)
        {
            var placement = block.State.Get(Placement.Key);
            if (frame is [var first, ..] && (first is TableNode || first.State.Get(Placement.Key) != placement))
            {
                WriteFloating(frame);
            }

            if (placement is null)
            {
                Write(block);
            }
            else
            {
                frame.Add(block);
            }
        }

        WriteFloating(frame);
    }

    private void WriteFloating(List<Node> frame)
    {
        if (frame is [var first, ..])
        {
            Line("div", () => frame.ForEach(Write), FloatWriter.Attributes(markup, first.State.Get(Placement.Key)!));
            frame.Clear();
        }
    }

    private void Write(Node node)
    {
        switch (node)
        {
            case HorizontalRuleNode:
                Line("hr", null);
                break;
            case PageBreakNode { EndsColumn: true }:
                Line("div", () => { }, ("style", "break-after: column;"));
                break;
            case PageBreakNode:
                Line("div", () => { }, ("style", "break-after: page;"));
                break;
            case CodeNode code:
                Block(
                    "pre",
                    code,
                    () => markup.Element(
                        "code",
                        () => Code(code),
                        ("class", code.Language is null ? null : $"language-{code.Language}")));
                break;
            case ListNode list:
                new ListWriter(this, markup).Write(list);
                break;
            case TableNode table:
                var rows = new TableWriter(this, markup, markup.StyleOf(WholeOf(table)));
                Block("table", table, () => rows.WriteRows(table), AttributesOf(table));
                break;
            case HeadingNode heading:
                Block($"h{heading.Level}", heading, () => Content(heading));
                break;
            case ElementNode element:
                var tag = element is QuoteNode ? "blockquote" : element.IsTextBlock ? "p" : "div";
                Block(tag, element, () => Content(element));
                break;
            case { TextContent: { Length: > 0 } text }:
                Line("p", () => markup.Text(text));
                break;
        }
    }

    public void Content(ElementNode block)
    {
        if (!block.IsTextBlock)
        {
            Inside(block.Children);
            return;
        }

        Marker(block);
        var text = block.TextContent;
        if (StyleAttributes.HasLooseSpace(text))
        {
            markup.Element("span", () => Inlines.Write(block), ("style", "white-space: pre-wrap;"));
        }
        else
        {
            Inlines.Write(block);
        }

        // A browser gives no height to an empty last line without a break of its own.
        markup.Literal(block.Children.Count == 0 || text.EndsWith('\n') ? "<br/>" : "");
    }

    /// <summary>Leaves out the paragraph around text that is all there is.</summary>
    public void Compact(IReadOnlyList<Node> blocks)
    {
        if (blocks is [ParagraphNode { Direction: Direction.Auto, State.IsEmpty: true } only]
            && StyleAttributes.Of(only) is null)
        {
            Content(only);
        }
        else
        {
            Inside(blocks);
        }
    }

    private static (string, string?)[] AttributesOf(TableNode table)
    {
        var format = table.State.Get(TableFormat.Key);
        return [("data-table-style", format.Style), ("aria-label", format.Title), ("title", format.Description)];
    }

    private string? StyleOf(ElementNode block) =>
        block is TableNode table && markup.StyleOf(WholeOf(table)).OfTable() is { } css
            ? $"{css} {StyleAttributes.Of(block)}".TrimEnd()
            : StyleAttributes.Of(block);

    // A note may hold marks of its own, which add to the list while it is written.
    private IEnumerable<(int Number, IReadOnlyList<Node> Blocks)> NotesMet()
    {
        for (var index = 0; index < Inlines.Notes.Count; index++)
        {
            yield return (index + 1, Inlines.Notes[index].Content.Root.Children);
        }
    }

    private void Inside(IEnumerable<Node> blocks)
    {
        markup.Literal("\n");
        Write(blocks);
    }

    /// <summary>The marker is text, since CSS cannot count as Word does. It fills the hanging indent.</summary>
    private void Marker(ElementNode block)
    {
        if (block.State.Get(BlockNumber.Key) is not { Shown: { } marker } || IsContinued(block))
        {
            return;
        }

        var room = block.State.Get(BlockFormat.Key).FirstLineIndent is { Emu: < 0 } hang ? -hang : (Length?)null;
        var style = room is null
            ? null
            : $"display: inline-block; min-width: {room}; text-indent: 0; white-space: pre;";
        markup.Element(
            "span",
            () => markup.Text($"{marker} "),
            ("data-marker", ""),
            ("style", style),
            ("class", markup.ClassOf("marker")));
    }

    private void Code(CodeNode code)
    {
        foreach (var child in code.Children)
        {
            if (child is CodeHighlightNode { HighlightType: { } kind })
            {
                markup.Element("span", () => markup.Text(child.TextContent), ("class", $"token {kind}"));
            }
            else
            {
                markup.Text(child.TextContent);
            }
        }

        markup.Literal(code.TextContent.EndsWith('\n') ? "\n" : "");
    }

    public void Block(
        string tag,
        ElementNode block,
        Action content,
        params ReadOnlySpan<(string, string?)> attributes)
    {
        var ids = markup.Ids.TakeFor(block);
        var number = block.State.Get(BlockNumber.Key) is { Shown: not null } own ? own : null;
        var contents = block.State.Get(Contents.Key);
        void Body()
        {
            foreach (var id in ids.Skip(1))
            {
                markup.Element("span", () => { }, ("id", id));
            }

            content();
        }

        Line(
            tag,
            Body,
            [
                ("id", ids.FirstOrDefault()),
                .. attributes,
                ("dir", block.Direction switch { Direction.Auto => null, Direction.LeftToRight => "ltr", _ => "rtl" }),
                ("lang", block.State.Get(BlockFormat.Key).Language),
                ("data-style", block.State.Get(ParagraphStyle.NameKey)),
                ("data-scheme", number?.Scheme),
                ("data-level", number is null ? null : Markup.Number(number.Level)),
                ("data-contents", contents is null ? null : contents.Sequence ?? Markup.Number(contents.Depth)),
                ("style", StyleOf(block)),
                ("class", IsContinued(block) ? markup.ClassOf("continued") : null),
            ]);
    }

    public void Line(string tag, Action? content, params ReadOnlySpan<(string, string?)> attributes)
    {
        markup.Element(tag, content, attributes);
        markup.Literal("\n");
    }
}
