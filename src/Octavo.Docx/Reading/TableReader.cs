using Octavo.Docx.Vocabulary;
using Octavo.Editing;

namespace Octavo.Docx.Reading;

/// <summary>Reads one table.</summary>
internal sealed class TableReader(Source source, XElement table, Func<XElement, Node[]> contentOf)
{
    private readonly XElement? _own = table.Child("tblPr");
    private readonly WordGrid _grid = new(source, table);
    private readonly Dictionary<int, CellText> _texts = [];

    // Null for a table that Octavo wrote with its own look.
    private WordTableStyle? _style;
    private TableFormat _format = new();
    private int _headerRows;

    private TableStyleOptions Options => WordTables.ReadOptions(_own.Child("tblLook"));

    /// <summary>Null for a table with no cells.</summary>
    public TableNode? Read()
    {
        var id = _own.Child("tblStyle").Get();
        _style = source.Styles.NameOf(id) == Word.TableStyle ? null : source.TableStyles.Use(id);
        var repeated = _grid.Rows.TakeWhile(row => row.Element.Child("trPr").Child("tblHeader").IsOn() == true).Count();
        var showsFirstRow = Options.HasFlag(TableStyleOptions.FirstRow)
            && (_style is null || _style.Layers.Contains(TableRegion.FirstRow));
        _headerRows = repeated == 0 && showsFirstRow ? 1 : repeated;

        var widths = TableWidths.Of(table, _grid, Property, isOurs: _style is null || source.Rules is null);
        _format = (_style is null ? OwnLook() : StyledLook(_style.Stored)) with
        {
            RepeatHeader = repeated < _headerRows ? false : null,
            CellSpacing = WordTables.LengthOf(OfRows("tblCellSpacing")) is { Emu: > 0 } half ? half * 2L : null,
            Indent = WordTables.LengthOf(Property("tblInd")) is { Emu: not 0 } indent ? indent : null,
            Width = widths.Limit,
            WidthPercent = widths.Percent,
            Fit = widths.Fit,
            Title = _own.Child("tblCaption").Get(),
            Description = _own.Child("tblDescription").Get(),
        };
        var isRightToLeft = Property("bidiVisual").IsOn() == true;
        var result = new TableNode([.. _grid.Rows.Select(row => ReadRow(row.Element, row.Cells))])
        {
            ColumnWidths = widths.Columns,
            Alignment = OfRows("jc").Get() switch
            {
                "center" => Alignment.Center,
                "left" or "start" => isRightToLeft ? Alignment.Right : Alignment.Left,
                "right" or "end" => isRightToLeft ? Alignment.Left : Alignment.Right,
                _ => Alignment.None,
            },
            Direction = isRightToLeft ? Direction.RightToLeft : Direction.Auto,
            HasRowStriping = _style is null && Options.HasFlag(TableStyleOptions.BandedRows),
        }.With(_format);
        TableWarnings.Give(source, table, _grid, result);
        return !source.Options.Admits(result) ? throw new DocumentFormatException(source.Options.TooManyCells)
            : _grid.Cells.Any(cell => cell.Elements.Count > 0) ? result
            : null;
    }

    private XElement? Property(string name) => _own.Child(name) ?? FromStyle([TableRegion.WholeTable], "tblPr", name);

    /// <summary>A property that each row may have for itself, as the first has it.</summary>
    private XElement? OfRows(string name) =>
        _grid.Rows.FirstOrDefault().Element.Child("trPr").Child(name) ?? Property(name);

    private XElement? FromStyle(IEnumerable<TableRegion> regions, string group, string name) =>
        LayersIn(regions).Select(layer => layer.Child(group).Child(name)).LastOrDefault(each => each is not null);

    private IEnumerable<XElement> LayersIn(IEnumerable<TableRegion> regions) =>
        _style is null ? [] : regions.SelectMany(region => _style.Layers[region]);

