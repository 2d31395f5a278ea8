using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.ShapePropertiesWriter;

namespace Octavo.Docx.Writing;

/// <summary>Writes stretched words in VML, as Word does its watermarks. DrawingML cannot stretch them.</summary>
internal static class WordArtWriter
{
    private const string TypeId = "_x0000_t136";

    private static readonly XNamespace Vml = "urn:schemas-microsoft-com:vml";
    private static readonly XNamespace Office = "urn:schemas-microsoft-com:office:office";
    private static readonly XNamespace Wrapping = "urn:schemas-microsoft-com:office:word";

    private static readonly string[] Dashes = ["solid", "shortdot", "dash", "longdash", "dashdot"];
    private static readonly string[] AlignmentsAcross = ["absolute", "left", "center", "right", "inside", "outside"];
    private static readonly string[] AlignmentsDown = ["absolute", "top", "center", "bottom", "inside", "outside"];

    // The two straight lines between which the words are stretched.
    private static readonly string[] Formulas =
    [
        "sum #0 0 10800", "prod #0 2 1", "sum 21600 0 @1", "sum 0 0 @2", "sum 21600 0 @3", "if @0 @3 0",
        "if @0 21600 @1", "if @0 0 @2", "if @0 @4 21600",
    ];

    public static XElement Write(ImageNode image, Shape shape, Target target, Relationships relationships)
    {
        var (words, placement) = (shape.Words!, image.State.Get(Placement.Key));
        if (shape.Gradient is not null)
        {
            target.Warn("the gradient of WordArt became its first colour");
        }

        var fill = shape.PlainFill;
        var name = placement is { IsWatermark: true } ? WordFloats.TextWatermark : "WordArt";
        var size = $"width:{Points(Length.FromPixels(image.Width))};height:{Points(Length.FromPixels(image.Height))}"
            + Turn(image.State.Get(PictureFormat.Key));
        var font = (words.FontFamily is { } family ? $"font-family:\"{family.Replace(';', ' ')}\";" : "")
            + "font-size:1pt"
            + (words.IsBold ? ";font-weight:bold" : "")
            + (words.IsItalic ? ";font-style:italic" : "");
        var element = In(
            Vml,
            "shape",
            ("id", name + Word.Text(target.NextId())),
            ("type", $"#{TypeId}"),
            ("alt", Xml.Clean(image.AltText)),
            ("style", placement is null ? size : $"{Position(placement)};{size}"),
            ("filled", fill is null ? "f" : "t"),
            ("fillcolor", fill is null ? null : $"#{Xml.Hex(fill)}"),
            ("stroked", shape.Line is null ? "f" : "t"),
            placement is { LeavesCell: true } ? new XAttribute(Office + "allowincell", "f") : null,
            fill is { A: < 255 } faded ? In(Vml, "fill", ("opacity", Opacity(faded))) : null,
            shape.Line is { } line ? Stroke(line) : null,
            In(Vml, "textpath", ("style", Xml.Clean(font)), ("string", Xml.Clean(words.Text))),
            Wrap(placement));
        return Xml.Element(
            "pict",
            new XAttribute(XNamespace.Xmlns + "v", Vml),
            new XAttribute(XNamespace.Xmlns + "o", Office),
            new XAttribute(XNamespace.Xmlns + "w10", Wrapping),
            relationships.ShapeTypes.Add(TypeId) ? Type() : null,
            element);
    }

    private static string Points(Length length) => $"{Word.Text(Math.Round(length.Points, 3))}pt";

    private static string Turn(PictureFormat format)
    {
        var flips = $"{(format.FlipHorizontal ? "x" : "")} {(format.FlipVertical ? "y" : "")}".Trim();
        return (format.Rotation == 0 ? "" : $";rotation:{Word.Text(format.Rotation)}")
            + (flips.Length == 0 ? "" : $";flip:{flips}");
    }

    private static string Opacity(Color color) => Word.Text(Math.Round(color.A / 255.0, 3));

    private static XElement Type() => In(
        Vml,
        "shapetype",
        ("id", TypeId),
        ("coordsize", "21600,21600"),
        new XAttribute(Office + "spt", 136),
        ("adj", 10_800),
        ("path", "m@7,l@8,m@5,21600l@6,21600e"),
        In(Vml, "formulas", Formulas.Select(formula => In(Vml, "f", ("eqn", formula)))),
        In(Vml, "path", ("textpathok", "t")),
        In(Vml, "textpath", ("on", "t"), ("fitshape", "t")));

    private static XElement Stroke(ShapeLine line) => In(
        Vml,
        "stroke",
        ("color", $"#{Xml.Hex(line.Color)}"),
        ("opacity", Opacity(line.Color)),
        ("weight", Points(line.Width)),
        ("dashstyle", Dashes[(int)line.Dash]));

    private static string Position(Placement placement)
    {
        var (across, down, distance) = (placement.Across, placement.Down, placement.Distance);
        var order = placement.IsBehindText ? Math.Min(placement.Order - WordShapes.VmlBehind, -1) : placement.Order;
        return string.Join(
            ';',
            "position:absolute",
            $"margin-left:{Points(across.Offset)}",
            $"margin-top:{Points(down.Offset)}",
            $"z-index:{Word.Text(order)}",
            $"mso-wrap-distance-left:{Points(distance.Left)}",
            $"mso-wrap-distance-top:{Points(distance.Top)}",
            $"mso-wrap-distance-right:{Points(distance.Right)}",
            $"mso-wrap-distance-bottom:{Points(distance.Bottom)}",
            $"mso-position-horizontal:{AlignmentsAcross[(int)across.Alignment]}",
            $"mso-position-horizontal-relative:{WordShapes.VmlBasesAcross[(int)across.From]}",
            $"mso-position-vertical:{AlignmentsDown[(int)down.Alignment]}",
            $"mso-position-vertical-relative:{WordShapes.VmlBasesDown[(int)down.From]}");
    }

    private static XElement? Wrap(Placement? placement) => placement is null or { Wrap: TextWrap.None } ? null : In(
        Wrapping,
        "wrap",
        ("type", placement.Wrap switch { TextWrap.Square => "square", TextWrap.Tight => "tight", _ => "topAndBottom" }),
        ("side", placement.Side.ToString().ToLowerInvariant()));
}
