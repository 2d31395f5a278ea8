using Octavo.Behaviors;
using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Analysis;

/// <summary>Measures, checks and summarises documents.</summary>
public static class DocumentAnalysis
{
    private const double WordsAMinute = 238;

    /// <summary>Counts what every story holds. It lays nothing out, so it gives no page count.</summary>
    public static Statistics GetStatistics(this Document document)
    {
        var texts = document.Root.AndStories().SelectMany(TextsOf).ToList();
        var (words, sentences) = (texts.Sum(Prose.CountWords), texts.Sum(text => Prose.Sentences(text).Count()));
        var language = document.Root.State.Get(TextDefaults.Key).Language ?? "en";
        var isEnglish = $"{language}-".StartsWith("en-", StringComparison.OrdinalIgnoreCase)
            && texts.Sum(text => text.Count(char.IsAsciiLetter)) > texts.Sum(text => text.Count(char.IsLetter)) * 0.9;
        var nodes = document.Root.EveryNode().ToList();
        return new Statistics
        {
            Words = words,
            Characters = texts.Sum(text => text.EnumerateRunes().Count()),
            Sentences = sentences,
            Paragraphs = texts.Count,
            ReadingMinutes = Math.Round(words / WordsAMinute, 1),
            Readability =
                isEnglish && sentences > 0
                    ? Math.Round(
                        206.835 - (1.015 * words / sentences) - (84.6 * texts.Sum(Prose.CountSyllables) / words),
                        1)
                    : null,
            Outline =
            [
                .. TableOfContents.HeadingsIn(document.Root).Select(each => new HeadingInfo(each.Level, each.Text)),
            ],
            Images =
            [
                .. nodes.OfType<ImageNode>().Select(image => new ImageInfo(Brief(image.Source), image.AltText)),
            ],
            Links = [.. nodes.OfType<LinkNode>().Select(link => new LinkInfo(link.Url, link.TextContent))],
        };
    }

    /// <summary>What breaks the rules, in document order. No link is followed.</summary>
    public static IReadOnlyList<Finding> Check(this Document document, CheckRules? rules = null) =>
        [.. new Checker(document, rules ?? new()).Findings()];

    /// <summary>The sentences that have most of the document's recurring words, in their own order.</summary>
    public static string Summarize(this Document document, int sentences = 3)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sentences);
        var all = document.RootRef.TextBlocks()
            .Where(block => block.Node is not (HeadingNode or CodeNode))
            .SelectMany(block => Prose.Sentences(block.TextContent))
            .Distinct()
            .Select(text => (Text: text, Words: Prose.Words(text.ToUpperInvariant()).ToHashSet()))
            .ToList();
        var counts = all.SelectMany(sentence => sentence.Words).CountBy(word => word).ToDictionary();

        // A word counts for recurring, but not if it is short or everywhere, as grammar's words are in any language.
        double Weight(string word) =>
            word.Length < 4 ? 0 : Math.Log(counts[word]) * Math.Log((all.Count + 1.0) / counts[word]);
        return string.Join(' ', all.Index()
            .OrderByDescending(each => each.Item.Words.Sum(Weight) / Math.Max(each.Item.Words.Count, 12))
            .Take(sentences)
            .OrderBy(each => each.Index)
            .Select(each => each.Item.Text));
    }

    /// <summary>The title that the document states, or has in the style Title or as its first heading.</summary>
    internal static string? TitleOf(Document document)
    {
        var block = document.Root.Children.FirstOrDefault(each =>
            each is HeadingNode { Level: 1 } || each.State.Get(ParagraphStyle.NameKey) == "Title");
        return new[] { document.Root.State.Get(DocumentInfo.Key).Title, block?.TextContent }
            .FirstOrDefault(title => !string.IsNullOrWhiteSpace(title))?.Trim();
    }

    internal static IEnumerable<string> TextsOf(Node node) =>
        node is ElementNode { IsTextBlock: false } container ? container.Children.SelectMany(TextsOf)
        : node is ElementNode && node.TextContent is var text && !string.IsNullOrWhiteSpace(text) ? [text]
        : [];

    private static string Brief(string source) =>
        source.StartsWith("data:", StringComparison.OrdinalIgnoreCase) ? ImageSource.Brief(source) : source;
}