    private TableFormat StyledLook(TableStyle style)
    {
        var usual = style.CellPadding ?? TableStyle.StandardPadding;
        var padding = WordTables.MarginsOf(_own.Child("tblCellMar"), usual);
        return new()
        {
            Style = style.Name,
            StyleOptions = Options == new TableFormat().ShownOptions ? null : Options,
            Edges = WordBorders.Read(_own.Child("tblBorders")),
            CellPadding = padding == usual ? null : padding,
        };
    }

    /// <summary>Lines that are one of Octavo's presets read back as that.</summary>
    private TableFormat OwnLook()
    {
        var margins = _own.Child("tblCellMar");
        var plain = new TableFormat
        {
            CellPadding = margins is null ? null : WordTables.MarginsOf(margins, TableStyle.StandardPadding),
        };
        if (WordBorders.Read(_own.Child("tblBorders")) is not { } edges)
        {
            return plain;
        }

        var line = edges.Top is { Width.Emu: > 0 } top ? top : null;
        var presets = Enum.GetValues<TableBorders>().Select(kind => plain with
        {
            Borders = kind == TableBorders.All ? null : kind,
            BorderWidth = line?.Width == TableFormat.StandardBorderWidth ? null : line?.Width,
            BorderColor = line?.Color == TableFormat.StandardBorderColor ? null : line?.Color,
        });
        return presets.FirstOrDefault(preset => preset.OwnEdges() == edges) ?? plain with { Edges = edges };
    }

    private List<TableRegion> RegionsAt(GridArea area) => _style is null
        ? []
        : [.. new TableRegions(Options, _grid.Rows.Count, _grid.ColumnCount, _headerRows, _style.Stored)
            .At(area)
            .Select(each => each.Region)];

    private TableRowNode ReadRow(XElement row, List<WordCell> cells)
    {
        var regions = cells is [var first, ..] ? RegionsAt(first.Area) : [];
        XElement? Own(string name) => row.Child("trPr").Child(name) ?? FromStyle(regions, "trPr", name);
        var height = Word.Distance(Own("trHeight").Get()) is { Emu: > 0 } length ? length : (Length?)null;
        var rule = Own("trHeight").Get("hRule");
        var format = new RowFormat
        {
            HasExactHeight = height is not null && rule == "exact",
            KeepWithNext = _style is null && TakeFromParagraphs(row, "keepNext"),
        };
        return new TableRowNode([.. cells.Select(cell => ReadCell(cell, row.Child("tblPrEx")))])
        {
            Height = height is null || rule == "auto" ? null : Math.Round(height.Value.Pixels, 2),
        }
            .With(format)
            .With(BlockFormat.Key, new() { KeepTogether = Own("cantSplit").IsOn() == true ? true : null });
    }

    /// <summary>Whether all of a row's paragraphs have a switch, which is then the row's instead.</summary>
    private static bool TakeFromParagraphs(XElement row, string name)
    {
        var switches = row.Children("tc").Elements().Where(each => each.Name.LocalName == "p")
            .Select(paragraph => paragraph.Child("pPr").Child(name))
            .ToList();
        if (switches.Count == 0 || !switches.TrueForAll(each => each.IsOn() == true))
        {
            return false;
        }

        switches.Remove();
        return true;
    }

