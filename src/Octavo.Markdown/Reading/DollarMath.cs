using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax.Inlines;

namespace Octavo.Markdown.Reading;

/// <summary>Reads LaTeX between dollar signs, but not prices, shell variables or placeholders.</summary>
internal sealed class DollarMath : IMarkdownExtension
{
    public void Setup(MarkdownPipelineBuilder pipeline)
    {
        pipeline.InlineParsers.Insert(0, new Parser());
        pipeline.BlockParsers.Insert(0, new FenceParser());
    }

    public void Setup(MarkdownPipeline pipeline, IMarkdownRenderer renderer)
    {
        renderer.ObjectRenderers.Insert(0, new InlineRenderer());
        renderer.ObjectRenderers.Insert(0, new BlockRenderer());
    }

    /// <summary>The first dollar sign that no backslash hides, or -1. Stopping there keeps reading linear.</summary>
    private static int EndIn(ReadOnlySpan<char> text)
    {
        for (var index = 0; index < text.Length; index += text[index] == '\\' ? 2 : 1)
        {
            if (text[index] == '$')
            {
                return index;
            }
        }

        return -1;
    }

    private static bool IsFormula(ReadOnlySpan<char> inner, char before, char after)
    {
        var afterNumber = inner.TrimStart("0123456789.,");
        var isPrice = afterNumber.Length < inner.Length
            && afterNumber is [' ', >= 'a' and <= 'z', >= 'a' and <= 'z', ..];
        return !char.IsWhiteSpace(inner[0]) && (!char.IsWhiteSpace(inner[^1]) || inner.EndsWith(@"\ "))
            && !char.IsAsciiLetterOrDigit(before) && !char.IsAsciiLetterOrDigit(after) && after != '{'
            && !isPrice && !inner.StartsWith("{{") && !inner.Contains('`');
    }

    private static void Write(HtmlRenderer html, string latex, bool isDisplay)
    {
        // In an image's description there is only text.
        var (start, end) = !html.EnableHtmlForInline ? ("", "") : (
            $"<math{(isDisplay ? " display=\"block\"" : "")}><semantics><annotation encoding=\"application/x-tex\">",
            "</annotation></semantics></math>");
        html.Write(start).WriteEscape(latex).Write(end);
    }

    private sealed class Span(string latex, bool isDisplay) : LeafInline
    {
        public string Latex => latex;

        public bool IsDisplay => isDisplay;
    }

    private sealed class Parser : InlineParser
    {
        public Parser() => OpeningCharacters = ['$'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            var text = slice.AsSpan();
            var fence = text.StartsWith("$$") ? 2 : 1;
            var length = EndIn(text[fence..]);
            if (length <= 0 || !text[(fence + length)..].StartsWith(text[..fence]))
            {
                return false;
            }

            var inner = text.Slice(fence, length);
            var after = slice.PeekCharExtra(length + (2 * fence));

            // Backticks inside the signs, as GitHub has them, let a formula touch a word.
            var isQuoted = fence == 1 && inner is ['`', _, .., '`'];
            var isMaths = fence == 2
                ? !inner.IsWhiteSpace() && !char.IsAsciiDigit(after) && !inner.Contains('`')
                : isQuoted || IsFormula(inner, slice.PeekCharExtra(-1), after);
            if (isMaths)
            {
                processor.Inline = new Span(Trimmed(isQuoted ? inner[1..^1] : inner), isDisplay: fence == 2);
                slice.Start += length + (2 * fence);
            }

            return isMaths;
        }

        // A space after a backslash is a command.
        private static string Trimmed(ReadOnlySpan<char> latex) =>
            (latex.EndsWith(@"\ ") ? latex.TrimStart() : latex.Trim()).ToString();
    }

    /// <summary>Opens a block only if the next pair of signs closes it, so a stray pair swallows nothing.</summary>
    private sealed class FenceParser : MathBlockParser
    {
        public override BlockState TryOpen(BlockProcessor processor)
        {
            if (processor.Line.AsSpan().TrimEnd() is not "$$")
            {
                return BlockState.None;
            }

            var rest = processor.Line.Text.AsSpan(processor.Line.End + 1);
            var end = rest.IndexOf("$$");
            var isClosed = end >= 0 && rest[..end].TrimEnd(" \t>") is [.., '\n' or '\r']
                && rest[(end + 2)..].TrimStart(" \t") is [] or ['\n' or '\r', ..];
            return isClosed ? base.TryOpen(processor) : BlockState.None;
        }
    }

    private sealed class InlineRenderer : HtmlObjectRenderer<Span>
    {
        protected override void Write(HtmlRenderer renderer, Span span) =>
            DollarMath.Write(renderer, span.Latex, span.IsDisplay);
    }

    private sealed class BlockRenderer : HtmlObjectRenderer<MathBlock>
    {
        protected override void Write(HtmlRenderer renderer, MathBlock block)
        {
            DollarMath.Write(renderer.Write("<p>"), block.Lines.ToString().Trim(), isDisplay: true);
            renderer.WriteLine("</p>");
        }
    }
}
