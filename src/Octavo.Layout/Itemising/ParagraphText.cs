using System.Text;
using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Layout.Itemising;

/// <summary>The stretch of a paragraph's text that one inline node gives, and the link that it lies in.</summary>
internal sealed record SourceSpan(Node Node, int Start, int End, string? Link)
{
    /// <summary>False for an element, whose text is covered again by the spans of its children.</summary>
    public bool IsLeaf { get; init; } = true;

    /// <summary>
    /// What a token shows. In the paragraph's text it is one grapheme, as long as the node's own text.
    /// </summary>
    public string? Token { get; init; }

    public bool IsMarked { get; init; }

    /// <summary>Whether it is set as one thing, and not letter by letter.</summary>
    public bool IsAtom =>
        Token is not null || Node is EquationNode || (Node is ImageNode && Node.State.Get(Placement.Key) is null);
}

/// <summary>A paragraph's inline nodes as one string. A text node's offsets are kept, unit for unit.</summary>
internal sealed class ParagraphText : ILineSource
{
    /// <summary>Stands for hidden text and anchors. A control character takes no room and ends no line.</summary>
    public const char Unseen = '\u0001';

    private readonly List<string> _parts = [];
    private readonly Func<TextNode, string?>? _tokenText;
    private readonly Func<Node, Appearance>? _lookOf;
    private int _length;
    private int _marks;
    private Node? _blockEdge;

    /// <param name="nodes">The inline nodes.</param>
    /// <param name="tokenText">What a text node shows in place of its own text, or null.</param>
    /// <param name="lookOf">A leaf's look, which may put it in capitals or hide it.</param>
    public ParagraphText(
        IEnumerable<Node> nodes, Func<TextNode, string?>? tokenText = null, Func<Node, Appearance>? lookOf = null)
    {
        _tokenText = tokenText;
        _lookOf = lookOf;
        foreach (var node in nodes)
        {
            Add(node, link: null);
        }

        Text = _parts.Count == 1 ? _parts[0] : string.Concat(_parts);
    }

    public string Text { get; }

    /// <summary>A span for every node. The leaves are in order, and cover the text.</summary>
    public List<SourceSpan> Spans { get; } = [];

    private char LastCharacter => _parts.Count > 0 ? _parts[^1][^1] : '\n';

    /// <summary>Halves of surrogate pairs that stand alone can be neither shaped nor written out.</summary>
    private static string WellFormed(string text) => text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
        ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))
        : text;

    private static string Capitalised(string text, char before) => string.Create(text.Length, 0, (result, _) =>
    {
        var inWord = char.IsLetterOrDigit(before);
        for (var index = 0; index < text.Length; index++)
        {
            var character = text[index];
            result[index] = inWord ? character : char.ToUpperInvariant(character);
            inWord = char.IsLetterOrDigit(character)
                || (inWord && character is '\'' or '’' or '\u00AD' or (>= '\u0300' and <= '\u036F'));
        }
    });

    private void Add(Node node, string? link)
    {
        if (node is not ElementNode element)
        {
            // Only unknown nodes can put a block inside a line. It gets lines of its own there.
            if (_blockEdge is not null && LastCharacter != '\n')
            {
                Append(_blockEdge, "\n", link);
            }

            _blockEdge = null;
            var field = node.State.IsEmpty ? null : node.State.Get(ComputedField.Key);
            link ??= field?.Code.Bookmark is { } target ? NodeLink.To(target) : null;

            // A field that shows its own text is set as text, and so may wrap.
            var look = _lookOf?.Invoke(node);
            if (look?.IsHidden == true && node is TextNode)
            {
                Append(node, new string(Unseen, node.TextContent.Length), link);
            }
            else if (node is ImageNode && node.State.Get(Placement.Key) is not null)
            {
                Append(node, $"{Unseen}", link);
            }
            else if (node is TextNode { Text.Length: > 0 } own && _tokenText?.Invoke(own) is { } token
                && (field is null || token != own.Text || token == ComputedField.Missing))
            {
                var isInCapitals = field is not null && own.Format.HasFlag(TextFormat.Uppercase);

                // A digit stays with the word before it, and a non-joiner extends a grapheme.
                Append(node, "0".PadRight(own.Text.Length, '\u200C'), link);
                Spans[^1] = Spans[^1] with { Token = isInCapitals ? token.ToUpperInvariant() : token };
            }
            else
            {
                Append(node, Shown(node, look is { Capitals: true } or { SmallCapitals: true }), link);
            }

            return;
        }

        var start = _length;
        link = element is LinkNode anchor and not AutoLinkNode { IsUnlinked: true } ? anchor.Url : link;
        _blockEdge = element.IsInline ? _blockEdge : element;

        // Anchors and optional segments are marks too, but are for the editor to show and not for print.
        var marks = element is MarkNode { Label: null } && !element.State.Get(OptionalSegment.Key) ? 1 : 0;
        _marks += marks;
        foreach (var child in element.Children)
        {
            Add(child, link);
        }

        _marks -= marks;
        _blockEdge = element.IsInline ? _blockEdge : element;
        Spans.Add(new SourceSpan(element, start, _length, link) { IsLeaf = false });
    }

    private void Append(Node node, string text, string? link)
    {
        Spans.Add(new SourceSpan(node, _length, _length + text.Length, link) { IsMarked = _marks > 0 });
        _length += text.Length;
        if (text.Length > 0)
        {
            _parts.Add(text);
        }
    }

    private string Shown(Node node, bool isInCapitals)
    {
        var text = node is ImageNode or EquationNode ? "\uFFFC" : WellFormed(node.TextContent);
        var format = node is TextNode formatted ? formatted.Format : TextFormat.None;
        return isInCapitals || (format & TextFormat.Uppercase) != 0 ? text.ToUpperInvariant()
            : (format & TextFormat.Lowercase) != 0 ? text.ToLowerInvariant()
            : (format & TextFormat.Capitalize) != 0 ? Capitalised(text, LastCharacter)
            : text;
    }
}
