using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Finds the places that a page's own links lead to, which become bookmarks.</summary>
internal sealed class BookmarkMarkup(IDocument page)
{
    private readonly HashSet<string> _linked =
    [
        .. page.QuerySelectorAll("a[href^='#']").Select(link => Bookmarks.NameIn(link.GetAttribute("href")!))
            .Concat(page.QuerySelectorAll("[data-instruction]")
                .Select(field => new FieldCode(field.GetAttribute("data-instruction")!).Bookmark))
            .OfType<string>(),
    ];

    /// <summary>The bookmarks that cover just the text in an element.</summary>
    public static ValueList<string>? AroundText(IElement element) =>
        element.GetAttribute("data-bookmarks") is { } names
            ? [.. names.Split(' ', StringSplitOptions.RemoveEmptyEntries)]
            : null;

    /// <summary>The bookmark that an element gives its block. Of two with one name, the first has it.</summary>
    public string? TakeFor(IElement element) =>
        _linked.Count > 0
        && (element.GetAttribute("id") ?? (element.LocalName == "a" ? element.GetAttribute("name") : null)) is { } name
        && _linked.Remove(name)
        && AroundText(element) is null
            ? name
            : null;
}
