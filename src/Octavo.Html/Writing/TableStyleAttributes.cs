using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>
/// The CSS of one table and its cells. HTML has no table styles, so each cell gets what its style comes to.
/// </summary>
internal sealed class TableStyleAttributes
{
    private readonly TableCascade _cascade;
    private readonly Dictionary<NodeKey, GridArea> _areas = [];

    // Each cell by its corners, from which its neighbours find it.
    private readonly Dictionary<(int Row, int Column), TableCellNode> _byTopStart = [];
    private readonly Dictionary<(int Row, int Column), TableCellNode> _byBottomStart = [];
    private readonly Dictionary<(int Row, int Column), TableCellNode> _byTopEnd = [];
    private readonly bool _hasOwnLines;
    private readonly bool _whitensText;

    public TableStyleAttributes(TableNode table, NodeState root)
    {
        var styles = StyleSheet.In(root);
        _whitensText = root.Get(WordRules.Key) is not null;
        var grid = new TableGrid(table);
        _cascade = new(table, styles, grid.ColumnCount, TextDefaults.StandardFontSize);
        _hasOwnLines = IsStyled || _cascade.Edges != new TableFormat().OwnEdges();
        foreach (var (cell, area) in grid.Cells)
        {
            _areas[cell.Key] = area;
            _byTopStart[(area.Top, area.Left)] = cell;
            _byBottomStart[(area.Bottom, area.Left)] = cell;
            _byTopEnd[(area.Top, area.Right)] = cell;
            _hasOwnLines |= cell.State.Get(CellFormat.Key) is { Borders: not null } or { IsGap: true };
        }
    }

    public bool IsStyled => _cascade.Style is not null;

    public string? OfTable()
    {
        var format = _cascade.Format;
        var isSpaced = _cascade.Spacing > Length.Zero;
        return StyleAttributes.Join(
            ("width", format.WidthShare is null ? null : FormattableString.Invariant($"{format.WidthPercent}%")),
            ("table-layout", format.Fit == ColumnFit.Fixed ? "fixed" : null),
            ("margin-inline-start", format.Indent?.ToString()),
            ("border-collapse", isSpaced ? "separate" : _hasOwnLines ? "collapse" : null),
            ("border-spacing", isSpaced ? _cascade.Spacing.ToString() : null),
            ("border-top", isSpaced ? _cascade.Edges.Top?.ToCss() : null),
            ("border-bottom", isSpaced ? _cascade.Edges.Bottom?.ToCss() : null),
            ("border-inline-start", isSpaced ? _cascade.Edges.Start?.ToCss() : null),
            ("border-inline-end", isSpaced ? _cascade.Edges.End?.ToCss() : null));
    }

    public (string Name, string? Value)[] OfCell(TableCellNode cell)
    {
        var format = cell.State.Get(CellFormat.Key);
        var look = _cascade.Of(cell, _areas.GetValueOrDefault(cell.Key));
        var hasPadding = IsStyled || (format.Padding ?? _cascade.Format.CellPadding) is not null;
        var text = look.Text;
        var isOnDark = _whitensText && look.Shading is { A: > 0, IsDark: true };
        var ink = text?.Color ?? (isOnDark ? Color.FromRgb(0xFFFFFF) : null);
        return
        [
            ("background-color", cell.BackgroundColor ?? look.Shading?.ToString()),
            .. _hasOwnLines ? LinesOf(look) : [],
            ("padding", hasPadding ? look.Padding.ToString() : null),
            ("color", ink?.ToString()),
            ("font-family", text?.FontFamily),
            ("font-size", text?.FontSize?.ToString()),
            ("font-weight", text?.Bold == true ? "bold" : IsStyled && cell.Header != CellHeader.None ? "normal" : null),
            ("font-style", text?.Italic == true ? "italic" : null),
            ("text-align", StoredParts.Name(text?.Alignment)),
            ("white-space", format.AvoidsWrapping ? "nowrap" : null),
            ("writing-mode", format.Rotation switch
            {
                TextRotation.Up => "sideways-lr",
                TextRotation.Down => "vertical-rl",
                _ => null,
            }),
        ];
    }

    private (string, string?)[] LinesOf(CellAppearance look)
    {
        if (look.IsGap)
        {
            return [("border", "none")];
        }

        CellAppearance? At(Dictionary<(int, int), TableCellNode> cells, int row, int column) =>
            _cascade.Spacing == Length.Zero && cells.TryGetValue((row, column), out var cell)
                ? _cascade.Of(cell, _areas[cell.Key])
                : null;

        // CSS has another rule for a shared edge, so both cells are given the line that wins by Word's.
        static string Css(CellEdge? first, CellEdge? second) =>
            CellEdge.Shared(first ?? default, second ?? default)?.ToCss() ?? "none";

        var (top, left, bottom, right) = look.Area;
        string[] sides =
        [
            Css(At(_byBottomStart, top, left)?.Bottom, look.Top),
            Css(look.Bottom, At(_byTopStart, bottom, left)?.Top),
            Css(At(_byTopEnd, top, left)?.End, look.Start),
            Css(look.End, At(_byTopStart, top, right)?.Start),
        ];
        return sides.Distinct().Count() == 1
            ? [("border", sides[0])]
            :
            [
                ("border-top", sides[0]),
                ("border-bottom", sides[1]),
                ("border-inline-start", sides[2]),
                ("border-inline-end", sides[3]),
            ];
    }
}
