namespace Octavo.Formatting;

/// <summary>The table styles that every document has.</summary>
internal static class BuiltInTableStyles
{
    private static readonly ParagraphStyle Tight = new("") { Block = new() { SpaceAfter = Length.Zero } };
    private static readonly ParagraphStyle Bold = new("") { Bold = true };
    private static readonly Margins Roomy =
        TableStyle.StandardPadding with { Top = Length.FromPoints(3), Bottom = Length.FromPoints(3) };

    public static TableStyle[] All { get; } =
    [
        new(TableStyle.Plain, []),
        new("Table Grid", [new(TableRegion.WholeTable) { Borders = Grid(Line(0.5, Color.Black)), Text = Tight }]),
        Ruled("Ruled", Color.Black),
        Ruled("Ruled Blue", Color.FromRgb(0x1F4E8C)),
        Banded("Banded Grey", Color.FromRgb(0x454B54), Color.FromRgb(0xEBEDF0)),
        Banded("Banded Blue", Color.FromRgb(0x1F4E8C), Color.FromRgb(0xDEE9F7)),
        Banded("Banded Green", Color.FromRgb(0x2B6142), Color.FromRgb(0xE0F0E5)),
        Banded("Banded Red", Color.FromRgb(0x8F2D2D), Color.FromRgb(0xF8E4E1)),
    ];

    private static BorderLine Line(double points, Color color) => new(Length.FromPoints(points)) { Color = color };

    private static BorderSet Grid(BorderLine line) =>
        BorderSet.Box(line) with { Between = line, BetweenColumns = line };

    private static TableStyle Ruled(string name, Color ink) => new(
        name,
        [
            new(TableRegion.WholeTable) { Borders = new() { Top = Line(1, ink), Bottom = Line(1, ink) }, Text = Tight },
            new(TableRegion.FirstColumn) { Text = Bold },
            new(TableRegion.LastColumn) { Text = Bold },
            new(TableRegion.FirstRow) { Borders = new() { Bottom = Line(0.5, ink) }, Text = Bold with { Color = ink } },
            new(TableRegion.LastRow) { Borders = new() { Top = Line(0.5, ink) }, Text = Bold },
        ])
    {
        CellPadding = Roomy,
    };

    private static TableStyle Banded(string name, Color ink, Color tint) => new(
        name,
        [
            new(TableRegion.WholeTable) { Borders = BorderSet.Box(Line(0.5, ink)), Text = Tight },
            new(TableRegion.OddRows) { Shading = tint },
            new(TableRegion.OddColumns) { Shading = tint },
            new(TableRegion.FirstColumn) { Text = Bold },
            new(TableRegion.LastColumn) { Text = Bold },
            new(TableRegion.FirstRow) { Shading = ink, Text = Bold with { Color = Color.FromRgb(0xFFFFFF) } },
            new(TableRegion.LastRow)
            {
                Borders = new() { Top = Line(0.5, ink) with { Style = LineStyle.Doubled } },
                Text = Bold,
            },
        ])
    {
        CellPadding = Roomy,
    };
}
