namespace Octavo.Docx.Vocabulary;

/// <summary>Borders and shading, as paragraphs, cells, tables and pages all have them.</summary>
internal static class WordBorders
{
    /// <summary>In the order of <see cref="LineStyle"/>.</summary>
    private static readonly string[] Styles = ["single", "double", "dotted", "dashed"];

    /// <summary>Reads an element such as <c>pBdr</c> or <c>tcBorders</c>.</summary>
    public static BorderSet? Read(XElement? borders) => borders is not { HasElements: true } ? null : new()
    {
        Top = LineOf(borders.Child("top")),
        Bottom = LineOf(borders.Child("bottom")),
        Start = LineOf(borders.Child("left") ?? borders.Child("start")),
        End = LineOf(borders.Child("right") ?? borders.Child("end")),
        Between = LineOf(borders.Child("between") ?? borders.Child("insideH")),
        BetweenColumns = LineOf(borders.Child("insideV")),
    };

    public static XElement? Write(string name, BorderSet? borders) => borders is null ? null : new(
        Word.W + name,
        Write("top", borders.Top),
        Write("left", borders.Start),
        Write("bottom", borders.Bottom),
        Write("right", borders.End),
        Write(name == "pBdr" ? "between" : "insideH", borders.Between),
        name == "pBdr" ? null : Write("insideV", borders.BetweenColumns));

    /// <summary>The colour that a <c>shd</c> element comes to, with its pattern as a tint; null for none.</summary>
    public static Color? ShadingOf(XElement? shading)
    {
        var fill = ColorOf(shading.Get("fill"));
        var share = shading.Get() switch
        {
            "solid" => 1,
            ['p', 'c', 't', .. var percent] => Math.Clamp(Word.Number(percent) ?? 0, 0, 100) / 100.0,
            _ => 0,
        };
        if (share == 0)
        {
            return shading.Get() == "nil" ? null : fill;
        }

        var (ink, ground) = (ColorOf(shading.Get("color")) ?? Color.Black, fill ?? Color.FromRgb(0xFFFFFF));
        byte Mixed(byte over, byte under) => (byte)Math.Round((over * share) + (under * (1 - share)));
        return new Color(Mixed(ink.R, ground.R), Mixed(ink.G, ground.G), Mixed(ink.B, ground.B));
    }

    /// <summary>Whether any of some borders has a shadow, or a kind of line that is drawn as a plainer one.</summary>
    public static bool HasDecoration(XElement? borders) => borders?.Elements().Any(line =>
        line.Get() is { } kind and not ("nil" or "none")
        && (Word.IsOn(line.Get("shadow") ?? "0")
            || !(Styles.Contains(kind) || kind is "thick" or "dashSmallGap" or "inset" or "outset"))) == true;

    /// <summary>Null for "auto".</summary>
    public static Color? ColorOf(string? hex) =>
        hex is { Length: 6 } && Color.TryParse($"#{hex}", out var color) ? color : null;

    private static BorderLine? LineOf(XElement? edge)
    {
        if (edge?.Get() is not { } kind)
        {
            return null;
        }

        return kind is "nil" or "none"
            ? BorderLine.None
            : new(Length.FromPoints(Math.Clamp(Word.Number(edge.Get("sz")) ?? 0, 2, 96) / 8.0))
            {
                Style = kind is "double" or "triple" ? LineStyle.Doubled
                    : kind == "dotted" ? LineStyle.Dotted
                    : kind.Contains("dash", StringComparison.OrdinalIgnoreCase) ? LineStyle.Dashed
                    : LineStyle.Solid,
                Color = ColorOf(edge.Get("color")) ?? Color.Black,
                Space = Length.FromPoints(Math.Clamp(Word.Number(edge.Get("space")) ?? 0, 0, 31)),
            };
    }

    private static XElement? Write(string name, BorderLine? line) => line switch
    {
        null => null,
        { Width.Emu: <= 0 } => new(Word.W + name, new XAttribute(Word.W + "val", "nil")),
        _ => new(
            Word.W + name,
            new XAttribute(Word.W + "val", Styles.ElementAtOrDefault((int)line.Style) ?? Styles[0]),
            new XAttribute(Word.W + "sz", (int)Math.Clamp(Math.Round(line.Width.Points * 8), 2, 96)),
            new XAttribute(Word.W + "space", (int)Math.Clamp(Math.Round(line.Space.Points), 0, 31)),
            new XAttribute(Word.W + "color", $"{line.Color.R:X2}{line.Color.G:X2}{line.Color.B:X2}")),
    };
}
