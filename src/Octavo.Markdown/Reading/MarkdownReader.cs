using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Renderers;
using Markdig.Syntax;

namespace Octavo.Markdown.Reading;

/// <summary>Reads Markdown by way of the HTML that it stands for, since any Markdown may have HTML in it.</summary>
internal static class MarkdownReader
{
    private static readonly MarkdownPipeline Pipeline = Syntax().UseTablesByRow().Build();

    public static MarkdownPipelineBuilder Syntax() => new MarkdownPipelineBuilder()
        .UsePipeTables(new PipeTableOptions { UseHeaderForColumnCount = false })
        .UseTaskLists()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseFootnotes()
        .Use<DollarMath>()
        .UseLimits();

    public static Document Read(string markdown, LoadOptions options)
    {
        markdown = DirectiveLines.Settled(markdown);
        MarkupLimits.CheckSize(markdown, options.ForFileOf(markdown.Length));
        return Document.FromHtml(ToHtml(markdown, Pipeline, options), options);
    }

    public static string ToHtml(string markdown, MarkdownPipeline pipeline, LoadOptions options) => WithinDepth(() =>
    {
        var parsed = Markdig.Markdown.Parse(markdown, pipeline);

        // Markdown requires a header row, so an empty one is how a table says that it has none.
        foreach (var table in parsed.Descendants<Table>().ToList())
        {
            if (table is [TableRow { IsHeader: true } header, _, ..]
                && !header.Descendants<Markdig.Syntax.Inlines.Inline>().Any())
            {
                table.RemoveAt(0);
            }
        }

        if (parsed
                .GetLinkReferenceDefinitions(addGroup: false)
                .Links.Values.OfType<FootnoteLinkReferenceDefinition>()
                .Any(definition => definition.Footnote.Links.Count == 0))
        {
            options.OnWarning?.Invoke("a footnote that nothing refers to was left out");
        }

        // A list of no notes would leave its rule behind.
        if (parsed.LastChild is FootnoteGroup { Count: 0 })
        {
            parsed.RemoveAt(parsed.Count - 1);
        }

        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        pipeline.Setup(renderer);
        renderer.Render(parsed);

        // A style sheet is no part of Markdown's own look, and code cannot hold this text unescaped.
        return html.ToString().Replace("<style", "<style media=\"not all\"", StringComparison.OrdinalIgnoreCase);
    });

    public static T WithinDepth<T>(Func<T> useMarkdig)
    {
        try
        {
            return useMarkdig();
        }
        catch (ArgumentException error) when (error.Message.Contains("depth limit", StringComparison.OrdinalIgnoreCase))
        {
            throw MarkupLimits.TooDeep(error);
        }
    }
}
