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

/// <summary>Switches the headers, footers and page counters of a document and all its sections.</summary>
public static partial class HeadersAndFooters
{
    /// <summary>Whether the document or a section has a header or footer that is switched on.</summary>
    public static bool HasHeadersAndFooters(this Document document) =>
        RunningSlot.AllIn(document.RootRef).Exists(slot => slot.Shown is not null);

    /// <summary>Which of the default headers and footers show a page number, in the document or any section.</summary>
    public static PageCounters GetPageCounters(this Document document) => RunningSlot.AllIn(document.RootRef)
        .Where(slot => slot.Shown?.Default is { } story && HasNumber(story))
        .Aggregate(PageCounters.None, (all, slot) => all | PlaceOf(slot));

    /// <summary>What is switched off stays in the document, and comes back when it is switched on.</summary>
    public static void ShowHeadersAndFooters(this Transaction tx, bool areShown)
    {
        foreach (var slot in RunningSlot.AllIn(tx.Root.MainRoot))
        {
            // An empty value says of the root that they are switched on, and of a section that it has none.
            var blank = slot.Owner.Break is null ? new RunningContent() : null;
            var content = slot.Shown ?? slot.Hidden;
            slot.Shown = areShown ? content ?? blank : null;
            slot.Hidden = areShown || content == blank ? null : content;
        }
    }

    /// <summary>Adds a line with the page's number, or takes the numbers out. The writer's own text stays.</summary>
    /// <param name="tx">The update.</param>
    /// <param name="places">Where the counters are to be.</param>
    /// <param name="text">The line, in which <c>{page}</c> and <c>{pages}</c> are fields.</param>
    public static void SetPageCounters(this Transaction tx, PageCounters places, string text = "Page {page} of {pages}")
    {
        var root = tx.Root.MainRoot;
        if (places != PageCounters.None && (!tx.Document.HasHeadersAndFooters() || AreSwitchedOff(root)))
        {
            tx.ShowHeadersAndFooters(true);
        }

        var counter = RunningContent.FromText(text, Alignment.Right).Default!.Root.Children[0];
        var slots = RunningSlot.AllIn(root).FindAll(slot => slot.Owner == root || slot.Shown is not null);
        var withBareFirstPage = slots.FindAll(slot => !NumbersFirstPage(slot.Owner.GetSection()));
        foreach (var slot in slots)
        {
            var isWanted = places.HasFlag(PlaceOf(slot));
            Document? Change(Document? story) =>
                story is null || HasNumber(story) == isWanted ? story
                : isWanted ? WithCounter(story, counter)
                : WithoutNumbers(story, counter);

            RunningContent ChangeAll(RunningContent content, bool leavesFirst) => content with
            {
                Default = Change(content.Default),
                Even = Change(content.Even),
                First = leavesFirst ? content.First : Change(content.First),
                Pages = [.. content.Pages.Select(page => page with { Content = Change(page.Content)! })],
            };

            var shown = slot.Shown;
            if (isWanted && shown?.Default is null)
            {
                shown = (shown ?? new()) with { Default = new() };
            }

            // A title page that has no number does not get one.
            slot.Shown = shown is null ? null : ChangeAll(shown, isWanted && withBareFirstPage.Contains(slot));
            slot.Unused = ChangeAll(slot.Unused, leavesFirst: isWanted);
        }
    }

    internal static bool AreSwitchedOff(NodeRef root) =>
        RunningSlot.AllIn(root).Exists(slot => slot.Hidden is not null);

    private static PageCounters PlaceOf(RunningSlot slot) =>
        slot.Part == RunningPart.Header ? PageCounters.Header : PageCounters.Footer;

    private static bool NumbersFirstPage(NodeRef section) => RunningSlot.Parts
        .Select(section.GetRunningContent)
        .Any(content => (content?.First ?? content?.Default) is { } story && HasNumber(story));

    private static IEnumerable<NodeRef> FieldsIn(NodeRef node) =>
        node.Descendants<TextNode>().Where(text => text.Node.State.Get(PageField.Key) is not null);

    private static bool HasNumber(Document story) =>
        FieldsIn(story.RootRef).Any(field => field.Node.State.Get(PageField.Key) == PageField.Number);

    private static Document WithCounter(Document story, Node counter) =>
        RunningSlot.IsBlank(story) ? new Document(counter) : new Document([.. story.Root.Children, counter]);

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
}
