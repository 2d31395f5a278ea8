using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Octavo.Markdown.Reading;

/// <summary>Refuses early what Markdig would take quadratic time over before any limit could be checked.</summary>
internal static class MarkupLimits
{
    // Markdig's own limit.
    private const int MostLevels = 128;

    public static MarkdownPipelineBuilder UseLimits(this MarkdownPipelineBuilder builder)
    {
        builder.BlockParsers.Insert(0, new ContainerDepth());
        builder.InlineParsers.Insert(0, new AddressDepth());
        return builder;
    }

    // Markdig nests a paragraph's marks while it pairs them.
    public static DocumentFormatException TooDeep(Exception? cause = null) => new(
        $"lists, quotes or brackets nest deeper than Markdown's fixed limit of {MostLevels} levels, "
            + "or one paragraph has over 10,000 marks of emphasis",
        cause);

    /// <summary>Short rows are filled out to the widest, so a small file can stand for millions of cells.</summary>
    public static void CheckSize(string markdown, LoadOptions options)
    {
        var (rows, columns, isTable, number) = (0L, 0, false, 0);
        var paragraphs = 0L;
        foreach (var line in markdown.AsSpan().EnumerateLines())
        {
            var row = line.Trim(" \t>");
            var cellsBefore = isTable ? rows * columns : 0;
            number++;
            (rows, columns, isTable) = row.Contains('|')
                ? (rows + 1, Math.Max(columns, row.Trim('|').Count('|') + 1), isTable || row.Trim("|-: \t").IsEmpty)
                : (0, 0, false);

            // The line under the header is no row.
            if (isTable && (rows - 1) * columns > options.MaxTableCells)
            {
                throw new DocumentFormatException(
                    FormattableString.Invariant($"line {number}: {options.TooManyCells}"));
            }

            paragraphs += isTable ? (rows * columns) - cellsBefore : row.IsEmpty ? 0 : 1;
        }

        options.CheckParagraphs(paragraphs);
    }

    private sealed class ContainerDepth : BlockParser
    {
        public ContainerDepth() => OpeningCharacters = [.. ">-+*0123456789"];

        public override BlockState TryOpen(BlockProcessor processor)
        {
            var level = 0;
            for (Block? block = processor.CurrentContainer; block?.Parent is not null; block = block.Parent)
            {
                level++;
            }

            return level > MostLevels ? throw TooDeep() : BlockState.None;
        }
    }

    private sealed class AddressDepth : InlineParser
    {
        public AddressDepth() => OpeningCharacters = [']'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            var open = 0;
            foreach (var each in slice.AsSpan()[1..])
            {
                open += each == '(' ? 1 : each == ')' ? -1 : 0;
                if (open <= 0 || char.IsWhiteSpace(each))
                {
                    break;
                }

                if (open > MostLevels)
                {
                    throw TooDeep();
                }
            }

            return false;
        }
    }
}
