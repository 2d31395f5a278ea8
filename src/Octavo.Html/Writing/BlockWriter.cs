using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>Writes blocks as semantic HTML, each on a line of its own.</summary>
internal sealed class BlockWriter(Markup markup)
{
    private bool _isInMain;

    public Markup Markup => markup;

    public InlineWriter Inlines { get; init; } = new(markup);

    /// <summary>Whether a block began on an earlier page.</summary>
    public Func<Node, bool> IsContinued { get; init; } = _ => false;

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

        markup.Ids.Begin(document);
        WriteRunning("header", header?.Default?.Root.Children);
        WriteMain(document.Root.Children);
        WriteNotes(NotesMet());
        WriteRunning("footer", footer?.Default?.Root.Children);
    }

    /// <summary>Links lead only to these blocks. Those of a header or note have keys of another document.</summary>
    public void WriteMain(IEnumerable<Node> blocks)
    {
        _isInMain = true;
        Write(blocks);
        _isInMain = false;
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
                Line(
                    "li",
                    () => Compact(blocks),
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
        foreach (var block in blocks)
        {
            Write(block);
        }
    }

    private void Write(Node node)
    {
        switch (node)
        {
            case HorizontalRuleNode:
                Line("hr", null);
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
                Block("table", table, () => new TableWriter(this, markup).WriteRows(table));
                break;
            case HeadingNode heading:
                Heading(heading);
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

    private void Heading(HeadingNode heading)
    {
        var ids = _isInMain ? markup.Ids.TakeFor(heading) : [];
        void Body()
        {
            foreach (var id in ids.Skip(1))
            {
                markup.Element("span", () => { }, ("id", id));
            }

            Content(heading);
        }

        Block($"h{heading.Level}", heading, Body, ("id", ids.FirstOrDefault()));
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
        params ReadOnlySpan<(string, string?)> attributes) =>
        Line(
            tag,
            content,
            [
                .. attributes,
                ("dir", block.Direction switch { Direction.Auto => null, Direction.LeftToRight => "ltr", _ => "rtl" }),
                ("lang", block.State.Get(BlockFormat.Key).Language),
                ("data-style", block.State.Get(ParagraphStyle.NameKey)),
                ("style", StyleAttributes.Of(block)),
                ("class", IsContinued(block) ? markup.ClassOf("continued") : null),
            ]);

    public void Line(string tag, Action? content, params ReadOnlySpan<(string, string?)> attributes)
    {
        markup.Element(tag, content, attributes);
        markup.Literal("\n");
    }
}
