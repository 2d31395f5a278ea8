using System.Collections.Immutable;
using System.Text;
using Octavo.Input;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Collects the text of one block, and collapses its white space as a browser would.</summary>
internal sealed class InlineBuffer
{
    private readonly List<(Node Node, ImmutableList<ElementNode> Wrappers)> _leaves = [];
    private bool _endsInLooseSpace;

    public bool IsEmpty => _leaves.Count == 0;

    private bool IsAtLineStart => _leaves is [] or [.., (LineBreakNode, _)];

    public void AddText(string text, Look look)
    {
        if (look.KeepsSpaces)
        {
            TextLines.Inlines(text, look.Text("")).ForEach(node => _leaves.Add((node, look.Wrappers)));
            _endsInLooseSpace &= text.Length == 0;
            return;
        }

        var collapsed = new StringBuilder(text.Length);
        var isAfterSpace = _endsInLooseSpace || IsAtLineStart;
        foreach (var character in text)
        {
            var isSpace = character is ' ' or '\t' or '\n' or '\r' or '\f';
            if (!(isSpace && isAfterSpace))
            {
                collapsed.Append(isSpace ? ' ' : character);
            }

            isAfterSpace = isSpace;
        }

        if (collapsed.Length > 0)
        {
            _leaves.Add((look.Text(collapsed.ToString()), look.Wrappers));
            _endsInLooseSpace = isAfterSpace;
        }
    }

    public void Add(Node leaf, Look look)
    {
        if (leaf is LineBreakNode)
        {
            TrimEnd();
        }

        _leaves.Add((leaf, look.Wrappers));
        _endsInLooseSpace = false;
    }

    /// <summary>
    /// Gives the block's children and starts afresh. A last line break only ends its line, so it goes.
    /// </summary>
    public List<Node> Take()
    {
        TrimEnd();
        var nodes = Nest(0, _leaves is [.., (LineBreakNode, _)] ? _leaves.Count - 1 : _leaves.Count, depth: 0);
        _leaves.Clear();
        return nodes;
    }

    private void TrimEnd()
    {
        if (_endsInLooseSpace && _leaves[^1] is (TextNode last, var wrappers))
        {
            _leaves.RemoveAt(_leaves.Count - 1);
            _leaves.AddRange(last.Text.Length > 1 ? [(last with { Text = last.Text[..^1] }, wrappers)] : []);
        }

        _endsInLooseSpace = false;
    }

    private List<Node> Nest(int start, int end, int depth)
    {
        ElementNode? WrapperAt(int index) => _leaves[index].Wrappers.ElementAtOrDefault(depth);
        var nodes = new List<Node>();
        while (start < end)
        {
            var (wrapper, next) = (WrapperAt(start), start + 1);
            while (wrapper is not null && next < end && ReferenceEquals(WrapperAt(next), wrapper))
            {
                next++;
            }

            nodes.Add(
                wrapper is null ? _leaves[start].Node : wrapper with { Children = [.. Nest(start, next, depth + 1)] });
            start = next;
        }

        return nodes;
    }
}
