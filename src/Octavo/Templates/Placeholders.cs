using System.Text.RegularExpressions;
using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>
/// Finds what is typed between double braces, and makes the variable, directive, field or anchor that it says.
/// </summary>
internal static partial class Placeholders
{
    /// <summary>
    /// The document with its placeholders as nodes, in its stories too; the same object if it has none.
    /// </summary>
    public static Document Recognize(Document document) =>
        Recognize(document.Root) is var root && ReferenceEquals(root, document.Root)
            ? document
            : new Document((RootNode)root, document.Schema);

    /// <summary>The placeholders in a text, in which all that may not be part of one is masked.</summary>
    public static IEnumerable<(int Start, int End, Func<TextNode, Node> InLookOf)> Find(string text)
    {
        foreach (Match match in Braces().Matches(text))
        {
            if (Parse(match.Value) is { } node)
            {
                yield return (match.Index, match.Index + match.Length, look => InLookOf(node, look));
            }
        }
    }

    /// <summary>Whether a node's text can be part of a placeholder. Code is shown as it is typed.</summary>
    public static bool TakesPart(Node node) =>
        node is TextNode run and ({ IsSimple: true } or HashtagNode) && !run.Format.HasFlag(TextFormat.Code);

    /// <summary>What to write where only text can go, so that reading it gives the token back.</summary>
    public static string SourceOf(TextNode token) =>
        token.State.Get(Field.Key) is { Answers.Count: 0 } field ? field.ToString() : token.Text;

    public static TextNode Token<T>(string text, StateKey<T> key, T value) =>
        new(text) { Mode = TextMode.Token, State = NodeState.Empty.With(key, value) };

    public static Node InLookOf(Node node, TextNode look) => node switch
    {
        TextNode text => text with { Format = look.Format, Style = look.Style },
        ElementNode element => element with { Children = [.. element.Children.Select(child => InLookOf(child, look))] },
        _ => node,
    };

    /// <summary>Inserts a token or an anchor in the format in which the writer would now type.</summary>
    public static void InsertInCaretLook(this Transaction tx, Node node) =>
        tx.InsertNodes(InLookOf(node, new TextNode("", tx.Range?.Format ?? default) { Style = tx.Range?.Style ?? "" }));

    /// <summary>Puts a token in the place and the format of another, and the caret after it.</summary>
    public static void ReplaceToken(this Transaction tx, TextNode old, TextNode token)
    {
        if (tx.Find(old.Key) is { } place)
        {
            place.Set(InLookOf(token, old));
            tx.Select(place.End);
        }
    }

    /// <summary>Whether typing a token gives it back, so that it survives in formats that have only text.</summary>
    public static bool CanBeTyped(TextNode token) =>
        Find(SourceOf(token)).ToList() is [(0, var end, var inLookOf)]
        && end == SourceOf(token).Length
        && inLookOf(token).State.Equals(token.State);

    private static Node? Parse(string typed)
    {
        // Word processors put no-break spaces wherever they like.
        var words = typed[2..^2].Replace('\u00A0', ' ').Trim();
        var (name, format) = words.Split(':', 2, StringSplitOptions.TrimEntries) is [var first, var second]
            ? (first, second)
            : (words, "");
        return Directive.Parse(words) is { } directive ? directive.ToNode() with { Text = typed }
            : Field.Parse(words) is { } field ? field.ToNode()
            : name.Equals("ANCHOR", StringComparison.OrdinalIgnoreCase) && format.Length > 0 ? Anchor.Create(format)
            : Name().IsMatch(name)
                ? new Variable(name, format.Length > 0 ? format : null).ToNode() with
                {
                    Text = typed,
                }
            : null;
    }

    private static Node Recognize(Node node)
    {
        node = node.MapStories(story => (RootNode)Recognize(story));
        if (node is not ElementNode element || node is CodeNode or IUnknownNode)
        {
            return node;
        }

        var children = WithTokens([.. element.Children.Select(Recognize)]);
        return children.SequenceEqual(element.Children, ReferenceEqualityComparer.Instance)
            ? element
            : element with { Children = [.. children] };
    }

    private static List<Node> WithTokens(List<Node> nodes)
    {
        if (!nodes.Exists(node => node is TextNode run && run.Text.Contains('{')))
        {
            return nodes;
        }

        var parts = nodes.ConvertAll(node => TakesPart(node) ? node.TextContent : $"{BlockText.Placeholder}");
        var found = new Queue<(int Start, int End, Func<TextNode, Node> InLookOf)>(Find(string.Concat(parts)));
        var (result, start, done) = (new List<Node>(), 0, 0);
        foreach (var (node, part) in nodes.Zip(parts))
        {
            var end = start + part.Length;
            void KeepUpTo(int offset) => result.AddRange(
                done == start && offset == end ? [node]
                : done < offset ? [(TextNode)node with { Text = part[(done - start)..(offset - start)] }]
                : []);

            // A token takes the look of the run that its name starts in, not that of the braces.
            while (found.TryPeek(out var next) && next.Start + 2 < end)
            {
                KeepUpTo(next.Start);
                result.Add(next.InLookOf((TextNode)node));
                done = found.Dequeue().End;
            }

            KeepUpTo(found.TryPeek(out var later) ? Math.Min(later.Start, end) : end);
            (start, done) = (end, Math.Max(done, end));
        }

        return result;
    }

    [GeneratedRegex(@"\{\{[^{}\n\uFFFC]{1,2000}\}\}")]
    private static partial Regex Braces();

    // Any heading of a spreadsheet may be a key. What is only mistyped is then reported as missing, and not printed.
    [GeneratedRegex(@"^\.$|\w")]
    private static partial Regex Name();
}
