using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Octavo.Markdown.Reading;

/// <summary>
/// Has Markdig parse a table row by row. Left alone it takes the table for one paragraph, in which each mark nests
/// inside the one before: that takes quadratic time, and soon passes its limit.
/// </summary>
internal static class TableRows
{
    // It serves as the header and the rule above a row, and as the row below.
    private static readonly StringLine Filler = new(new StringSlice("|-|"), 0, 0, 0, NewLine.LineFeed);

    public static MarkdownPipelineBuilder UseTablesByRow(this MarkdownPipelineBuilder builder)
    {
        builder.BlockParsers.Find<ParagraphBlockParser>()!.Closed += (_, block) =>
        {
            if (block is ParagraphBlock { Lines.Count: > 2 } paragraph)
            {
                paragraph.ProcessInlinesBegin += (processor, _) => TakeTable(paragraph, processor);
            }
        };
        builder.DocumentProcessed += PlaceTables;
        return builder;
    }

    /// <summary>Whether a line looks like the one under a table's header.</summary>
    public static bool IsRule(ReadOnlySpan<char> line) =>
        line.Contains('|') && line.Contains('-') && line.Trim("|-: \t").IsEmpty;

    // Markdig alone says what a table is: unless it takes every part for one, it gets the paragraph whole.
    private static void TakeTable(ParagraphBlock paragraph, InlineProcessor processor)
    {
        var lines = paragraph.Lines.Lines?[..paragraph.Lines.Count] ?? [];
        var header = Array.FindIndex(lines, line => line.Slice.AsSpan().Contains('|'));
        if (header < 0 || header + 2 >= lines.Length || !IsRule(lines[header + 1].Slice.AsSpan())
            || Parse([lines[header], lines[header + 1], Filler], paragraph, processor) is not { } table)
        {
            return;
        }

        table.RemoveAt(1);
        for (var index = header + 2; index < lines.Length; index++)
        {
            // A line's end has a meaning of its own, so a row that has one keeps it.
            StringLine[] below = index + 1 < lines.Length ? [Filler] : [];
            if (Parse([Filler, Filler, lines[index], .. below], paragraph, processor) is not [_, var row, ..] part)
            {
                return;
            }

            part.RemoveAt(1);
            table.Add(row);
        }

        table.NormalizeUsingMaxWidth();
        paragraph.SetData(typeof(TableRows), table);
        (paragraph.Lines, paragraph.ProcessInlines) = (header > 0 ? Group(lines[..header]) : default, header > 0);
    }

    // Not sooner, or Markdig would come upon the cells and parse them again.
    private static void PlaceTables(MarkdownDocument document)
    {
        foreach (var container in document.Descendants<ContainerBlock>().Append(document).ToList())
        {
            for (var index = container.Count - 1; index >= 0; index--)
            {
                if (container[index] is ParagraphBlock paragraph && paragraph.GetData(typeof(TableRows)) is Table table)
                {
                    if (paragraph.ProcessInlines)
                    {
                        container.Insert(index + 1, table);
                    }
                    else
                    {
                        container[index] = table;
                    }
                }
            }
        }
    }

    /// <summary>Parses lines apart from the document, as if they stood where a paragraph does.</summary>
    private static Table? Parse(StringLine[] lines, ParagraphBlock place, InlineProcessor processor)
    {
        // Only an item may have check boxes.
        ContainerBlock parent = place.Parent is ListItemBlock item
            ? new ListItemBlock(item.Parser!)
            : new QuoteBlock(place.Parser!);
        var paragraph = new ParagraphBlock { Lines = Group(lines) };
        parent.Add(paragraph);
        processor.ProcessInlineLeaf(paragraph);

        // Every line but the rule is a row.
        return processor.BlockNew is Table table && table.Count == lines.Length - 1 ? table : null;
    }

    private static StringLineGroup Group(StringLine[] lines)
    {
        var group = new StringLineGroup(lines.Length);
        foreach (ref var line in lines.AsSpan())
        {
            group.Add(ref line);
        }

        return group;
    }
}
