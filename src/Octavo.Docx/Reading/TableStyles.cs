using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>A table style with all that it inherits.</summary>
/// <param name="Stored">As the document keeps it.</param>
/// <param name="Layers">For each region, the elements that hold its properties, the most basic first.</param>
internal sealed record WordTableStyle(TableStyle Stored, ILookup<TableRegion, XElement> Layers);

/// <summary>The table styles of a Word file.</summary>
internal sealed class TableStyles(Source source, XElement? styles)
{
    private readonly OrderedDictionary<string, WordTableStyle> _used = [];

    private readonly string _defaultId = styles.Children("style")
        .LastOrDefault(style => style.Get("type") == "table" && Word.IsOn(style.Get("default") ?? "0"))
        .Get("styleId") ?? "";

    /// <summary>Those that the tables so far have named, unless they are built in.</summary>
    public ValueList<TableStyle> Used =>
        [.. _used.Values.Select(style => style.Stored).Where(style => !TableStyle.BuiltIn.Contains(style))];

    /// <summary>The style that a table names, or else the file's default one.</summary>
    public WordTableStyle Use(string? id)
    {
        id = source.Styles.Chain(id) is [_, ..] ? id! : _defaultId;
        if (!_used.TryGetValue(id, out var style))
        {
            _used[id] = style = Read(source.Styles.Chain(id));
        }

        return style;
    }

    private static IEnumerable<(TableRegion Region, XElement Layer)> LayersOf(XElement style) =>
        style.Children("tblStylePr")
            .Select(part => (Region: (TableRegion)Array.IndexOf(WordTables.Regions, part.Get("type")), part))
            .Where(each => each.Region >= 0)
            .Prepend((TableRegion.WholeTable, style));

    private WordTableStyle Read(List<XElement> chain)
    {
        var layers = chain.SelectMany(LayersOf).ToLookup(each => each.Region, each => each.Layer);
        var ofTable = chain.ConvertAll(style => style.Child("tblPr"));
        int BandSize(string name) =>
            Math.Max(1, ofTable.Select(each => Word.Number(each.Child(name).Get())).LastOrDefault(n => n > 0) ?? 1);

        var padding = ofTable.Aggregate(
            TableStyle.StandardPadding, (under, each) => WordTables.MarginsOf(each.Child("tblCellMar"), under));
        var parts = layers.OrderBy(region => region.Key)
            .Select(region => PartOf(region.Key, [.. region]))
            .Where(part => part != new TableStylePart(part.Region));
        var name = chain is [.., var last] ? last.Child("name").Get() ?? last.Get("styleId") : null;
        var stored = new TableStyle(name ?? TableStyle.Plain, [.. parts])
        {
            CellPadding = padding == TableStyle.StandardPadding ? null : padding,
            RowsInBand = BandSize("tblStyleRowBandSize"),
            ColumnsInBand = BandSize("tblStyleColBandSize"),
        };
        return new(stored, layers);
    }

    private TableStylePart PartOf(TableRegion region, List<XElement> layers)
    {
        var part = new TableStylePart(region) { Text = new CellText(source, layers).Stored() };
        foreach (var layer in layers)
        {
            var (table, cell) = (layer.Child("tblPr"), layer.Child("tcPr"));
            foreach (var borders in new[] { table.Child("tblBorders"), cell.Child("tcBorders") })
            {
                part = part with { Borders = WordBorders.Read(borders)?.Over(part.Borders) ?? part.Borders };
            }

            if ((cell.Child("shd") ?? table.Child("shd")) is { } shading)
            {
                part = part with { Shading = WordBorders.ShadingOf(shading) ?? Color.Transparent };
            }
        }

        return part;
    }
}
