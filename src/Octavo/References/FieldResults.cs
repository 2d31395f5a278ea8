using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo;

/// <summary>Writes what fields and numbers show into a copy of a document, for readers that cannot count.</summary>
public static class FieldResults
{
    /// <summary>
    /// A copy in which each field's own text is its present result, so that it reads right as plain text and in stock
    /// Lexical. Page numbers stay as they were. Every node keeps its key.
    /// </summary>
    public static Document UpdateFields(this Document document) =>
        ComputedField.AllIn(document.Root).Any() ? Updated(DocumentFacts.Of(document), onMissing: null) : document;

    /// <summary>A copy in which references to pages have their numbers too.</summary>
    /// <param name="document">The document.</param>
    /// <param name="pageNumbers">Gives each block's page by its key. It is asked only if need be.</param>
    public static Document UpdateFields(
        this Document document, Func<Document, IReadOnlyDictionary<NodeKey, string>> pageNumbers)
    {
        if (!ComputedField.AllIn(document.Root).Any(field => field.Code.Kind == "PAGEREF"))
        {
            return document.UpdateFields();
        }

        var facts = DocumentFacts.Of(document);
        facts.PageOf = pageNumbers(document).GetValueOrDefault;
        return Updated(facts, onMissing: null);
    }

    /// <summary>A reference to nothing says so, as it does on the page.</summary>
    internal static Document Updated(DocumentFacts facts, Action<string>? onMissing) =>
        Mapped(facts.Document, node =>
        {
            if (node is not TextNode token || facts.ResultOf(token) is not { Length: > 0 } text)
            {
                return node;
            }

            if (text == ComputedField.Missing)
            {
                onMissing?.Invoke(ComputedField.MissingWarning);
            }

            return text == token.Text ? token : token with { Text = text };
        });

    /// <summary>A copy in which each numbered block has its marker and its level's indents. Keys are kept.</summary>
    internal static Document WithMarkers(Document document)
    {
        var sheet = StyleSheet.In(document.Root.State);
        var counts = DocumentFacts.CountsIn(document);
        return counts.Count == 0 ? document : Mapped(document, node =>
        {
            if (!counts.TryGetValue(node.Key, out var count) || sheet.NumberOf(node) is not { Shown: null } number)
            {
                return node;
            }

            var under = sheet.FormatUnder(node, sheet.Of(node))!;
            var indents = new BlockFormat { StartIndent = under.StartIndent, FirstLineIndent = under.FirstLineIndent };
            return node.With(BlockFormat.Key, node.State.Get(BlockFormat.Key).Over(indents))
                .With(BlockNumber.Key, number with { Shown = count.Marker });
        });
    }

    internal static Document Mapped(Document document, Func<Node, Node> change) =>
        document.Root.MapEveryNode(change) is RootNode root && !ReferenceEquals(root, document.Root)
            ? new Document(new NodeTree(root, document.Tree.NextKey), document.Schema)
            : document;
}
