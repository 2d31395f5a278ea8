using System.Runtime.InteropServices;
using Octavo.Nodes;

namespace Octavo.Json;

/// <summary>
/// Reads a node by its likeness to one that has been read. Nearly every node of a long document is spelt, byte for
/// byte, like an earlier one but for its text or children, and comparing bytes is far quicker than parsing them.
/// </summary>
internal sealed class Stencils(ReadOnlyMemory<byte> json)
{
    // A miss costs a comparison with each.
    private const int MostOfAKind = 16;

    private readonly List<Stencil> _texts = [];
    private readonly List<Stencil> _blocks = [];
    private readonly List<Node> _runs = [];
    private readonly StringScanner _strings = new();

    /// <summary>Remembers a node, all of whose fields were understood.</summary>
    /// <param name="node">The node.</param>
    /// <param name="whole">Where it is in the file.</param>
    /// <param name="value">Where its <c>text</c> or <c>children</c> are, with the quotes or brackets.</param>
    public void Learn(Node node, Range whole, Range value)
    {
        // Only of these is it certain that no other field depends on the content.
        var type = node.GetType();
        var known = type == typeof(TextNode) ? _texts
            : type == typeof(ParagraphNode) || type == typeof(HeadingNode) ? _blocks
            : null;
        if (known is not { Count: < MostOfAKind } || value.End.Value == 0)
        {
            return;
        }

        var (head, tail) = (json[whole.Start..(value.Start.Value + 1)], json[(value.End.Value - 1)..whole.End]);
        if (!known.Exists(each => head.Span.SequenceEqual(each.Head) && tail.Span.SequenceEqual(each.Tail)))
        {
            known.Add(new Stencil(head.ToArray(), tail.ToArray(), node));
        }
    }

    /// <summary>
    /// Reads the nodes that follow one which ends at an offset, while they fit. Returns where it stopped.
    /// </summary>
    public int ReadFollowing(int end, List<Node> nodes)
    {
        var bytes = json.Span;
        for (var at = end; Skip(bytes, ref at, ',') && Read(bytes, ref at) is { } node;)
        {
            nodes.Add(node);
            end = at;
        }

        return end;
    }

    private static bool Skip(ReadOnlySpan<byte> bytes, ref int at, char mark)
    {
        SkipSpace(bytes, ref at);
        var isThere = at < bytes.Length && bytes[at] == mark;
        at += isThere ? 1 : 0;
        SkipSpace(bytes, ref at);
        return isThere;
    }

    private static void SkipSpace(ReadOnlySpan<byte> bytes, ref int at)
    {
        while (at < bytes.Length && bytes[at] is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t')
        {
            at++;
        }
    }

    private Node? Read(ReadOnlySpan<byte> bytes, ref int at) =>
        (Node?)ReadBlock(bytes, ref at) ?? ReadText(bytes, ref at);

    private ElementNode? ReadBlock(ReadOnlySpan<byte> bytes, ref int at)
    {
        var (start, end, isWhole) = (0, 0, false);
        foreach (var stencil in CollectionsMarshal.AsSpan(_blocks))
        {
            if (!bytes[at..].StartsWith(stencil.Head))
            {
                continue;
            }

            if (start != at + stencil.Head.Length)
            {
                start = end = at + stencil.Head.Length;
                isWhole = ReadRuns(bytes, ref end);
            }

            if (isWhole && bytes[end..].StartsWith(stencil.Tail))
            {
                at = end + stencil.Tail.Length;
                return (ElementNode)stencil.Node with { Children = NodeList.Create(CollectionsMarshal.AsSpan(_runs)) };
            }
        }

        return null;
    }

    private bool ReadRuns(ReadOnlySpan<byte> bytes, ref int at)
    {
        _runs.Clear();
        SkipSpace(bytes, ref at);
        while (ReadText(bytes, ref at) is { } run)
        {
            _runs.Add(run);
            if (!Skip(bytes, ref at, ','))
            {
                return true;
            }
        }

        return _runs.Count == 0;
    }

    private TextNode? ReadText(ReadOnlySpan<byte> bytes, ref int at)
    {
        foreach (var stencil in CollectionsMarshal.AsSpan(_texts))
        {
            if (!bytes[at..].StartsWith(stencil.Head))
            {
                continue;
            }

            var start = at + stencil.Head.Length;
            var text = _strings.Read(bytes, start, out var end);
            if (bytes[end..].StartsWith(stencil.Tail))
            {
                at = end + stencil.Tail.Length;
                return (TextNode)stencil.Node with { Text = text };
            }
        }

        return null;
    }

    private sealed record Stencil(byte[] Head, byte[] Tail, Node Node);
}
