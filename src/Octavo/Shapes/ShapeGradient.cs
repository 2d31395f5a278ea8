using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A colour of a gradient.</summary>
/// <param name="Offset">From 0 at the gradient's start to 1 at its end.</param>
/// <param name="Color">The colour there.</param>
public sealed record ShapeGradientStop(double Offset, Color Color);

/// <summary>A fill that passes from colour to colour.</summary>
/// <param name="Stops">In rising order.</param>
/// <param name="Angle">Its direction in degrees: 0 runs to the right, and 90 down.</param>
public sealed record ShapeGradient(ValueList<ShapeGradientStop> Stops, double Angle = 90)
{
    /// <summary>Whether it runs from the middle outwards, whatever its angle.</summary>
    public bool IsRadial { get; init; }

    internal static ShapeGradient? Read(JsonElement json) =>
        StoredParts.List(StoredParts.Field(json, "stops"), ReadStop) is not { Count: > 0 } stops
            ? null
            : new(stops, StoredFields.Number(json, "angle") ?? 90)
            {
                IsRadial = StoredFields.Boolean(json, "radial") ?? false,
            };

    internal JsonObject Write() => StoredFields.Write(
        ("stops", StoredParts.Write(
            Stops, stop => StoredFields.Write(("offset", stop.Offset), ("color", stop.Color.ToString())))),
        ("angle", Angle),
        ("radial", IsRadial ? true : null));

    private static ShapeGradientStop ReadStop(JsonElement json) => new(
        Math.Clamp(StoredFields.Number(json, "offset") ?? 0, 0, 1), StoredParts.Color(json, "color") ?? Color.Black);
}
