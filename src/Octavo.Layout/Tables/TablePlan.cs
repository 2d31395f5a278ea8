using Octavo.Formatting;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>
/// What is decided for a table as a whole: its grid, header and column widths. A plan takes from that of an earlier
/// version all that it measured in the rows that are the same objects.
/// </summary>
internal sealed class TablePlan
{
    private const double WidestColumn = 100_000;

    private readonly long[] _given;
    private readonly Extent[][]? _extents;
    private readonly ColumnNeeds _needs;
    private (Length Room, Columns Columns)? _shared;
    private KeptRows? _rows;

    private TablePlan(TableNode table, Inherited parent, ICellContent content, TablePlan? earlier, NodeRun changed)
    {
        (Table, Parent) = (table, parent);
        Style = earlier?.Style ?? new TableStyle(table, parent);
        var isAlike = earlier is not null && changed.OldEnd == changed.NewEnd
            && Enumerable.Range(changed.Start, changed.NewEnd - changed.Start)
                .All(row => TableShape.AreAlike(earlier.RowAt(row), RowAt(row)));
        Shape = isAlike ? earlier!.Shape : new TableShape(table);
        HeaderRows = CountHeaderRows();
        _rows = isAlike && HeaderRows == earlier!.HeaderRows ? earlier._rows : null;
        var isPastSample = isAlike && changed.Start >= ColumnNeeds.SampleRows;
        _given = isPastSample ? earlier!._given : GivenWidths();
        _extents = _given.Contains(0) || parent.Medium != Medium.Paper
            ? Measure(content, earlier?._extents, changed)
            : null;
        (_needs, _shared) = isPastSample && HasWidestWordsOf(earlier!, changed)
            ? (earlier!._needs, earlier._shared)
            : (new ColumnNeeds(Shape, _given, _extents, Least, isAlike ? earlier!._needs : null, changed), null);
    }

    public TableNode Table { get; }

    public Inherited Parent { get; }

    public TableStyle Style { get; }

    public TableShape Shape { get; }

    /// <summary>How many rows at the top head the others.</summary>
    public int HeaderRows { get; }

    public Extent Extent => _needs.Extent;

    /// <summary>The width of an empty column.</summary>
    private Length Least => Style.Em + Style.Padding.Left + Style.Padding.Right;

    /// <summary>Null for a table that holds anything but rows of cells, as one inside an unknown node may.</summary>
    public static TablePlan? Of(TableNode table, Inherited parent, ICellContent content, TablePlan? earlier)
    {
        if (earlier is not null && ReferenceEquals(earlier.Table, table) && earlier.Parent == parent)
        {
            return earlier;
        }

        var isComparable = earlier is not null && earlier.Parent == parent
            && (earlier.Table with { Children = NodeList.Empty }).Equals(table with { Children = NodeList.Empty });
        var changed = NodeRun.Between(isComparable ? earlier!.Table.Children : NodeList.Empty, table.Children);
        for (var row = changed.Start; row < changed.NewEnd; row++)
        {
            if (table.Children[row] is not TableRowNode cells || !cells.Children.All(cell => cell is TableCellNode))
            {
                return null;
            }
        }

        return new TablePlan(table, parent, content, isComparable ? earlier : null, changed);
    }

    public TableRowNode RowAt(int row) => (TableRowNode)Table.Children[row];

    public KeptRows RowsIn(Length room) => ColumnsIn(room) is var columns && _rows?.Columns.AreAlike(columns) == true
        ? _rows
        : _rows = new KeptRows(columns, Shape.RowCount);

    /// <summary>The rows of this plan that are set differently in a later one; null when all may be.</summary>
    public (int Start, int End)? RowsChangedIn(TablePlan later)
    {
        var (start, end, newEnd) = NodeRun.Between(Table.Children, later.Table.Children);
        if (_shared is not var (room, columns) || !later.ColumnsIn(room).AreAlike(columns)
            || HeaderRows != later.HeaderRows || start < HeaderRows || Parent.Marker is not null
            || (Shape != later.Shape && (Shape.HasRowSpans || later.Shape.HasRowSpans)))
        {
            return null;
        }

        var flipsStripes = Style.IsStriped && (newEnd - end) % 2 != 0;
        return (Shape.ClearBoundary(start, -1), flipsStripes ? Shape.RowCount : Shape.ClearBoundary(end, 1));
    }

