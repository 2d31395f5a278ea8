using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Formatting;

/// <summary>How a shape's line is broken.</summary>
public enum ShapeDash
{
    /// <summary>Not at all.</summary>
    Solid,

    /// <summary>Into dots.</summary>
    Dot,

    /// <summary>Into short dashes.</summary>
    Dash,

    /// <summary>Into long dashes.</summary>
    LongDash,

    /// <summary>Into dashes and dots in turn.</summary>
    DashDot,
}

/// <summary>What stands at an end of an open line.</summary>
public enum ArrowHead
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>A filled triangle.</summary>
    Triangle,

    /// <summary>Two strokes.</summary>
    Arrow,

    /// <summary>A triangle with a notch in its back.</summary>
    Stealth,

    /// <summary>A square on its corner.</summary>
    Diamond,

    /// <summary>A dot.</summary>
    Oval,
}

/// <summary>The line of a shape. Half of its width lies outside the outline.</summary>
public sealed record ShapeLine(Color Color, Length Width)
{
    /// <summary>How it is broken.</summary>
    public ShapeDash Dash { get; init; }

    /// <summary>Where an open line begins.</summary>
    public ArrowHead Start { get; init; }

    /// <summary>Where an open line ends.</summary>
    public ArrowHead End { get; init; }

    /// <summary>What Word takes where a file names no width.</summary>
    internal static Length StandardWidth => Length.FromPoints(0.75);

    internal static ShapeLine Read(JsonElement json) =>
        new(StoredParts.Color(json, "color") ?? Color.Black, StoredFields.Length(json, "width") ?? StandardWidth)
        {
            Dash = StoredParts.Choice<ShapeDash>(json, "dash") ?? default,
            Start = StoredParts.Choice<ArrowHead>(json, "start") ?? default,
            End = StoredParts.Choice<ArrowHead>(json, "end") ?? default,
        };

    internal JsonObject Write() => StoredFields.Write(
        ("color", Color.ToString()),
        ("width", Width.ToString()),
        ("dash", Dash == default ? null : StoredParts.Name(Dash)),
        ("start", Start == default ? null : StoredParts.Name(Start)),
        ("end", End == default ? null : StoredParts.Name(End)));
}
