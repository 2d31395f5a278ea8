using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>Replaces characters in one text node.</summary>
public sealed record ReplaceText(Point At, string Removed, string Inserted) : Operation
{
    /// <inheritdoc/>
    public override Operation Invert() => new ReplaceText(At, Inserted, Removed);

    /// <inheritdoc/>
    public override Point Map(Point point) => Shift(point, At, Removed.Length, Inserted.Length);

    internal override NodeTree Apply(NodeTree tree)
    {
        var place = tree.Get(At.Key);
        var text = place.Node as TextNode;
        Require((uint)At.Offset <= text?.Text.Length && text.Text.AsSpan(At.Offset).StartsWith(Removed));
        var changed =
            string.Concat(text!.Text.AsSpan(0, At.Offset), Inserted, text.Text.AsSpan(At.Offset + Removed.Length));
        return tree.Replace(place, text with { Text = changed });
    }
}
