using Octavo.Editing;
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
        var isAlike = earlier is not null && changed.OldEnd == changed.NewEnd
            && Enumerable.Range(changed.Start, changed.NewEnd - changed.Start)
                .All(row => TableShape.AreAlike(earlier.RowAt(row), RowAt(row)));
        Shape = isAlike ? earlier!.Shape : new TableShape(table);
        HeaderRows = CountHeaderRows();

        // The regions of a style move when rows come or go, and the text in them may then be of another width.
        Style = earlier is { Style.IsStyled: false } && isAlike
            ? earlier.Style
            : new TableAppearance(table, parent, Shape.ColumnCount);
        var keepsRegions = earlier is not null && Style.Cascade.Regions == earlier.Style.Cascade.Regions;
        isAlike &= keepsRegions;
        Style = isAlike ? earlier!.Style : Style;
        Edges = new TableEdges(table, Shape, Style.Cascade);
        _rows = isAlike && HeaderRows == earlier!.HeaderRows ? earlier._rows : null;

        var isPastSample = isAlike && changed.Start >= ColumnNeeds.SampleRows;
        _given = isPastSample ? earlier!._given : GivenWidths();
        var binding = Style.Fit is ColumnFit.Flexible or ColumnFit.Contents ? new long[_given.Length] : _given;
        var measured = keepsRegions && _given.Contains(0) == earlier!._given.Contains(0) ? earlier._extents : null;
        _extents = binding.Contains(0) || parent.Medium != Medium.Paper ? Measure(content, measured, changed) : null;
        var needs = isAlike && measured is not null ? earlier!._needs : null;
        (_needs, _shared) = isPastSample && HasWidestWordsOf(earlier!, changed)
            ? (earlier!._needs, earlier._shared)
            : (new ColumnNeeds(Shape, binding, _extents, Least, needs, changed), null);
    }

    public TableNode Table { get; }

    public Inherited Parent { get; }

    public TableAppearance Style { get; }

    public TableEdges Edges { get; }

    public TableShape Shape { get; }

    /// <summary>How many rows at the top head the others.</summary>
    public int HeaderRows { get; }

    public Extent Extent => Style.Fit is null || _given.Contains(0)
        ? _needs.Extent
        : _needs.Extent with { Max = Length.Max(_needs.Extent.Min, new Length(_given.Sum())) };

    private bool HasOwnEdges => Style.IsStyled || Style.Cascade.Format.Edges is not null
        || Style.Cascade.Spacing > Length.Zero;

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

    /// <summary>Whether a row shares a page with the next. In Word, its first paragraph says so.</summary>
    public bool KeepsWithNext(int row) => RowAt(row).State.Get(RowFormat.Key).KeepWithNext
        || (Style.IsStyled && RowAt(row).Children is [ElementNode { Children: [var first, ..] }, ..]
            && BlockStyle.Of(first, Parent).Rules.KeepWithNext);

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

        var flipsStripes = Style.IsStyled ? newEnd != end : Style.IsStriped && (newEnd - end) % 2 != 0;
        if (Style.Cascade.Regions?.HeaderRows != later.Style.Cascade.Regions?.HeaderRows)
        {
            return null;
        }

        // A row shares its lines with its neighbours, and which row is the last may have changed.
        if (HasFormats(start, end) || later.HasFormats(start, newEnd) || (newEnd != end && HasOwnEdges))
        {
            start = Math.Max(start - 1, 0);
            end = Math.Min(end + 1, Shape.RowCount);
        }

        return (Shape.ClearBoundary(start, -1), flipsStripes ? Shape.RowCount : Shape.ClearBoundary(end, 1));
    }

    private static long Emu(double? pixels) =>
        pixels is >= 1 ? Length.FromPixels(Math.Min(pixels.Value, WidestColumn)).Emu : 0;

    private Columns ColumnsIn(Length room)
    {
        if (_shared?.Room != room)
        {
            _shared = (room, Placed(room));
        }

        return _shared!.Value.Columns;
    }

    private bool HasFormats(int start, int end) =>
        Enumerable.Range(start - 1, end - start + 2).Any(row => Edges.FormattedRow(row) is not null);

    private Columns Placed(Length space)
    {
        var (before, after) = Overhang();
        var whole = space + before + after;
        var indent = Length.Max(Length.Min(Style.Indent, space - Style.Em), -space);
        var share = Parent.Medium == Medium.Paper ? Style.Cascade.Format.WidthShare : null;
        var columns = Share(share is null ? whole - indent : whole, share);
        var start = indent - before + Style.OffsetIn(whole - columns.Width);

        // Since Word 2013 the outer edge of the first line stands at the margin, and not its middle.
        if (Style is { IsStyled: true, AlignsText: false, StandsAtStart: true, Cascade.Spacing.Emu: 0 }
            && Shape.ColumnCount > 0)
        {
            start += (Edges.BeforeColumn(0, 0)?.Thickness ?? Length.Zero) / 2;
        }

        return columns with { Left = Style.RightToLeft ? space - start - columns.Width : start };
    }

    /// <summary>How far the table's room reaches into the margins.</summary>
    public (Length Before, Length After) Overhang()
    {
        if (!Style.AlignsText || Shape.ColumnCount == 0)
        {
            return default;
        }

        var places = Edges.Across(0);
        Margins PaddingOf(CellAppearance place) => place.IsGap ? Style.Padding : place.Padding;
        return (PaddingOf(places[0]).Left, PaddingOf(places[^1]).Right);
    }

    private Columns Share(Length room, double? share)
    {
        if (Style.Fit is not null)
        {
            return FittedColumns.Of(Style.Cascade.Format, _given, _needs, room);
        }

        if (share is not null && !_given.Contains(0))
        {
            return Columns.Of(FittedColumns.Scaled(_given, (room * share.Value).Emu), areSqueezed: false);
        }

        var columns = _needs.Share(share is null ? room : room * share.Value);
        return Parent.Medium == Medium.Paper ? columns : WithWholeWords(columns, room);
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
                extents[row][index] = ExtentOf(content, cells, index, Edges.Across(row)[Shape[row][index].Left]);
            }
        }

        return extents;
    }

    private Extent ExtentOf(ICellContent content, NodeList cells, int index, CellAppearance look)
    {
        var cell = (TableCellNode)cells[index];
        var format = cell.State.Get(CellFormat.Key);
        var inherited = Style.For(cell, look, isFirst: false);
        var lines = inherited.Text.Size * (1.5 * cell.Children.Count);
        var extent = format.Rotation == TextRotation.None
            ? content.Measure(cells, index, inherited)
            : new(lines, lines);
        var hasWidths = !_given.Contains(0);
        if (Style.Fit is not null && hasWidths && extent.Max == Length.Zero)
        {
            // An empty column that only parts two others may be narrower than its padding.
            return default;
        }

        extent = format.AvoidsWrapping && !hasWidths ? extent with { Min = extent.Max } : extent;
        extent = extent.Plus(look.Padding.Left + look.Padding.Right);
        if (Style.Cascade.Spacing == Length.Zero)
        {
            return extent;
        }

        var (before, after) = TableLines.GapsBeside(this, look.Area);
        return extent.Plus(before + after + look.Start.Thickness + look.End.Thickness);
    }
}
