using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The place of one of a preset's handles, such as the roundness of its corners.</summary>
/// <param name="Name">As DrawingML calls it: <c>adj</c>, or <c>adj1</c>, <c>adj2</c> and so on.</param>
/// <param name="Value">In the preset's unit, which for most is 100,000 to the shape's shorter side.</param>
public sealed record ShapeAdjustment(string Name, double Value);

/// <summary>Words that are stretched to fill a shape, and have its fill and line.</summary>
/// <param name="Text">One line or several.</param>
/// <param name="FontFamily">Null is the font of the text around the shape.</param>
public sealed record WordArt(string Text, string? FontFamily = null)
{
    /// <summary>Whether the font's bold face is used.</summary>
    public bool IsBold { get; init; }

    /// <summary>Whether the font's italic face is used.</summary>
    public bool IsItalic { get; init; }
}

/// <summary>One stroke of the pen in a shape that is no preset.</summary>
/// <param name="Data">SVG's M, L, C and Z, in shares of the shape's width and height.</param>
/// <param name="IsFilled">Whether it has the shape's fill.</param>
/// <param name="IsStroked">Whether it has the shape's line.</param>
internal sealed record ShapePath(string Data, bool IsFilled = true, bool IsStroked = true);

/// <summary>What an <see cref="ImageNode"/> without a source draws, at whatever size the node has.</summary>
/// <param name="Preset">DrawingML's name for its outline, such as <c>roundRect</c> or <c>rightArrow</c>.</param>
public sealed record Shape(string Preset = "rect")
{
    /// <summary>Where an <see cref="ImageNode"/> keeps it.</summary>
    public static StateKey<Shape?> Key { get; } = StateKey.Octavo<Shape?>(
        "shape", null, Read, Write, new() { Feature = Features.Floats });

    /// <summary>White with a thin black line, as a new text box is.</summary>
    public static Shape Box { get; } = new()
    {
        Fill = Color.FromRgb(0xFFFFFF),
        Line = new(Color.Black, ShapeLine.StandardWidth),
    };

    /// <summary>A thin black line from the top left corner to the bottom right one.</summary>
    public static Shape StraightLine { get; } = new("line") { Line = Box.Line };

    /// <summary>A <see cref="StraightLine"/> with a head at its end.</summary>
    public static Shape Arrow { get; } = new("line") { Line = Box.Line! with { End = ArrowHead.Triangle } };

    /// <summary>The handles that are not where the preset has them.</summary>
    public ValueList<ShapeAdjustment> Adjustments { get; init; } = [];

    /// <summary>Null lets what is behind show.</summary>
    public Color? Fill { get; init; }

    /// <summary>Takes the place of <see cref="Fill"/>.</summary>
    public ShapeGradient? Gradient { get; init; }

    /// <summary>Null draws no line.</summary>
    public ShapeLine? Line { get; init; }

    /// <summary>Words that take the place of the outline.</summary>
    public WordArt? Words { get; init; }

    /// <summary>An outline of its own, which takes the place of the preset's.</summary>
    internal ValueList<ShapePath> Paths { get; init; } = [];

    /// <summary>The one colour that stands for its fill.</summary>
    internal Color? PlainFill => Gradient is { Stops: [var first, ..] } ? first.Color : Fill;

    /// <summary>A node that draws this shape.</summary>
    /// <param name="width">In CSS pixels.</param>
    /// <param name="height">In CSS pixels.</param>
    public ImageNode ToNode(double width, double height) =>
        new ImageNode { Width = width, Height = height }.With(Key, this);

    /// <summary>A node that draws this shape, with text on it.</summary>
    /// <param name="width">In CSS pixels.</param>
    /// <param name="height">In CSS pixels.</param>
    /// <param name="text">What stands on it.</param>
    public ImageNode ToNode(double width, double height, TextBox text) =>
        ToNode(width, height).With(TextBox.Key, [text]);

    /// <summary>Null for a picture, whose source wins over a shape.</summary>
    internal static Shape? Of(ImageNode image) => image.Source.Length == 0 ? image.State.Get(Key) : null;

    private static Shape? Read(JsonElement json) => json.ValueKind != JsonValueKind.Object ? null : new()
    {
        Preset = StoredFields.String(json, "preset") ?? "rect",
        Adjustments = StoredParts.List(StoredParts.Field(json, "adjustments"), ReadAdjustment) ?? [],
        Fill = StoredParts.Color(json, "fill"),
        Gradient = StoredParts.Record(json, "gradient", ShapeGradient.Read),
        Line = StoredParts.Record(json, "line", ShapeLine.Read),
        Words = StoredParts.Record(json, "words", ReadWords),
        Paths = StoredParts.List(StoredParts.Field(json, "paths"), ReadPath) ?? [],
    };

    private static ShapeAdjustment? ReadAdjustment(JsonElement json) =>
        StoredFields.String(json, "name") is { } name && StoredFields.Number(json, "value") is { } value
            ? new(name, value)
            : null;

    private static WordArt ReadWords(JsonElement json) =>
        new(StoredFields.String(json, "text") ?? "", StoredFields.String(json, "font"))
        {
            IsBold = StoredFields.Boolean(json, "bold") ?? false,
            IsItalic = StoredFields.Boolean(json, "italic") ?? false,
        };

    private static ShapePath ReadPath(JsonElement json) => new(
        StoredFields.String(json, "data") ?? "",
        StoredFields.Boolean(json, "filled") ?? true,
        StoredFields.Boolean(json, "stroked") ?? true);

    private static JsonObject? Write(Shape? shape) => shape is null ? null : StoredFields.Write(
        ("preset", shape.Preset),
        ("adjustments", shape.Adjustments.Count == 0
            ? null
            : StoredParts.Write(
                shape.Adjustments, each => StoredFields.Write(("name", each.Name), ("value", each.Value)))),
        ("fill", shape.Fill?.ToString()),
        ("gradient", shape.Gradient?.Write()),
        ("line", shape.Line?.Write()),
        ("words", shape.Words is { } words ? WriteWords(words) : null),
        ("paths", shape.Paths.Count == 0 ? null : StoredParts.Write(shape.Paths, WritePath)));

    private static JsonObject WriteWords(WordArt words) => StoredFields.Write(
        ("text", words.Text),
        ("font", words.FontFamily),
        ("bold", words.IsBold ? true : null),
        ("italic", words.IsItalic ? true : null));

    private static JsonObject WritePath(ShapePath path) => StoredFields.Write(
        ("data", path.Data), ("filled", path.IsFilled ? null : false), ("stroked", path.IsStroked ? null : false));
}
