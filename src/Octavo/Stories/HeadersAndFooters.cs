using System.Text.RegularExpressions;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>Where pages show their number.</summary>
[Flags]
public enum PageCounters
{
    /// <summary>Neither header nor footer has one.</summary>
    None = 0,

    /// <summary>At the top of the page.</summary>
    Header = 1,

    /// <summary>At the foot of the page.</summary>
    Footer = 2,

    /// <summary>At the top and at the foot.</summary>
    Both = Header | Footer,
}

/// <summary>Switches a document's headers, footers and page counters. A section that has its own keeps them.</summary>
public static partial class HeadersAndFooters
{
    internal static readonly StateKey<RunningContent?> HiddenHeaderKey = HiddenKey("hiddenHeader");
    internal static readonly StateKey<RunningContent?> HiddenFooterKey = HiddenKey("hiddenFooter");

    private static readonly Part[] Parts =
    [
        new(PageCounters.Header, RunningContent.HeaderKey, HiddenHeaderKey),
        new(PageCounters.Footer, RunningContent.FooterKey, HiddenFooterKey),
    ];

    /// <summary>Whether the document's own header or footer is there and switched on.</summary>
    public static bool HasHeadersAndFooters(this Document document) =>
        Parts.Any(part => document.Root.State.Get(part.Shown) is not null);

    /// <summary>Which of the document's default header and footer show a page number.</summary>
    public static PageCounters GetPageCounters(this Document document) => Parts
        .Where(part => document.Root.State.Get(part.Shown)?.Default is { } story && HasNumber(story))
        .Aggregate(PageCounters.None, (all, part) => all | part.Place);

    /// <summary>What is switched off stays in the document, and comes back when it is switched on.</summary>
    public static void ShowHeadersAndFooters(this Transaction tx, bool areShown)
    {
        foreach (var part in Parts)
        {
            var state = tx.Root.MainRoot.Node.State;
            var content = state.Get(part.Shown) ?? state.Get(part.Hidden);
            tx.Root.MainRoot.SetState(part.Shown, areShown ? content ?? new RunningContent() : null);
            tx.Root.MainRoot.SetState(part.Hidden, areShown || content == new RunningContent() ? null : content);
        }
    }

    /// <summary>Adds a line with the page's number, or takes the numbers out. The writer's own text stays.</summary>
    /// <param name="tx">The update.</param>
    /// <param name="places">Where the counters are to be.</param>
    /// <param name="text">The line, in which <c>{page}</c> and <c>{pages}</c> are fields.</param>
    public static void SetPageCounters(this Transaction tx, PageCounters places, string text = "Page {page} of {pages}")
    {
        if (places != PageCounters.None && !tx.Document.HasHeadersAndFooters())
        {
            tx.ShowHeadersAndFooters(true);
        }

        var counter = RunningContent.FromText(text, Alignment.Right).Default!.Root.Children[0];
        foreach (var part in Parts)
        {
            var isWanted = places.HasFlag(part.Place);
            Document? Change(Document? story) =>
                story is null || HasNumber(story) == isWanted ? story
                : isWanted ? WithCounter(story, counter)
                : WithoutNumbers(story, counter);

            if ((tx.Root.MainRoot.Node.State.Get(part.Shown) ?? (isWanted ? new() : null)) is { } content)
            {
                var standard = Change(content.Default ?? (isWanted ? new Document() : null));
                tx.Root.MainRoot.SetState(part.Shown, content with
                {
                    Default = standard,
                    Even = Change(content.Even),

                    // A title page that has no number of its own does not get one.
                    First = isWanted ? content.First : Change(content.First),
                    Pages = [.. content.Pages.Select(page => page with { Content = Change(page.Content)! })],
                });
            }
        }
    }

    internal static bool AreSwitchedOff(NodeState root) => Parts.Any(part => root.Get(part.Hidden) is not null);

    private static StateKey<RunningContent?> HiddenKey(string name) =>
        StateKey.OctavoStories(name, null, RunningContent.Read, RunningContent.Write, new() { HidesStories = true });

    private static IEnumerable<NodeRef> FieldsIn(NodeRef node) =>
        node.Descendants<TextNode>().Where(text => text.Node.State.Get(PageField.Key) is not null);

    private static bool HasNumber(Document story) =>
        FieldsIn(story.RootRef).Any(field => field.Node.State.Get(PageField.Key) == PageField.Number);

    private static Document WithCounter(Document story, Node counter) =>
        story.Root.Children is [] or [ParagraphNode { Children: [] }]
            ? new Document(counter)
            : new Document([.. story.Root.Children, counter]);

    private static Document WithoutNumbers(Document story, Node counter)
    {
        var editor = new Editor().Open(story);
        editor.Update(tx =>
        {
            foreach (var block in tx.Root.TextBlocks().Where(block => FieldsIn(block).Any()).ToList())
            {
                var isCounter = block.TextContent == counter.TextContent;
                var text = new BlockText(block);
                foreach (var phrase in CounterPhrase().Matches(text.Text).Reverse())
                {
                    var end = text.PointAt(phrase.Index + phrase.Length, leansBack: true);
                    RangeRemoval.Remove(tx, text.PointAt(phrase.Index, leansBack: false), end);
                    text = new BlockText(block);
                }

                if (isCounter || !block.TextContent.Any(char.IsLetterOrDigit))
                {
                    block.Clear();
                    if (block.RequiredParent.Length > 1)
                    {
                        block.Remove();
                    }
                }
            }
        });
        return editor.Document;
    }

    /// <summary>The fields with the words that only belong to them, and a dash before them at a line's end.</summary>
    [GeneratedRegex(
        """
        (?<separator>\s*[-–—|·•,]\s*)?
        (\b(page|seite|p[aá]gina|strona|strana|sida|side|sivu|страница|pag\.|p\.|s\.)\s*)?
        \{page\}(\s*(/|\p{L}{1,4})\s*\{pages\})?
        (?(separator)(?=\s*$))
        |\{pages\}
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CounterPhrase();

    private sealed record Part(PageCounters Place, StateKey<RunningContent?> Shown, StateKey<RunningContent?> Hidden);
}
