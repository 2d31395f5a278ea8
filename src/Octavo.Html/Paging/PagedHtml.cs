using System.Runtime.CompilerServices;
using System.Text;
using Octavo.Conversion;
using Octavo.Formatting;
using Octavo.Html.Paging;
using Octavo.Html.Writing;
using Octavo.Layout;
using Octavo.Layout.Blocks;
using Octavo.Nodes;

namespace Octavo;

/// <summary>A document in a chain, with settings that win over its own.</summary>
public sealed record PagedInput(Document Document, LayoutOptions? Layout = null);

/// <summary>Semantic HTML that is cut where the PDF's pages break.</summary>
public static class PagedHtml
{
    private const Features Lost =
        Features.DropCaps | Features.OwnNodes | Features.Suggestions | Features.Watermarks
        | Features.EmbeddedFonts;

    /// <summary>One well-formed <c>section</c> for each page, made when it is asked for.</summary>
    /// <exception cref="LayoutException">The settings leave no room for text, or a limit is passed.</exception>
    public static IAsyncEnumerable<string> ToPagedHtmlAsync(
        this Document document,
        FontLibrary fonts,
        LayoutOptions? layout = null,
        HtmlOptions? options = null,
        CancellationToken cancellation = default) => ChainAsync([new(document, layout)], fonts, options, cancellation);

    /// <summary>The pages of several documents. Pages and notes are counted through all of them.</summary>
    /// <exception cref="LayoutException">The settings leave no room for text, or a limit is passed.</exception>
    public static async IAsyncEnumerable<string> ChainAsync(
        IEnumerable<PagedInput> inputs,
        FontLibrary fonts,
        HtmlOptions? options = null,
        [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        var markup = new Markup(options ?? new());
        var (pages, notes) = (0, 0);
        foreach (var (input, layout) in inputs)
        {
            Losses.Report(input, "paged HTML", ~Lost, markup.Warn);
            var document = ShownText.WithoutCharacterStyles(FieldResults.WithMarkers(input));
            markup.Begin(document);
            var (slicer, landmarks, notesBefore) = (new PageSlicer(), Landmarks.Of(document), notes);
            int NumberOf(NodeKey mark)
            {
                var number = notesBefore + landmarks.NumberOf(mark, Footnote.Key)!.Value;
                notes = Math.Max(notes, number);
                return number;
            }

            // A plain number counts on through the chain.
            string? LabelOf(TextNode mark) =>
                mark.Text == Markup.Number(NumberOf(mark.Key) - notesBefore) ? null : mark.Text;

            void Warn(LayoutWarning warning) => markup.Warn(warning.Message);
            await foreach (var page in document.PaginateAsync(fonts, layout, int.MaxValue, Warn, cancellation))
            {
                var inlines = new InlineWriter(markup) { NumberOf = mark => NumberOf(mark.Key), LabelOf = LabelOf };
                var writer = new BlockWriter(markup)
                {
                    Inlines = inlines,
                    IsContinued = slicer.IsContinued,
                    WholeOf = slicer.WholeOf,
                };
                Write(writer, page, ++pages, slicer, NumberOf);
                yield return markup.Take();
            }
        }
    }

    /// <summary>Writes the pages of a chain as a whole HTML file in UTF-8, with a small style sheet.</summary>
    /// <exception cref="LayoutException">The settings leave no room for text, or a limit is passed.</exception>
    public static async Task SaveAsync(
        IReadOnlyList<PagedInput> inputs,
        FontLibrary fonts,
        Stream output,
        HtmlOptions? options = null,
        CancellationToken cancellation = default)
    {
        ValueTask WriteAsync(string html) => output.WriteAsync(Encoding.UTF8.GetBytes(html), cancellation);
        var markup = new Markup(options ?? new());
        HtmlPage.Begin(markup, inputs.Count > 0 ? inputs[0].Document : new Document());
        await WriteAsync(markup.Take());
        await foreach (var page in ChainAsync(inputs, fonts, options, cancellation))
        {
            await WriteAsync(page);
        }

        HtmlPage.End(markup);
        await WriteAsync(markup.Take());
    }

    private static void Write(
        BlockWriter writer, Page page, int place, PageSlicer slicer, Func<NodeKey, int> numberOf)
    {
        var markup = writer.Markup;
        var stories = slicer.Slice(page);
        List<Node> In(PageRegion region) =>
            [.. stories.Where(each => each.Key?.Region == region).SelectMany(each => each)];
        var (header, footer) = (In(PageRegion.Header), In(PageRegion.Footer));

        void Content()
        {
            markup.Literal("\n");
            writer.WriteRunning("header", header);
            writer.Write(stories[null]);
            writer.WriteNotes(stories
                .Where(each => each.Key?.Region == PageRegion.Footnote)
                .Select(note => (numberOf(note.Key!.Owner), (IReadOnlyList<Node>)[.. note])));
            writer.WriteRunning("footer", footer);
            if (!header.Concat(footer).Any(ShowsPageNumber))
            {
                // A section that numbers its pages in its own way keeps that; plain numbers count through a chain.
                var label = page.Label == Markup.Number(page.Number) ? Markup.Number(place) : page.Label;
                writer.Line("div", () => markup.Text(label), ("class", markup.ClassOf("page-number")));
            }
        }

        writer.Line("section", Content, ("data-page", Markup.Number(place)), ("class", markup.ClassOf("page")));
    }

    private static bool ShowsPageNumber(Node node) => node is ElementNode element
        ? element.Children.Any(ShowsPageNumber)
        : node.State.Get(PageField.Key) == PageField.Number;
}
