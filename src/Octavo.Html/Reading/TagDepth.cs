using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Octavo.Html.Reading;

/// <summary>
/// Parses markup, and refuses it as soon as it nests too deeply: going on would take quadratic time, and searching the
/// result would overflow the stack.
/// </summary>
internal static class TagDepth
{
    // The page's own two levels, html and body, do not count.
    private const int PageLevels = 2;

    // Beyond one for each character of the markup.
    private const int SpareCopies = 10_000;

    // Measuring every element would cost more than parsing it.
    private const int Stride = 16;

    public static IHtmlDocument Parse(string html, LoadOptions options)
    {
        var (previous, tags, copies) = ((IElement?)null, 0, 0);
        void OnCreated(IElement element, AngleSharp.Text.TextPosition position)
        {
            // Formatting tags that were left open are copied into every later block, without this being called.
            for (var copy = previous?.FirstElementChild; copy is not null; copy = copy.FirstElementChild)
            {
                copies++;
            }

            // An element has its place only once the next is made.
            if (copies - SpareCopies > html.Length
                || (++tags % Stride == 0 && LevelOf(previous) - PageLevels > options.MaxDepth))
            {
                throw new DocumentFormatException(
                    FormattableString.Invariant($"line {position.Line}: {options.TooDeep}"));
            }

            options.CheckParagraphs(tags);
            previous = element;
        }

        var parser = new HtmlParser(new() { OnCreated = OnCreated, MaximumDepth = int.MaxValue });
        var page = parser.ParseDocument(html);
        CheckWhole(page, options);
        return page;
    }

    private static int LevelOf(IElement? element)
    {
        var level = 0;
        for (; element is not null; element = element.ParentElement)
        {
            level++;
        }

        return level;
    }

    // The parser moves elements to mend tags that overlap.
    private static void CheckWhole(IDocument page, LoadOptions options)
    {
        IElement[] elements = [page.DocumentElement];
        for (var level = 1; elements.Length > 0; level++)
        {
            if (level - PageLevels > options.MaxDepth)
            {
                throw new DocumentFormatException($"<{elements[0].LocalName}>: {options.TooDeep}");
            }

            elements = [.. elements.SelectMany(element => element.ChildNodes.OfType<IElement>())];
        }
    }
}
