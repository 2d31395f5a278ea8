using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>
/// Finds what a file's bookmarks belong to. One that covers a part of one paragraph belongs to those runs, and any
/// other to the paragraph in or before which it starts.
/// </summary>
internal sealed class BookmarkReader
{
    private readonly HashSet<XElement> _parts = [];
    private readonly Dictionary<XElement, List<string>> _names = [];

    /// <summary>Those whose text cannot be quoted: it is in several paragraphs, or inside an equation.</summary>
    public HashSet<string> Long { get; } = new(Formatting.Bookmarks.Comparer);

    /// <summary>The names that a run is in, or that start in a paragraph.</summary>
    public IReadOnlyList<string> On(XElement element) => _names.GetValueOrDefault(element) ?? [];

    public void Read(XElement part)
    {
        if (!_parts.Add(part))
        {
            return;
        }

        var open = new Dictionary<string, Open>();
        var unplaced = new List<string>();
        var runs = new List<XElement>();
        foreach (var element in part.Descendants())
        {
            switch (element.Name.LocalName)
            {
                case "bookmarkStart" when element.Get("name") is { Length: > 0 } name and not "_GoBack"
                    && !name.StartsWith(Word.EntryBookmark, StringComparison.Ordinal):
                    open[element.Get("id") ?? ""] = new Open(name, runs.Count);
                    (ParagraphOf(element) is { } holder ? NamesOf(holder) : unplaced).Add(name);
                    break;
                case "bookmarkEnd" when open.Remove(element.Get("id") ?? "", out var bookmark):
                    Close(bookmark, runs);
                    break;
                case "p" when unplaced.Count > 0:
                    NamesOf(element).AddRange(unplaced);
                    unplaced.Clear();
                    break;
                case "r" when element.Elements().Any(IsShown):
                    runs.Add(element);
                    break;
            }
        }
    }

    private static bool IsShown(XElement part) => part.Name.LocalName
        is "t" or "sym" or "noBreakHyphen" or "softHyphen" or "drawing" or "footnoteReference" or "endnoteReference";

    private static XElement? ParagraphOf(XElement? element) =>
        element?.Ancestors().FirstOrDefault(each => each.Name.LocalName == "p");

    private List<string> NamesOf(XElement element) =>
        _names.TryGetValue(element, out var names) ? names : _names[element] = [];

    private void Close(Open bookmark, List<XElement> runs)
    {
        if (bookmark.FirstRun == runs.Count)
        {
            return;
        }

        var paragraph = ParagraphOf(runs[bookmark.FirstRun]);
        if (runs[bookmark.FirstRun].Ancestors().Any(each => each.Name.LocalName == "oMath"))
        {
            Long.Add(bookmark.Name);
        }

        if (paragraph != ParagraphOf(runs[^1]))
        {
            Long.Add(bookmark.Name);
            return;
        }

        var isPart = ParagraphOf(runs.ElementAtOrDefault(bookmark.FirstRun - 1)) == paragraph
            || runs[^1].AncestorsAndSelf().TakeWhile(each => each != paragraph)
                .SelectMany(each => each.ElementsAfterSelf())
                .Any(later => later.DescendantsAndSelf().Any(IsShown));
        foreach (var run in isPart ? runs[bookmark.FirstRun..] : [])
        {
            NamesOf(run).Add(bookmark.Name);
        }
    }

    private sealed record Open(string Name, int FirstRun);
}
