using System.Text;
using Octavo.Nodes;

namespace Octavo.Input;

public sealed record LoadOptions
{
    /// <summary>The node types to read. Nodes of any other type are kept, and shown through their text.</summary>
    public Schema Schema { get; init; } = Schema.Standard;

    /// <summary>The encoding of a file without a byte-order mark. Null detects it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Hears of everything that was guessed or could not be kept, once the document has loaded.</summary>
    public Action<string>? OnWarning { get; init; }

    public long MaxFileBytes { get; init; } = 256 * 1024 * 1024;

    /// <summary>How deeply nodes may nest.</summary>
    public int MaxDepth { get; init; } = 256;
}
