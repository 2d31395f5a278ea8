namespace Octavo.Docx.Reading;

/// <summary>
/// Turns the results of fields into tokens that follow the document, once all of it has been read. A field that could
/// not be worked out stays the text that Word last showed.
/// </summary>
internal static class LiveFields
{
    public static Document In(Document document, HashSet<string> longBookmarks, HashSet<KeptField> locked)
    {
        var leaves = document.Root.EveryNode()
            .Where(node => node.State.Get(KeptField.Key) is not null)
            .ToLookup(node => node.State.Get(KeptField.Key)!);
        if (leaves.Count == 0)
        {
            return document;
        }

        var inBody = Milestone.AllIn(document.Root).SelectMany(block => block.Bookmarks).ToHashSet(Bookmarks.Comparer);
        bool CanBeLive(KeptField field) => new FieldCode(field.Instruction) is { IsLive: true } code
            && !(code.Quotes && locked.Contains(field))
            && (code.Bookmark is not { } name
                || (inBody.Contains(name) && !(code.Quotes && longBookmarks.Contains(name))));

        var live = leaves.Select(group => group.Key).Where(CanBeLive).ToHashSet();
        var root = (RootNode)document.Root.MapEveryNode(node =>
            node is ElementNode element && element.Children.Any(child => child.State.Get(KeptField.Key) is not null)
                ? element with { Children = [.. WithTokens(element.Children, live, leaves)] }
                : node);
        var facts = DocumentFacts.Of(new Document(root, document.Schema));
        return FieldResults.Mapped(facts.Document, node => node is TextNode token ? Settled(token, facts) : node);
    }

    /// <summary>A result becomes one token if it is plain text, all in one place.</summary>
    private static List<Node> WithTokens(NodeList nodes, HashSet<KeptField> live, ILookup<KeptField, Node> leaves)
    {
        var output = new List<Node>();
        for (var index = 0; index < nodes.Count; index++)
        {
            var field = nodes[index].State.Get(KeptField.Key);
            var result = field is not null && live.Remove(field) ? leaves[field].ToList() : [];
            var isWhole = result.Count > 0 && index + result.Count <= nodes.Count
                && nodes[index + result.Count - 1].Key == result[^1].Key;
            if (!isWhole || !result.TrueForAll(leaf => leaf is TextNode { IsSimple: true }))
            {
                output.Add(nodes[index]);
                continue;
            }

            output.Add(((TextNode)result[0]).With(ComputedField.Key, new(field!.Instruction)) with
            {
                Text = string.Concat(result.Select(leaf => leaf.TextContent)),
                Mode = TextMode.Token,
            });
            index += result.Count - 1;
        }

        return output;
    }

    /// <summary>A token has its present result, or goes back to being kept text if it has none.</summary>
    private static TextNode Settled(TextNode token, DocumentFacts facts)
    {
        if (token.State.Get(ComputedField.Key) is null)
        {
            return token;
        }

        var result = facts.ResultOf(token);
        return result == ComputedField.Missing || facts.InCycles.Contains(token.Key)
            ? token.With(ComputedField.Key, null) with { Mode = TextMode.Normal }
            : token.With(KeptField.Key, null) with { Text = result is { Length: > 0 } ? result : token.Text };
    }
}