    private static long Emu(double? pixels) =>
        pixels is >= 1 ? Length.FromPixels(Math.Min(pixels.Value, WidestColumn)).Emu : 0;

    private Columns ColumnsIn(Length room)
    {
        if (_shared?.Room != room)
        {
            var columns = _needs.Share(room);
            _shared = (room, Parent.Medium == Medium.Paper ? columns : WithWholeWords(columns, room));
        }

        return _shared!.Value.Columns;
    }

    /// <summary>
    /// Widths that were chosen for paper may break words in a window. They then give way to the content's own needs,
    /// and if that is not enough, the padding does too.
    /// </summary>
    private Columns WithWholeWords(Columns given, Length room)
    {
        var count = Shape.ColumnCount;
        var content = new ColumnNeeds(Shape, new long[count], _extents, Least, earlier: null, changed: default);
        if (content.AreMetBy(given))
        {
            return given;
        }

        if (content.Extent.Min <= room)
        {
            return content.Share(room);
        }

        var side = Length.Min(Style.Em / 6, Length.Min(Style.Padding.Left, Style.Padding.Right));
        var saved = Style.Padding.Left + Style.Padding.Right - (side * 2);
        var padded = content.Share(room + (saved * count));
        return padded with
        {
            Edges = [.. padded.Edges.Select((edge, index) => edge - (saved * index))],
            SidePadding = side,
        };
    }

    private int CountHeaderRows()
    {
        var count = Math.Clamp(Table.FrozenRowCount, 0, Shape.RowCount);
        while (count < Shape.RowCount
            && RowAt(count).Children.All(cell => (((TableCellNode)cell).Header & CellHeader.Row) != 0))
        {
            count++;
        }

        return count == Shape.RowCount ? 0 : Shape.ClearBoundary(count, -1);
    }

    private long[] GivenWidths()
    {
        var given = new long[Shape.ColumnCount];
        for (var column = 0; column < Math.Min(given.Length, Table.ColumnWidths?.Count ?? 0); column++)
        {
            given[column] = Emu(Table.ColumnWidths![column]);
        }

        for (var row = 0; row < Math.Min(Shape.RowCount, ColumnNeeds.SampleRows); row++)
        {
            var (areas, cells) = (Shape[row], RowAt(row).Children);
            for (var index = 0; index < areas.Length; index++)
            {
                if (areas[index].Right == areas[index].Left + 1 && given[areas[index].Left] == 0)
                {
                    given[areas[index].Left] = Emu(((TableCellNode)cells[index]).Width);
                }
            }
        }

        return given;
    }

    private bool HasWidestWordsOf(TablePlan earlier, NodeRun changed)
    {
        for (var row = changed.Start; _extents is not null && row < changed.NewEnd; row++)
        {
            for (var index = 0; index < _extents[row].Length; index++)
            {
                if (_extents[row][index].Min != earlier._extents![row][index].Min)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private Extent[][] Measure(ICellContent content, Extent[][]? earlier, NodeRun changed)
    {
        var extents = new Extent[Shape.RowCount][];
        if (earlier is null)
        {
            changed = new NodeRun(0, 0, extents.Length);
        }
        else
        {
            earlier.AsSpan(..changed.Start).CopyTo(extents);
            earlier.AsSpan(changed.OldEnd..).CopyTo(extents.AsSpan(changed.NewEnd));
        }

        for (var row = changed.Start; row < changed.NewEnd; row++)
        {
            var cells = RowAt(row).Children;
            extents[row] = new Extent[cells.Count];
            for (var index = 0; index < cells.Count; index++)
            {
                extents[row][index] = content.Measure(cells, index, Style.For((TableCellNode)cells[index], false))
                    .Plus(Style.Padding.Left + Style.Padding.Right);
            }
        }

        return extents;
    }
}
