using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>A key that a token of a template asks its data for.</summary>
/// <param name="Name">As it is written.</param>
/// <param name="Path">As definitions name it: <c>items.price</c> for <c>price</c> in a repeat of items.</param>
/// <param name="List">The path of the list whose items have it; null for a key of the record.</param>
/// <param name="Token">The variable, field or opening directive.</param>
internal sealed record UsedKey(string Name, string Path, string? List, Node Token)
{
    // A list is asked for on every key of a search, so only the blocks that have changed are read again.
    private static readonly ConditionalWeakTable<Node, Node[]> Tokens = [];

    public bool IsList => Token.State.Get(Directive.Key)?.Kind == DirectiveKind.Each;

    public bool IsField => Token.State.Get(Field.Key) is not null;

    /// <summary>One for each token, those of the headers and footers first.</summary>
    public static List<UsedKey> In(Document document, IEnumerable<VariableDefinition> definitions)
    {
        var known = definitions.Select(definition => definition.Name).ToHashSet();
        var (keys, lists) = (new List<UsedKey>(), new Stack<UsedKey>());
        var blocks = NestedDocuments.Of(document.Root).Select(story => (Node)story.Root).Concat(document.Root.Children);
        foreach (var token in blocks.SelectMany(block => Tokens.GetValue(block, TokensIn)))
        {
            var directive = token.State.Get(Directive.Key);
            var name = directive?.Name ?? token.State.Get(Variable.Key)?.Name ?? token.State.Get(Field.Key)?.Name;
            if (directive is { Kind: DirectiveKind.Each, Opens: false })
            {
                lists.TryPop(out _);
            }
            else if (name is not (null or "this" or "." or "@number"))
            {
                var key = lists.TryPeek(out var list) ? list.Inner(name, token, known) : new(name, name, null, token);
                keys.Add(key);

                // A use outside a repeat says nothing of a bare key inside one: both may well have a "name".
                if (key.Path.Contains('.'))
                {
                    known.Add(key.Path);
                }

                if (key.IsList)
                {
                    lists.Push(key);
                }
            }
        }

        return keys;
    }

    private static Node[] TokensIn(Node block) =>
        [.. NestedDocuments.EveryNode(block).Where(node => node is TextNode { Mode: TextMode.Token })];

    /// <summary>A key in this repeat is the item's, unless only the record is known to have it.</summary>
    private UsedKey Inner(string name, Node token, HashSet<string> known)
    {
        var prefix = Array.Find([$"{Name}.", "this."], each => name.StartsWith(each, StringComparison.Ordinal)) ?? "";
        var path = $"{Path}.{name[prefix.Length..]}";
        return prefix.Length == 0 && known.Contains(name) && !known.Contains(path)
            ? new(name, name, null, token)
            : new(name, path, Path, token);
    }
}
