using System.Runtime.CompilerServices;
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
    /// <summary>The name of a repeat's item itself.</summary>
    public const string Item = "this";

    // A list is asked for on every key of a search, so only the blocks that have changed are read again.
    private static readonly ConditionalWeakTable<Node, Node[]> Tokens = [];

    public bool IsDirective => Token.State.Get(Directive.Key) is not null;

    public bool IsList => Token.State.Get(Directive.Key)?.Kind == DirectiveKind.Each;

    public bool IsField => Token.State.Get(Field.Key) is not null;

    public bool IsItem => Name == Item;

    /// <summary>One for each token and each placeholder in a property, in headers and footers first.</summary>
    public static List<UsedKey> In(Document document, IEnumerable<VariableDefinition> definitions)
    {
        var known = definitions.Select(definition => definition.Name).ToHashSet();
        var keys = new List<UsedKey>();

        // One for each directive that is open: the list whose items are in scope, or null.
        var sections = new Stack<UsedKey?>();
        foreach (var token in TokensOf(document))
        {
            var directive = token.State.Get(Directive.Key);
            if (directive is { Opens: false })
            {
                sections.TryPop(out _);
            }

            var key = Of(token, [.. sections.OfType<UsedKey>()], known);
            if (key is not null)
            {
                keys.Add(key);
            }

            // A use outside a repeat says nothing of a bare key inside one: both may well have a "name".
            if (key is not null && key.Path.Contains('.'))
            {
                known.Add(key.Path);
            }

            // What follows the {{else}} of a repeat has no item.
            if (directive is { Opens: true } or { Kind: DirectiveKind.Else })
            {
                sections.Push(key is { IsList: true } ? key : null);
            }
        }

        return keys;
    }

    private static IEnumerable<Node> TokensOf(Document document) => document.Root.Stories()
        .Concat<Node>(document.Root.Children)
        .SelectMany(block => Tokens.GetValue(block, TokensIn))
        .Concat(PropertyPlaceholders.Of(document.Root));

    private static Node[] TokensIn(Node block) =>
    [
        .. block.EveryNode()
            .SelectMany(node => node is TextNode { Mode: TextMode.Token } ? [node] : PropertyPlaceholders.Of(node)),
    ];

    /// <summary>Null for a token that asks for nothing. The lists around it come innermost first.</summary>
    private static UsedKey? Of(Node token, List<UsedKey> lists, HashSet<string> known)
    {
        var state = token.State;
        var name = state.Get(Directive.Key)?.Name ?? state.Get(Variable.Key)?.Name ?? state.Get(Field.Key)?.Name;
        if (name is Item or ".")
        {
            return lists is [var inner, ..] ? new(Item, $"{inner.Path}.{Item}", inner.Path, token) : null;
        }

        if (name is null or "@number")
        {
            return null;
        }

        var list = lists.Find(each => name.StartsWith($"{each.Name}.", StringComparison.Ordinal))
            ?? lists.FirstOrDefault();
        return list?.Inner(name, token, known) ?? new(name, name, null, token);
    }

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
