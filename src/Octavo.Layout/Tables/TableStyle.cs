using Octavo.Formatting;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>How a table looks, apart from its content. Rules take no room: they are drawn over the padding.</summary>
internal sealed class TableStyle
{
    private static readonly Color HeaderShade = Color.FromRgb(0xEBEDF0);
    private static readonly Color StripeShade = Color.FromRgb(0xF6F7F9);

    private readonly Inherited _body;
    private readonly Inherited _header;
    private readonly ListMarker? _marker;

    public TableStyle(TableNode table, Inherited parent)
    {
        var format = table.State.Get(TableFormat.Key);
        var inside = BlockStyle.Of(table, parent).Inherited;
        Em = inside.Text.Size;
        Borders = format.Borders ?? TableBorders.All;
        RuleWidth = Borders == TableBorders.None
            ? Length.Zero
            : Length.Min(Length.Max(format.BorderWidth ?? TableFormat.StandardBorderWidth, Length.Zero), Em);
        RuleColor = format.BorderColor ?? TableFormat.StandardBorderColor;
        var (top, right, bottom, left) = format.CellPadding ?? TableFormat.StandardPadding(Em);
        Padding = new Margins(Padded(top), Padded(right), Padded(bottom), Padded(left));
        RepeatsHeader = (format.RepeatHeader ?? true) && parent.Medium != Medium.Pageless;
        IsStriped = table.HasRowStriping;
        RightToLeft = inside.Direction == Direction.RightToLeft;
        Alignment = table.Alignment;

        // A table's alignment is its own place, and narrow cells are not stretched as the body is.
        var spacing = inside.ParagraphSpacing / 2;
        _body = inside with { Alignment = Alignment.None, ParagraphSpacing = spacing, Marker = null };
        _header = _body with { Text = _body.Text with { Bold = true } };
        _marker = inside.Marker;

        static Length Padded(Length side) => Length.Max(side, Length.Zero);
    }

    public Length Em { get; }

    public TableBorders Borders { get; }

    public Length RuleWidth { get; }

    public Color RuleColor { get; }

    public Margins Padding { get; }

    public bool RepeatsHeader { get; }

    public bool IsStriped { get; }

    public bool RightToLeft { get; }

    public Alignment Alignment { get; }

    /// <summary>What a cell inherits. The first carries the marker of a list item that begins with the table.</summary>
    public Inherited For(TableCellNode cell, bool isFirst)
    {
        var inherited = cell.Header == CellHeader.None ? _body : _header;
        return isFirst && _marker is not null ? inherited with { Marker = _marker } : inherited;
    }

    /// <summary>
    /// The colour behind a cell, or behind the place of a missing one, in a row counted from the header.
    /// </summary>
    public Color? ShadeOf(TableCellNode? cell, int bodyRow) =>
        cell?.BackgroundColor is { } css && Color.TryParse(css, out var own) ? own
        : cell is { Header: not CellHeader.None } ? HeaderShade
        : IsStriped && bodyRow % 2 == 1 ? StripeShade
        : null;

    /// <summary>How far from the left of its space a table stands, given the width that it leaves.</summary>
    public Length OffsetIn(Length spare) => Alignment switch
    {
        Alignment.Center => spare / 2,
        Alignment.Left => Length.Zero,
        Alignment.Right => spare,
        _ => (Alignment == Alignment.End) == RightToLeft ? Length.Zero : spare,
    };
}
