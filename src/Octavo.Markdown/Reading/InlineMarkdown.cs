using System.Buffers;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Parsers;
using Octavo.Input;
using Octavo.Nodes;

namespace Octavo.Markdown.Reading;

/// <summary>Reads one paragraph of plain text in which only emphasis, code and links are Markdown.</summary>
internal sealed class InlineMarkdown(LoadOptions options)
{
    private static readonly SearchValues<char> Marks = SearchValues.Create("*_`~[<\\");
    private static readonly MarkdownPipeline Pipeline = CreatePipeline();

    public Node[] Read(string paragraph)
    {
        if (!paragraph.AsSpan().ContainsAny(Marks))
        {
            return [.. TextLines.Inlines(paragraph, new TextNode())];
        }

        // Markdown would drop the spaces that a line is indented with.
        var lines = paragraph.Split('\n')
            .Select(
                line =>
                    string.Concat(
                        line.TakeWhile(char.IsWhiteSpace).Select(space => $"&#{(int)space};")) + line.TrimStart());
        var html = MarkdownReader.ToHtml(string.Join('\n', lines), Pipeline, options).TrimEnd('\n');
        var document = Document.FromHtml($"<div style=\"white-space: pre-wrap\">{html}</div>", options);
        return [.. ((ElementNode)document.Root.Children[0]).Children];
    }

    private static MarkdownPipeline CreatePipeline()
    {
        var builder = new MarkdownPipelineBuilder().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).DisableHtml();
        builder.BlockParsers.Clear();
        builder.BlockParsers.Add(new ParagraphBlockParser { ParseSetextHeadings = false });
        return builder.UseLimits().Build();
    }
}
