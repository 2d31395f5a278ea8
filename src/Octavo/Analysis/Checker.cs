using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Output;
using Octavo.Traversal;
using static System.FormattableString;

namespace Octavo.Analysis;

/// <summary>One check of a document.</summary>
internal sealed class Checker(Document document, CheckRules rules)
{
    private const int ExcerptLength = 40;

    private readonly HeadingFragments<NodeKey> _fragments = HeadingFragments.Of(document);

    private readonly DocumentFacts _facts = DocumentFacts.Of(document);
    private readonly HashSet<string> _bookmarks = Bookmarks.AllIn(document.Root);
    private int? _lastLevel;

    public IEnumerable<Finding> Findings()
    {
        foreach (var (rule, message) in OfWhole())
        {
            yield return new Finding(rule, message, "document", []);
        }

        foreach (var (node, _) in document.RootRef.DepthFirst())
        {
            // What is wrong in a note or a header is reported at the node that holds it.
            var nested = node.Node.Stories().SelectMany(story => story.EveryNode());
            foreach (var (rule, message) in OfBlock(node).Concat(nested.Prepend(node.Node).SelectMany(OfInline)))
            {
                yield return new Finding(rule, message, PlaceOf(node), node.GetPath());
            }
        }
    }

    private static string PlaceOf(NodeRef node)
    {
        if (node.GetPath() is not [var index, ..])
        {
            return "header or footer";
        }

        var text = node.Closest(each => !each.Node.IsInline)!.FirstLeaf.TextContent.Trim().ReplaceLineEndings(" ");
        var excerpt = string.Concat(text.EnumerateRunes().Take(ExcerptLength));
        return Invariant($"block {index + 1}") + (text == "" ? "" : $" (\"{excerpt}{(excerpt == text ? "" : "…")}\")");
    }

    private static bool Nests(Node node) => node is ListNode or TableNode or QuoteNode;

    private IEnumerable<(string Rule, string Message)> OfWhole()
    {
        var (title, words) = (
            DocumentAnalysis.TitleOf(document),
            DocumentAnalysis.TextsOf(document.Root).Sum(Prose.CountWords));
        if (rules.RequireTitle && title is null)
        {
            yield return ("title", "there is no title or first-level heading");
        }

        if (title?.Length > rules.MaxTitleLength)
        {
            yield return ("title", Invariant($"the title is longer than {rules.MaxTitleLength} characters"));
        }

        if (words < rules.MinWords || words > rules.MaxWords)
        {
            yield return ("length", words < rules.MinWords
                ? Invariant($"there are {words} words, and the least is {rules.MinWords}")
                : Invariant($"there are {words} words, and the most is {rules.MaxWords}"));
        }
    }

    private IEnumerable<(string Rule, string Message)> OfBlock(NodeRef node)
    {
        if (node.Node is HeadingNode heading)
        {
            if (rules.HeadingOrder && heading.Level > _lastLevel + 1)
            {
                yield return (
                    "heading-order",
                    Invariant($"a heading of level {heading.Level} follows one of level {_lastLevel}"));
            }

            _lastLevel = heading.Level;
        }

        if (Nests(node.Node) && node.Ancestors.Count(outer => Nests(outer.Node)) == rules.MaxDepth)
        {
            yield return ("depth", Invariant($"lists, tables and quotations nest deeper than {rules.MaxDepth} levels"));
        }

        if (node.Node is ElementNode { IsTextBlock: true, IsInline: false } and not CodeNode
            && node.Descendants<TextNode>()
                .Select(run => run.As<TextNode>())
                .DistinctBy(run => (run.Format, run.Style))
                .Count()
                is var looks
            && looks > rules.MaxLooks)
        {
            yield return (
                "formatting",
                Invariant($"the text has {looks} different looks, and the most is {rules.MaxLooks}"));
        }
    }

    private IEnumerable<(string Rule, string Message)> OfInline(Node node) =>
        node switch
        {
            ImageNode image when rules.RequireAltText && string.IsNullOrWhiteSpace(image.AltText)
                && !ShapeText.IsShapeOrTextBox(image) =>
            [
                ("alt-text", "an image has no alternative text"),
            ],
            LinkNode link when rules.ValidLinks && FaultOf(link.Url) is { } fault =>
            [
                ("link", $"the link \"{link.Url}\" {fault}"),
            ],
            TextNode token when rules.ValidLinks && FaultOf(token) is { } fault => [("reference", fault)],
            _ => [],
        };

    private string? FaultOf(TextNode token)
    {
        // A Word file's reference to nothing keeps its last result.
        var isDangling = token.State.Get(KeptField.Key) is { } kept
            && new FieldCode(kept.Instruction).Bookmark is { } name && !_bookmarks.Contains(name);
        return isDangling || _facts.ResultOf(token) == ComputedField.Missing
            ? "a cross-reference has no target"
            : _facts.InCycles.Contains(token.Key) ? $"the cross-reference \"{token.Text}\" refers to itself"
            : null;
    }

    private string? FaultOf(string url) =>
        url switch
        {
            _ when string.IsNullOrWhiteSpace(url) => "has no address",
            ['#', ..] => _fragments.TryFind(url, out _) || _bookmarks.Contains(Bookmarks.NameIn(url) ?? "")
                ? null
                : "leads to no heading",
            _ when !SafeLinks.IsSafe(url) => "has a scheme that is not allowed",
            _ when url.Any(char.IsWhiteSpace)
                    || (SafeLinks.SchemeOf(url) is not null && !Uri.TryCreate(url, UriKind.Absolute, out _)) =>
                "is not a well-formed address",
            _ => null,
        };
}
