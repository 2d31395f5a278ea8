using System.Text;
using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Syntax;
using Octavo.Conversion;

namespace Octavo.Markdown.Reading;

/// <summary>
/// Rewrites the lines that hold only directives, which Markdown takes for text of a paragraph. In a table such a line
/// becomes a row. Elsewhere it joins a neighbour, since its line end would stay behind as a space.
/// </summary>
internal sealed class DirectiveLines
{
    private static readonly MarkdownPipeline Blocks = CreatePipeline();

    private readonly string _source;
    private readonly StringBuilder _result = new();
    private int _done;

    private DirectiveLines(string source) => _source = source;

    public static string Settled(string markdown)
    {
        if (!DirectiveText.In(markdown).Any())
        {
            return markdown;
        }

        var (lines, context) = (new DirectiveLines(markdown), new MarkdownParserContext());
        context.Properties[typeof(DirectiveLines)] = lines;
        MarkdownReader.WithinDepth(() => Markdig.Markdown.Parse(markdown, Blocks, context));
        return lines._result.Append(markdown.AsSpan(lines._done)).ToString();
    }

    // Only Markdig can tell a paragraph's lines from code, and from the marks of the quotes and items around them.
    private static MarkdownPipeline CreatePipeline()
    {
        var builder = MarkdownReader.Syntax();
        builder.BlockParsers.Find<ParagraphBlockParser>()!.Closed += (processor, block) =>
        {
            if (block is ParagraphBlock { Lines: { Count: > 1 } group })
            {
                var lines = (DirectiveLines)processor.Context!.Properties[typeof(DirectiveLines)];
                lines.Settle([.. group.Lines.Take(group.Count).Select(line => new Line(line.Slice))]);
            }
        };

        // The extensions add their parsers as the pipeline is built. Text is not parsed, so tables need no limit yet.
        builder.Extensions.Add(new WithoutInlines());
        return builder.Build();
    }

    private void Settle(Line[] lines)
    {
        var isInTable = false;
        for (int first = 0, next; first < lines.Length; first = next)
        {
            next = first + 1;
            if (!lines[first].IsDirectives)
            {
                isInTable = lines[first].IsRule || (isInTable && lines[first].IsRow);
                continue;
            }

            while (next < lines.Length && lines[next].IsDirectives)
            {
                next++;
            }

            var (before, after) = (lines.ElementAtOrDefault(first - 1), lines.ElementAtOrDefault(next));
            if (lines.ElementAtOrDefault(next + 1) is { IsRule: true })
            {
                // They stand before the header of a table, and so around all of it.
                Part(before, lines[first]);
                Join(lines[first..next]);
                Part(lines[next - 1], after);
                isInTable = false;
            }
            else if (isInTable)
            {
                Array.ForEach(lines[first..next], line => Replace(line.Start, line.End, $"| {line.Text} |"));
                Part(lines[next - 1], after is { IsRow: false } ? after : null);
            }
            else
            {
                Join(after is not null ? lines[first..(next + 1)]
                    : before is { EndsInBreak: false } ? lines[(first - 1)..next]
                    : lines[first..next]);
            }
        }
    }

    private void Join(Line[] lines)
    {
        foreach (var (line, next) in lines.Zip(lines.Skip(1)))
        {
            Replace(line.End, next.Start, "");
        }
    }

    /// <summary>Puts an empty line between two, within the same quotes and items.</summary>
    private void Part(Line? line, Line? next)
    {
        if (line is not null && next is not null)
        {
            Replace(line.End, line.End, _source[line.End..next.Start]);
        }
    }

    private void Replace(int start, int end, string text)
    {
        _result.Append(_source.AsSpan(_done..start)).Append(text);
        _done = end;
    }

    private sealed class WithoutInlines : IMarkdownExtension
    {
        public void Setup(MarkdownPipelineBuilder pipeline) => pipeline.InlineParsers.Clear();

        public void Setup(MarkdownPipeline pipeline, IMarkdownRenderer renderer)
        {
        }
    }

    private sealed class Line(StringSlice slice)
    {
        public string Text { get; } = slice.ToString().Trim(' ', '\t');

        public int Start => End - Text.Length;

        public int End { get; } = slice.Start + slice.AsSpan().TrimEnd(" \t").Length;

        public bool IsDirectives => DirectiveText.IsAll(Text);

        public bool IsRow => Text.Contains('|');

        public bool IsRule => TableRows.IsRule(Text);

        public bool EndsInBreak => Text.EndsWith('\\');
    }
}
