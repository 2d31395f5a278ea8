using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>
/// Works out how the cells of a table look: the style's whole table, then the table's own format, then the style's
/// other regions, then each cell's own format.
/// </summary>
internal sealed class TableCascade
{
    private static readonly Length Most = Length.FromInches(22);

    private readonly GridArea _bounds;
    private readonly Dictionary<int, ParagraphStyle?> _texts = [];

    /// <param name="table">The table.</param>
    /// <param name="styles">Those of its document.</param>
    /// <param name="columnCount">How many columns it has.</param>
    /// <param name="em">The size of the text around it.</param>
    public TableCascade(TableNode table, StyleSheet styles, int columnCount, Length em)
    {
        var format = table.State.Get(TableFormat.Key);
        Format = format.BorderWidth > em ? format with { BorderWidth = em } : format;
        Style = styles.TableStyleNamed(Format.Style);
        Edges = (Format.OwnEdges() ?? new()).Over(Style?.PartFor(TableRegion.WholeTable)?.Borders);
        var usual = Style is null ? TableFormat.StandardPadding(em) : Style.CellPadding ?? TableStyle.StandardPadding;
        Padding = Bounded(Format.CellPadding ?? usual);
        Spacing = Bounded(Format.CellSpacing ?? Length.Zero);

        var rowCount = table.Children.Count;
        Regions = Style is null
            ? null
            : new(Format.ShownOptions, rowCount, columnCount, TableFormatting.HeaderRowsOf(table), Style);

        // Cells that stand apart have the inner lines on every side.
        _bounds = Spacing > Length.Zero ? new(-1, -1, int.MaxValue, int.MaxValue) : new(0, 0, rowCount, columnCount);
    }

    public TableFormat Format { get; }

    /// <summary>Null for a table with Octavo's own look.</summary>
    public TableStyle? Style { get; }

    public TableRegions? Regions { get; }

    /// <summary>The table's lines.</summary>
    public BorderSet Edges { get; }

    /// <summary>That of a cell with none of its own.</summary>
    public Margins Padding { get; }

    public Length Spacing { get; }

    /// <param name="cell">The cell; null for a place that a short row leaves empty.</param>
    /// <param name="area">Where it lies.</param>
    public CellAppearance Of(TableCellNode? cell, GridArea area)
    {
        if (cell is null ? Style is not null : CellFormat.LeavesGap(cell))
        {
            return GapAt(area);
        }

        var own = cell?.State.Get(CellFormat.Key);
        var look = new CellAppearance(area, own?.Padding is { } padding ? Bounded(padding) : Padding)
            .Within(_bounds, Edges, EdgeSource.Table);
        look = Regions is null ? look : Styled(look, Regions);
        look = look.Within(area, own?.Borders, EdgeSource.Cell);
        return cell?.BackgroundColor is { } css && Color.TryParse(css, out var shading)
            ? look with { Shading = shading }
            : look;
    }

    private static Length Bounded(Length length) => Length.Min(Length.Max(length, Length.Zero), Most);

    private static Margins Bounded(Margins sides) =>
        new(Bounded(sides.Top), Bounded(sides.Right), Bounded(sides.Bottom), Bounded(sides.Left));

    private CellAppearance GapAt(GridArea area) => new(area, new Margins(Length.Zero))
    {
        IsGap = true,
        Start = area.Left > 0 ? new(Edges.End ?? BorderLine.None, EdgeSource.Gap) : default,
        End = area.Right < _bounds.Right ? new(Edges.Start ?? BorderLine.None, EdgeSource.Gap) : default,
    };

    private CellAppearance Styled(CellAppearance look, TableRegions regions)
    {
        var shading = look.Shading;
        var regionBits = 0;
        foreach (var (region, bounds) in regions.At(look.Area))
        {
            if (regions.Style.PartFor(region) is { } part)
            {
                var lines = region == TableRegion.WholeTable ? null : part.Borders;
                look = look.Within(bounds, lines, EdgeSource.Cell);
                shading = part.Shading ?? shading;
                regionBits |= part.Text is null ? 0 : 1 << (int)region;
            }
        }

        return look with { Shading = shading, Text = TextIn(regionBits) };
    }

    private ParagraphStyle? TextIn(int regionBits)
    {
        if (!_texts.TryGetValue(regionBits, out var text))
        {
            foreach (var region in Enum.GetValues<TableRegion>().Where(each => (regionBits & (1 << (int)each)) != 0))
            {
                var layer = Style!.PartFor(region)!.Text!;
                text = text is null ? layer : layer.Over(text);
            }

            _texts[regionBits] = text;
        }

        return text;
    }
}
