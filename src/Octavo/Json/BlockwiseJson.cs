using System.Text.Json;
using Octavo.Nodes;

namespace Octavo.Json;

/// <summary>Writes one version of a document after another, serialising only the blocks that have changed.</summary>
internal sealed class BlockwiseJson
{
    private static readonly byte[] Comma = [(byte)','];

    private Dictionary<Node, Block> _written = [];

    /// <summary>How many blocks have been serialised so far.</summary>
    public int SerialisedCount { get; private set; }

    /// <summary>
    /// Fills <paramref name="parts"/> with pieces that add up to what <see cref="LexicalJson.Write"/> writes. Each
    /// step does one block, so that the caller can pause between them.
    /// </summary>
    public IEnumerable<Node> Write(RootNode root, List<ReadOnlyMemory<byte>> parts)
    {
        var written = new Dictionary<Node, Block>(root.Children.Count, ReferenceEqualityComparer.Instance);
        var hasAdditions = false;
        foreach (var node in root.Children)
        {
            var block = written[node] = _written.GetValueOrDefault(node) ?? Serialise(node);
            parts.Add(Comma);
            parts.Add(block.Json);
            hasAdditions |= block.HasAdditions;
            yield return node;
        }

        using var stream = new MemoryStream();
        LexicalJson.Write(root with { Children = [] }, stream, hasAdditions);
        var frame = stream.ToArray();
        var inside = Array.IndexOf(frame, (byte)'[') + 1;
        parts.RemoveRange(0, Math.Min(parts.Count, 1));
        parts.Insert(0, frame.AsMemory(..inside));
        parts.Add(frame.AsMemory(inside..));
        _written = written;
    }

    private Block Serialise(Node node)
    {
        SerialisedCount++;
        using var stream = new MemoryStream();
        using var json = new Utf8JsonWriter(stream, LexicalJson.WriterOptions);
        var writer = new NodeWriter(json);
        writer.Write(node);
        json.Flush();
        return new Block(stream.ToArray(), writer.HasAdditions);
    }

    private sealed record Block(byte[] Json, bool HasAdditions);
}