    /// <param name="cell">The cell.</param>
    /// <param name="exceptions">What its row has in place of the table's properties.</param>
    private TableCellNode ReadCell(WordCell cell, XElement? exceptions)
    {
        var area = cell.Area;
        var isHeaderColumn = _style is null && area.Left == 0 && Options.HasFlag(TableStyleOptions.FirstColumn);
        var blank = new TableCellNode(new ParagraphNode())
        {
            ColumnSpan = area.Right - area.Left,
            RowSpan = area.Bottom - area.Top,
            Header = (area.Top < _headerRows ? CellHeader.Row : 0) | (isHeaderColumn ? CellHeader.Column : 0),
        };
        if (cell.Elements.Count == 0)
        {
            return blank.With(new CellFormat { IsGap = true });
        }

        var regions = RegionsAt(area);
        XElement? Own(string name) => cell.About.Child(name) ?? FromStyle(regions, "tcPr", name);
        var styleShades = regions.Select(region => _style!.Stored.PartFor(region)?.Shading).Any(shade => shade?.A > 0);
        var shading = cell.About.Child("shd") ?? (styleShades ? null : exceptions.Child("shd") ?? _own.Child("shd"));
        var none = styleShades && shading is not null ? Color.Transparent : (Color?)null;
        var usual = _format.CellPadding ?? _style?.Stored.CellPadding ?? TableStyle.StandardPadding;
        var padding = new[] { exceptions.Child("tblCellMar"), FromStyle(regions, "tcPr", "tcMar"), Own("tcMar") }
            .Aggregate(usual, (under, sides) => WordTables.MarginsOf(sides, under));
        var filled = blank with
        {
            Children = [.. ContentOf(cell, regions)],
            BackgroundColor = (WordBorders.ShadingOf(shading) ?? none)?.ToString(),
            VerticalAlignment = Own("vAlign").Get() switch
            {
                "center" => VerticalAlignment.Middle,
                "bottom" => VerticalAlignment.Bottom,
                _ => VerticalAlignment.Top,
            },
        };
        return filled.With(new CellFormat
        {
            Borders = BordersOf(cell, WordBorders.Read(exceptions.Child("tblBorders"))),
            Padding = padding == usual && (_style is not null || Own("tcMar") is null) ? null : padding,
            Rotation = Own("textDirection").Get() switch
            {
                "btLr" or "lr" => TextRotation.Up,
                "tbRl" or "tbRlV" or "rl" or "rlV" => TextRotation.Down,
                _ => TextRotation.None,
            },
            AvoidsWrapping = Own("noWrap").IsOn() == true,
            CollapsesWhenEmpty = Own("hideMark").IsOn() == true,
        });
    }

    private BorderSet? BordersOf(WordCell cell, BorderSet? ofRow)
    {
        var area = cell.Area;
        var own = WordBorders.Read(cell.About.Child("tcBorders"));
        var last = WordBorders.Read(cell.Elements[^1].Child("tcPr").Child("tcBorders"));
        var sides = new BorderSet
        {
            Top = own?.Top ?? (area.Top == 0 ? ofRow?.Top : ofRow?.Between),
            Bottom = last?.Bottom ?? own?.Bottom ?? (area.Bottom == _grid.Rows.Count ? ofRow?.Bottom : ofRow?.Between),
            Start = own?.Start ?? (area.Left == 0 ? ofRow?.Start : ofRow?.BetweenColumns),
            End = own?.End ?? (area.Right == _grid.ColumnCount ? ofRow?.End : ofRow?.BetweenColumns),
        };
        return sides == new BorderSet() ? null : sides;
    }

    private List<Node> ContentOf(WordCell cell, List<TableRegion> regions)
    {
        var regionBits = regions.Sum(region => 1 << (int)region);
        if (!_texts.TryGetValue(regionBits, out var text))
        {
            _texts[regionBits] = text = new CellText(source, LayersIn(regions));
        }

        if (_style is null && source.Rules is null)
        {
            var spacing = source.Looks.Defaults.ParagraphSpacing ?? TextDefaults.StandardParagraphSpacing;
            OwnCellSpacing.Remove(cell.Elements[0], spacing);
        }

        var outer = source.Cell;
        source.Cell = text;
        List<Node> blocks = [.. contentOf(cell.Elements[0])];

        // Word needs a paragraph after a nested table, and gives an empty one no room.
        if (blocks is [.., TableNode, ParagraphNode { Children.Count: 0 } last]
            && last.State.Get(Bookmarks.Key).Count == 0)
        {
            blocks.RemoveAt(blocks.Count - 1);
        }

        // Word does not show text in a cell that continues another, but it is text all the same.
        foreach (var more in cell.Elements.Skip(1).Select(contentOf))
        {
            blocks.AddRange(Array.TrueForAll(more, block => string.IsNullOrWhiteSpace(block.TextContent)) ? [] : more);
        }

        source.Cell = outer;
        return blocks.Count > 0 ? blocks : [new ParagraphNode()];
    }
}
