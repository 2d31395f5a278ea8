using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>How text treats a floating object.</summary>
public enum TextWrap
{
    /// <summary>It keeps clear of the object's rectangle.</summary>
    Square,

    /// <summary>It follows <see cref="Placement.Outline"/>.</summary>
    Tight,

    /// <summary>It stands only above and below.</summary>
    TopAndBottom,

    /// <summary>It runs on as if the object were not there.</summary>
    None,
}

/// <summary>The sides of a floating object on which text may stand.</summary>
public enum WrapSide
{
    /// <summary>A line goes on past the object.</summary>
    Both,

    /// <summary>Only to its left.</summary>
    Left,

    /// <summary>Only to its right.</summary>
    Right,

    /// <summary>Only where there is more room.</summary>
    Largest,
}

/// <summary>A corner of an outline, in shares of the object's width and height from its top left corner.</summary>
public sealed record OutlinePoint(double X, double Y);

/// <summary>
/// Takes a picture, a table or a paragraph out of the flow of the text. It stays on the page of its place in the text,
/// which is its anchor. Neighbouring paragraphs with equal placements float as one frame.
/// </summary>
public sealed record Placement(TextWrap Wrap = TextWrap.Square)
{
    /// <summary>Where a node keeps it.</summary>
    public static StateKey<Placement?> Key { get; } = StateKey.Octavo<Placement?>(
        "float", null, Read, Write, new() { Continues = true, Feature = Features.Floats });

    /// <summary>From left to right.</summary>
    public FloatPosition Across { get; init; } = new();

    /// <summary>From top to bottom.</summary>
    public FloatPosition Down { get; init; } = new();

    /// <summary>Where text may stand beside it.</summary>
    public WrapSide Side { get; init; }

    /// <summary>The room between it and the text.</summary>
    public Margins Distance { get; init; }

    /// <summary>What tight text follows. Without it, that is the rectangle.</summary>
    public ValueList<OutlinePoint> Outline { get; init; } = [];

    /// <summary>Whether text is drawn over it.</summary>
    public bool IsBehindText { get; init; }

    /// <summary>Of two objects on one side of the text, that with the greater order is in front.</summary>
    public long Order { get; init; }

    /// <summary>Whether it moves down, clear of an earlier object that text wraps around.</summary>
    public bool AvoidsOthers { get; init; }

    /// <summary>Whether an object in a table is placed against the page. Otherwise its cell stands for that.</summary>
    public bool LeavesCell { get; init; }

    /// <summary>The width of a frame of paragraphs; null takes it from their text.</summary>
    public Length? Width { get; init; }

    /// <summary>The least height of a frame of paragraphs.</summary>
    public Length? Height { get; init; }

    /// <summary>Whether it is a header's watermark, which setting the document's watermark replaces.</summary>
    internal bool IsWatermark { get; init; }

    /// <summary>At one side of the column, with text along the other, as CSS floats a picture.</summary>
    public static Placement At(FloatAlignment side) => new()
    {
        Across = new(Alignment: side),
        Distance = new(Length.Zero, Length.FromPoints(9), Length.FromPoints(4), Length.FromPoints(9)),
        AvoidsOthers = true,
    };

    internal static Placement? Read(JsonElement json) => json.ValueKind != JsonValueKind.Object ? null : new()
    {
        Wrap = StoredParts.Choice<TextWrap>(json, "wrap") ?? TextWrap.Square,
        Across = StoredParts.Record(json, "across", FloatPosition.Read) ?? new(),
        Down = StoredParts.Record(json, "down", FloatPosition.Read) ?? new(),
        Side = StoredParts.Choice<WrapSide>(json, "side") ?? WrapSide.Both,
        Distance = Margins.TryParse(StoredFields.String(json, "distance") ?? "", out var distance) ? distance : default,
        Outline = StoredParts.List(StoredParts.Field(json, "outline"), ReadPoint) ?? [],
        IsBehindText = StoredFields.Boolean(json, "behind") ?? false,
        Order = (long)(StoredFields.Number(json, "order") ?? 0),
        AvoidsOthers = StoredFields.Boolean(json, "avoidsOthers") ?? false,
        LeavesCell = StoredFields.Boolean(json, "leavesCell") ?? false,
        Width = StoredFields.Length(json, "width"),
        Height = StoredFields.Length(json, "height"),
        IsWatermark = StoredFields.Boolean(json, "watermark") ?? false,
    };

    private static OutlinePoint ReadPoint(JsonElement json) =>
        new(StoredFields.Number(json, "x") ?? 0, StoredFields.Number(json, "y") ?? 0);

    internal static JsonObject? Write(Placement? value) => value is null ? null : StoredFields.Write(
        ("wrap", StoredParts.Name(value.Wrap)),
        ("across", value.Across.Write()),
        ("down", value.Down.Write()),
        ("side", value.Side == WrapSide.Both ? null : StoredParts.Name(value.Side)),
        ("distance", value.Distance == default ? null : value.Distance.ToString()),
        ("outline", value.Outline.Count == 0
            ? null
            : StoredParts.Write(value.Outline, point => StoredFields.Write(("x", point.X), ("y", point.Y)))),
        ("behind", value.IsBehindText ? true : null),
        ("order", value.Order == 0 ? null : value.Order),
        ("avoidsOthers", value.AvoidsOthers ? true : null),
        ("leavesCell", value.LeavesCell ? true : null),
        ("width", value.Width?.ToString()),
        ("height", value.Height?.ToString()),
        ("watermark", value.IsWatermark ? true : null));
}
