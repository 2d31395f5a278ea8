using System.Text;

namespace Octavo.Nodes;

/// <summary>A node that holds other nodes.</summary>
public abstract record ElementNode : Node
{
    /// <summary>Takes the children in order; a string is a plain <see cref="TextNode"/>.</summary>
    /// <exception cref="ArgumentNullException">A child, or its text, is null.</exception>
    protected ElementNode(params ReadOnlySpan<Node> children)
    {
        foreach (var child in children)
        {
            if (child is null or TextNode { Text: null })
            {
                throw new ArgumentNullException(nameof(children), $"A child of a {GetType().Name} is null.");
            }
        }

        Children = NodeList.Create(children);
    }

    /// <summary>In document order; empty, never null.</summary>
    public NodeList Children { get; init; }

    /// <summary>What Lexical calls an element's <c>format</c>.</summary>
    public Alignment Alignment { get; init; }

    /// <summary>In levels, from 0.</summary>
    public int Indent { get; init; }

    /// <summary>By default it follows the container or the text.</summary>
    public Direction Direction { get; init; }

    /// <summary>The format of text typed into the element while it has none.</summary>
    public TextFormat TextFormat { get; init; }

    /// <summary>The style of text typed into the element while it has none.</summary>
    public string TextStyle { get; init; } = "";

    /// <inheritdoc/>
    public override bool IsInline => false;

    /// <summary>
    /// Whether the element holds blocks as the root does. Editing never splits it or joins across it.
    /// </summary>
    public virtual bool IsShadowRoot => false;

    /// <summary>Whether the element stays when its last child goes.</summary>
    public virtual bool CanBeEmpty => !IsInline;

    /// <summary>Whether text typed at either end of an inline element goes inside it rather than beside it.</summary>
    public virtual bool AcceptsTextAtEdges => false;

    /// <summary>Whether the indent commands change it: by default, for any block.</summary>
    public virtual bool CanIndent => !IsInline;

    /// <inheritdoc/>
    public override string TextContent
    {
        get
        {
            var text = new StringBuilder();
            AppendText(text);
            return text.ToString();
        }
    }

    /// <summary>
    /// Whether the children are a line of text: true of a paragraph, false of a list or a table cell.
    /// </summary>
    internal virtual bool IsTextBlock => !IsInline && !IsShadowRoot && (Children.Count == 0 || Children[0].IsInline);

    internal TextNode? FirstTextChild
    {
        get
        {
            foreach (var child in Children)
            {
                if (child is TextNode text)
                {
                    return text;
                }
            }

            return null;
        }
    }

    /// <inheritdoc/>
    public virtual bool Equals(ElementNode? other) =>
        ReferenceEquals(this, other)
        || (base.Equals(other)
            && (Alignment, Indent, Direction) == (other.Alignment, other.Indent, other.Direction)
            && Children.Equals(other.Children)
            // Beside text these two mean nothing, and are not stored.
            && ((TextFormat, TextStyle) == (other.TextFormat, other.TextStyle) || FirstTextChild is not null));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), Children.Count);

    /// <summary>The empty block that takes what follows the caret when Enter divides this one.</summary>
    protected internal virtual ElementNode Continuation(bool isAtEnd) => new ParagraphNode { Direction = Direction };

    /// <summary>What Backspace turns this block into when nothing comes before it. Null leaves it as it is.</summary>
    protected internal virtual ElementNode? Collapsed() => null;

    private void AppendText(StringBuilder text)
    {
        var remaining = Children.Count;
        foreach (var child in Children)
        {
            remaining--;
            if (child is not ElementNode element)
            {
                text.Append(child.TextContent);
                continue;
            }

            element.AppendText(text);
            if (!element.IsInline && remaining > 0)
            {
                text.Append("\n\n");
            }
        }
    }
}
