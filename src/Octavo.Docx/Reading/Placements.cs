using System.Globalization;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads where drawings, tables and frames float.</summary>
internal static class Placements
{
    private const int MostOutlinePoints = 500;

    /// <summary>Null for a drawing in a line.</summary>
    public static Placement? OfDrawing(XElement drawing, WordRules? rules)
    {
        var shape = drawing.Elements().FirstOrDefault(each => Style(each, "position") == "absolute");
        var placement = drawing.Child("anchor") is { } anchor ? OfAnchor(anchor) : shape is null ? null : OfVml(shape);
        var name = drawing.Child("anchor").Child("docPr").Get("name") ?? shape.Get("id") ?? "";
        return placement is null ? null : placement with
        {
            // Since Word 2013, what text wraps around is always in its cell.
            LeavesCell = placement.LeavesCell && (rules?.Mode < 15 || placement.Wrap == TextWrap.None),
            IsWatermark = name.StartsWith(WordFloats.TextWatermark, StringComparison.Ordinal)
                || name.StartsWith(WordFloats.PictureWatermark, StringComparison.Ordinal),
        };
    }

    public static Placement? OfTable(XElement? properties)
    {
        if (properties.Child("tblpPr") is not { } own)
        {
            return null;
        }

        Length Distance(string side) => Word.Distance(own.Get($"{side}FromText")) ?? Length.Zero;
        return new Placement
        {
            Across = OfBlock(own.Get("horzAnchor") ?? "text", own.Get("tblpX"), own.Get("tblpXSpec")),
            Down = Downward(own.Get("vertAnchor"), own.Get("tblpY"), own.Get("tblpYSpec")),
            Distance = new(Distance("top"), Distance("right"), Distance("bottom"), Distance("left")),
            AvoidsOthers = properties.Child("tblOverlap").Get() == "never",
        };
    }

    /// <summary>Null for a paragraph that is in no frame, or in one that says nothing of its place or size.</summary>
    public static Placement? OfFrame(Properties paragraph)
    {
        string? Own(string name) => paragraph[$"framePr.{name}"];
        if (paragraph["framePr"] is null
            || (Own("x") ?? Own("y") ?? Own("xAlign") ?? Own("yAlign") ?? Own("w") ?? Own("vAnchor")) is null
            || (Own("yAlign") == "inline" && (Own("x") ?? Own("xAlign")) is null && Own("wrap") == "auto"))
        {
            return null;
        }

        var beside = Word.Distance(Own("hSpace")) ?? Length.Zero;
        var above = Word.Distance(Own("vSpace")) ?? Length.Zero;
        return new Placement(Own("wrap") is "notBeside" ? TextWrap.TopAndBottom : TextWrap.Square)
        {
            Across = OfBlock(Own("hAnchor") ?? "text", Own("x"), Own("xAlign")),
            Down = Downward(Own("vAnchor"), Own("y"), Own("yAlign")),
            Distance = new(above, beside, above, beside),
            Width = Word.Distance(Own("w")) is { Emu: > 0 } width ? width : null,
            Height = Word.Distance(Own("h")) is { Emu: > 0 } height && Own("hRule") != "auto" ? height : null,
        };
    }

    private static T Choice<T>(string[] names, string? name)
        where T : struct, Enum => (T)Enum.ToObject(typeof(T), Math.Max(Array.IndexOf(names, name), 0));

    private static FloatAlignment AlignmentOf(string? name) => (FloatAlignment)Math.Max(
        Math.Max(Array.IndexOf(WordFloats.AlignmentsAcross, name), Array.IndexOf(WordFloats.AlignmentsDown, name)), 0);

    private static FloatPosition OfBlock(string from, string? offset, string? alignment) => Position(
        Choice<FloatBase>(WordFloats.BasesOfBlocks, from), Word.Distance(offset), AlignmentOf(alignment));

    /// <summary>A block with no height of its own stays by its text, where it cannot be aligned.</summary>
    private static FloatPosition Downward(string? from, string? offset, string? alignment)
    {
        from = alignment == "inline" || (from ?? offset ?? alignment) is null ? "text" : from ?? "margin";
        return OfBlock(from, offset, from == "text" ? null : alignment);
    }

    private static FloatPosition Position(FloatBase from, Length? offset, FloatAlignment alignment) =>
        new(from, alignment == FloatAlignment.None ? offset ?? Length.Zero : Length.Zero, alignment);

    private static Length? Emu(string? text) => Word.Number(text) is { } emu ? new Length(emu) : null;

