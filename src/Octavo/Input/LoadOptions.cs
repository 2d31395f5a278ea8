using System.Text;
using Octavo.Input;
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

    /// <summary>How many times its own size a DOCX may unpack to. The first 64 MB are always allowed.</summary>
    public int MaxUnzipRatio { get; init; } = 100;

    /// <summary>How deeply nodes may nest.</summary>
    public int MaxDepth { get; init; } = 256;

    /// <summary>How many places the grid of one table may have, counting what its cells span.</summary>
    public int MaxTableCells { get; init; } = 1_000_000;

    /// <summary>
    /// How many paragraphs, cells or tags a small file of text, Markdown, HTML or DOCX may ask for. A larger file may
    /// have one for every eight of its bytes.
    /// </summary>
    public int MaxParagraphs { get; init; } = 250_000;

    /// <summary>Where the content is to be pasted; null for a file that is opened.</summary>
    internal PasteTarget? PasteTarget { get; init; }

    /// <summary>For what is checked later, as a part of a larger whole.</summary>
    internal static LoadOptions Unlimited { get; } = new() { MaxDepth = JsonText.MaxDepth, IsUnlimited = true };

    /// <summary>How many stories are around what is being read.</summary>
    internal int StoryLevel { get; init; }

    private bool IsUnlimited { get; init; }

    internal string TooDeep =>
        FormattableString.Invariant($"nodes nest deeper than the limit of {MaxDepth} levels (MaxDepth)");

    internal string ValuesTooDeep =>
        FormattableString.Invariant($"values nest deeper than the limit of {MaxDepth} levels (MaxDepth)");

    internal string TooManyCells =>
        FormattableString.Invariant($"a table has more than the limit of {MaxTableCells:N0} cells (MaxTableCells)");

    // In a browser, a message is only its resource key.
    internal static bool IsAboutDepth(System.Text.Json.JsonException error) =>
        error.Message.Contains("maximum configured depth", StringComparison.Ordinal)
        || error.Message.Contains("DepthTooLarge", StringComparison.Ordinal);

    /// <summary>The same, with the room that a file of that size has.</summary>
    internal LoadOptions ForFileOf(long bytes) =>
        this with { MaxParagraphs = (int)Math.Clamp(bytes / 8, MaxParagraphs, int.MaxValue) };

    internal void CheckParagraphs(long count)
    {
        if (count > MaxParagraphs && !IsUnlimited)
        {
            throw new DocumentFormatException(FormattableString.Invariant(
                $"the file has more than the limit of {MaxParagraphs:N0} paragraphs, cells or tags (MaxParagraphs)"));
        }
    }

    /// <summary>
    /// Checks a finished tree. It may be deeper or wider than its file was, since nodes get the parents that they need.
    /// </summary>
    /// <param name="root">The top of the tree.</param>
    /// <param name="onTable">Hears of each table that is within its limit.</param>
    internal void Check(Node root, Action<TableNode>? onTable = null)
    {
        Visit(root, depth: 1);

        void Visit(Node node, int depth)
        {
            if (depth > MaxDepth || (node is TableNode table && !Admits(table)))
            {
                throw new DocumentFormatException(depth > MaxDepth ? TooDeep : TooManyCells);
            }

            if (node is TableNode admitted)
            {
                onTable?.Invoke(admitted);
            }

            var children = node is ElementNode element ? element.Children.AsSpan() : [];
            var isShallow = node is RootNode && depth + 2 <= MaxDepth;
            foreach (var child in isShallow ? PlainParagraphs.LeftOutOf(children) : children)
            {
                Visit(child, depth + 1);
            }

            // A story that is too far down to be opened stays JSON, in which a node takes two levels.
            if (!node.State.IsEmpty && node.State.DepthAroundStories is var levels && depth + (levels / 2) > MaxDepth)
            {
                throw new DocumentFormatException(TooDeep);
            }

            foreach (var story in node.Stories(evenHidden: true))
            {
                Visit(story, depth + 1);
            }
        }
    }

    /// <summary>
    /// Whether a table's rows times its widest row, and all its spans together, are within the limit, and no one cell
    /// takes all of it.
    /// </summary>
    internal bool Admits(TableNode table)
    {
        if (IsUnlimited)
        {
            return true;
        }

        var (widest, covered) = (0L, 0L);
        foreach (var row in table.Children.OfType<ElementNode>())
        {
            var cells = row.Children.OfType<TableCellNode>().ToList();
            if (cells.Exists(cell => cell.ColumnSpan > 1 && cell.ColumnSpan >= MaxTableCells))
            {
                return false;
            }

            widest = Math.Max(widest, cells.Sum(cell => (long)cell.ColumnSpan));
            covered += cells.Sum(
                cell => cell.ColumnSpan * (long)Math.Min(cell.RowSpan, table.Children.Count));
        }

        return Math.Max(widest * table.Children.Count, covered) <= MaxTableCells;
    }
}
