using System.Text;
using Octavo.Nodes;

namespace Octavo;

/// <summary>How a file of any format is read. One that passes a limit is refused with the limit's name.</summary>
public sealed record LoadOptions
{
    /// <summary>The node types to read. Nodes of any other type are kept, and shown through their text.</summary>
    public Schema Schema { get; init; } = Schema.Standard;

    /// <summary>The encoding of a file without a byte-order mark. Null detects it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// Guesses the code page of text that is neither Unicode nor Western. Without it, or when it gives null, the text
    /// is read as Windows-1252.
    /// </summary>
    public Func<ReadOnlyMemory<byte>, Encoding?>? GuessEncoding { get; init; }

    /// <summary>Hears of everything that was guessed or could not be kept, once the document has loaded.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>How large the file may be as it is stored: 256 MB by default.</summary>
    public long MaxFileBytes { get; init; } = 256 * 1024 * 1024;

    /// <summary>How large a DOCX may be once it is unpacked.</summary>
    public long MaxUnzippedBytes { get; init; } = 1024 * 1024 * 1024;

    /// <summary>How deeply nodes may nest.</summary>
    public int MaxDepth { get; init; } = 256;

    /// <summary>How many places the grid of one table may have, counting what its cells span.</summary>
    public int MaxTableCells { get; init; } = 1_000_000;

    internal string TooDeep =>
        FormattableString.Invariant($"nodes nest deeper than the limit of {MaxDepth} levels (MaxDepth)");

    internal string TooManyCells =>
        FormattableString.Invariant($"a table has more than the limit of {MaxTableCells:N0} cells (MaxTableCells)");

    /// <summary>Whether a table's rows times its widest row, or all its spans together, are within the limit.</summary>
    internal bool Admits(TableNode table)
    {
        var (widest, covered) = (0L, 0L);
        foreach (var row in table.Children.OfType<ElementNode>())
        {
            var cells = row.Children.OfType<TableCellNode>().ToList();
            widest = Math.Max(widest, cells.Sum(cell => (long)cell.ColumnSpan));
            covered += cells.Sum(
                cell => Math.Min(cell.ColumnSpan, MaxTableCells) * (long)Math.Min(cell.RowSpan, table.Children.Count));
        }

        return Math.Max(widest * table.Children.Count, covered) <= MaxTableCells;
    }
}