    private static Placement OfAnchor(XElement anchor)
    {
        var wrap = anchor.Elements().FirstOrDefault(each => each.Name.LocalName is ['w', 'r', 'a', 'p', ..]);
        var kind = wrap?.Name.LocalName switch
        {
            "wrapSquare" => TextWrap.Square,
            "wrapTight" or "wrapThrough" => TextWrap.Tight,
            "wrapTopAndBottom" => TextWrap.TopAndBottom,
            _ => TextWrap.None,
        };

        // Shadows and thick lines keep text away too. What rotation takes is worked out in layout.
        var isTurned = Word.Number(anchor.All("xfrm").FirstOrDefault().Get("rot")) is not (null or 0);
        var effects = kind is TextWrap.Tight or TextWrap.None || isTurned ? null : anchor.Child("effectExtent");
        Length Distance(string side) => (Emu(wrap.Get($"dist{side}") ?? anchor.Get($"dist{side}")) ?? Length.Zero)
            + (Emu(effects.Get(side.ToLowerInvariant())) ?? Length.Zero);

        FloatPosition PositionOf(string name, string[] bases, string simple)
        {
            if (Word.IsOn(anchor.Get("simplePos") ?? "0"))
            {
                return Position(FloatBase.Page, Emu(anchor.Child("simplePos").Get(simple)), FloatAlignment.None);
            }

            // A position in percent has a fallback in lengths.
            var position = anchor.Child(name) ?? anchor.Children("AlternateContent")
                .Select(each => each.Child("Fallback").Child(name)).FirstOrDefault(each => each is not null);
            return Position(
                Choice<FloatBase>(bases, position.Get("relativeFrom")),
                Emu(position.All("posOffset").FirstOrDefault()?.Value),
                AlignmentOf(position.Child("align")?.Value.Trim()));
        }

        var corners = wrap.Child("wrapPolygon")?.Elements() ?? [];
        return new Placement(kind)
        {
            Across = PositionOf("positionH", WordFloats.BasesAcross, "x"),
            Down = PositionOf("positionV", WordFloats.BasesDown, "y"),
            Side = Choice<WrapSide>(WordFloats.Sides, wrap.Get("wrapText")),
            Distance = new(Distance("T"), Distance("R"), Distance("B"), Distance("L")),
            Outline = OutlineOf(corners.SelectMany(corner => (string?[])[corner.Get("x"), corner.Get("y")])),
            IsBehindText = Word.IsOn(anchor.Get("behindDoc") ?? "0"),
            Order = long.TryParse(anchor.Get("relativeHeight"), CultureInfo.InvariantCulture, out var own) ? own : 0,
            AvoidsOthers = !Word.IsOn(anchor.Get("allowOverlap") ?? "1") && kind != TextWrap.None,
            LeavesCell = !Word.IsOn(anchor.Get("layoutInCell") ?? "1"),
        };
    }

    private static ValueList<OutlinePoint> OutlineOf(IEnumerable<string?> coordinates) =>
    [
        .. coordinates.Select(each => (Word.Number(each) ?? 0) / WordFloats.OutlineUnits)
            .Chunk(2)
            .Where(pair => pair.Length == 2)
            .Select(pair => new OutlinePoint(Math.Round(pair[0], 5), Math.Round(pair[1], 5)))
            .Take(MostOutlinePoints),
    ];

    private static string? Style(XElement shape, string property) =>
        InlineStyle.Get(shape.Get("style") ?? "", property);

    private static Length? VmlLength(string? text) =>
        Length.TryParse(text is ['.', ..] ? $"0{text}" : text?.Replace("-.", "-0."), out var length) ? length
        : Word.Number(text) is { } pixels ? Length.FromPixels(pixels)
        : null;

    private static Placement OfVml(XElement shape)
    {
        var wrap = shape.Child("wrap");
        FloatPosition PositionOf(string way, string edge, string[] bases, int axis)
        {
            // A line has ends in place of a corner.
            var ends = ((string?[])[shape.Get("from"), shape.Get("to")])
                .Min(end => VmlLength(end?.Split(',').ElementAtOrDefault(axis)));
            var offset = (VmlLength(Style(shape, $"margin-{edge}")) ?? Length.Zero)
                + (VmlLength(Style(shape, edge)) ?? Length.Zero) + (ends ?? Length.Zero);
            var from = Style(shape, $"mso-position-{way}-relative") ?? wrap.Get(axis == 0 ? "anchorx" : "anchory");
            return Position(Choice<FloatBase>(bases, from), offset, AlignmentOf(Style(shape, $"mso-position-{way}")));
        }

        Length Distance(string side, double usual) =>
            VmlLength(Style(shape, $"mso-wrap-distance-{side}")) ?? Length.FromPoints(usual);

        var order = long.TryParse(Style(shape, "z-index"), CultureInfo.InvariantCulture, out var own) ? own : 0;
        var kind = wrap.Get("type") switch
        {
            "square" => TextWrap.Square,
            "tight" or "through" => TextWrap.Tight,
            "topAndBottom" => TextWrap.TopAndBottom,
            _ => TextWrap.None,
        };
        return new Placement(kind)
        {
            Across = PositionOf("horizontal", "left", WordShapes.VmlBasesAcross, axis: 0),
            Down = PositionOf("vertical", "top", WordShapes.VmlBasesDown, axis: 1),
            Side = Choice<WrapSide>(WordFloats.Sides, wrap.Get("side")),
            Distance = new(Distance("top", 0), Distance("right", 9), Distance("bottom", 0), Distance("left", 9)),
            Outline = kind == TextWrap.Tight ? OutlineOf(shape.Get("wrapcoords")?.Split(' ', ',') ?? []) : [],
            IsBehindText = order < 0,

            // Word counts those behind the text from as far below zero as the others are above it.
            Order = order < 0 ? Math.Max(order + WordShapes.VmlBehind, 0) : order,
            LeavesCell = shape.Get("allowincell") is "f" or "false",
        };
    }
}
