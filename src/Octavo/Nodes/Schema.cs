namespace Octavo.Nodes;

/// <summary>The node types that a document can be read with, and the replacements among them. Immutable.</summary>
public sealed partial class Schema
{
    private static readonly Lazy<Dictionary<StateName, StateKey>> OctavoKeys =
        new(() => StandardKeys().ToDictionary(key => key.StoredName));

    private readonly Dictionary<string, Node> _blanks;
    private readonly Dictionary<Type, Func<Node, Node>> _replacements;
    private readonly StateKey[] _keys;

    private Schema(Dictionary<string, Node> blanks, Dictionary<Type, Func<Node, Node>> replacements, StateKey[] keys)
    {
        _keys = keys;
        _blanks = blanks;
        _replacements = replacements;
    }

    /// <summary>Every built-in node type.</summary>
    public static Schema Standard { get; } = new Schema([], [], []).With(
        new RootNode(),
        new ParagraphNode(),
        new HeadingNode(),
        new QuoteNode(),
        new CodeNode(),
        new ListNode(),
        new ListItemNode(),
        new TableNode(),
        new TableRowNode(),
        new TableCellNode(),
        new HorizontalRuleNode(),
        new PageBreakNode(),
        new TextNode(),
        new LineBreakNode(),
        new TabNode(),
        new CodeHighlightNode(),
        new HashtagNode(),
        new MentionNode(),
        new LinkNode(),
        new AutoLinkNode(),
        new MarkNode(),
        new ImageNode()).With(LaterNodes());

    /// <summary>Adds node types, each given as a blank node, whose values serve for fields that a file lacks.</summary>
    public Schema With(params ReadOnlySpan<Node> blanks)
    {
        var all = new Dictionary<string, Node>(_blanks);
        foreach (var blank in blanks)
        {
            if (all.TryGetValue(blank.Type, out var taken) && taken.GetType() != blank.GetType()
                && !LaterNodes().Contains(taken))
            {
                throw new ArgumentException(
                    $"{blank.GetType().Name} and {taken.GetType().Name} both have the type '{blank.Type}'. "
                    + "Override Type, and register a replacement if one is to stand in for the other.");
            }

            all[blank.Type] = blank;
        }

        return new Schema(all, _replacements, _keys);
    }

    /// <summary>Has the values that are loaded under these keys obey their rules, and opens their stories.</summary>
    public Schema Declaring(params ReadOnlySpan<StateKey> keys) => new(_blanks, _replacements, [.. keys, .. _keys]);

    /// <summary>
    /// Has every <typeparamref name="T"/> that is loaded or inserted replaced. Children, text, formats and state carry
    /// over by themselves; <paramref name="replace"/> copies the fields that are the type's own.
    /// </summary>
    public Schema Replacing<T>(Func<T, T> replace)
        where T : Node => new(_blanks, new(_replacements) { [typeof(T)] = node => replace((T)node) }, _keys);

    /// <summary>For reading the fields of one kind of node, whichever class has its type elsewhere.</summary>
    internal static Schema Of(Node blank) => new(new(Standard._blanks) { [blank.Type] = blank }, [], []);

    /// <summary>The keys of Octavo's own features.</summary>
    internal static partial StateKey[] StandardKeys();

    /// <summary>The types that release 0.1 lacked. A program's own node of such a type takes its place.</summary>
    private static partial Node[] LaterNodes();

    internal StateKey? KeyOf(StateName name) => name.IsOctavos
        ? OctavoKeys.Value.GetValueOrDefault(name)
        : Array.Find(_keys, key => key.StoredName.Equals(name));

    internal Node? Blank(string type) => _blanks.GetValueOrDefault(type);

    internal Node Replace(Node node)
    {
        if (_replacements.Count == 0 || !_replacements.TryGetValue(node.GetType(), out var replace))
        {
            return node;
        }

        var replacement = replace(node) with { State = node.State, Key = node.Key, UnknownFields = node.UnknownFields };
        return (node, replacement) switch
        {
            (ElementNode old, ElementNode element) => element with
            {
                Children = old.Children,
                Alignment = old.Alignment,
                Indent = old.Indent,
                Direction = old.Direction,
                TextFormat = old.TextFormat,
                TextStyle = old.TextStyle,
            },
            (TextNode old, TextNode text) => text with
            {
                Text = old.Text,
                Format = old.Format,
                Style = old.Style,
                Mode = old.Mode,
                Detail = old.Detail,
            },
            var (_, other) => other,
        };
    }
}
