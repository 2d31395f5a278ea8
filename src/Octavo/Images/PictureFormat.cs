using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>
/// What is cut from each side of a picture, in shares of its whole width or height. A negative share adds empty room.
/// </summary>
public readonly record struct PictureCrop(double Left = 0, double Top = 0, double Right = 0, double Bottom = 0)
{
    private const double LeastKept = 0.001;
    private const double MostAdded = 100;

    internal double KeptWidth => 1 - Left - Right;

    internal double KeptHeight => 1 - Top - Bottom;

    internal bool LeavesSomething => KeptWidth >= LeastKept && KeptHeight >= LeastKept
        && Math.Min(Math.Min(Left, Right), Math.Min(Top, Bottom)) >= -MostAdded;

    /// <summary>Rounded as Word stores it; null if it would leave nothing.</summary>
    internal static PictureCrop? Leaving(double left, double top, double right, double bottom)
    {
        static double Rounded(double share) => Math.Round(share, 5) + 0.0;
        var crop = new PictureCrop(Rounded(left), Rounded(top), Rounded(right), Rounded(bottom));
        return crop.LeavesSomething ? crop : null;
    }
}

/// <summary>
/// How a picture is shown. It is cropped, stretched to the size of its <see cref="ImageNode"/>, flipped, given its
/// border and then turned. In a line it takes the room of the upright rectangle around all that.
/// </summary>
public sealed record PictureFormat
{
    private static readonly PictureFormat Plain = new();

    /// <summary>Where an <see cref="ImageNode"/> keeps it.</summary>
    public static StateKey<PictureFormat> Key { get; } =
        StateKey.Octavo("picture", Plain, Read, Write, new() { Feature = Features.PictureFormats });

    /// <summary>The part that is not shown. The picture's file keeps it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It leaves nothing of the picture.</exception>
    public PictureCrop Crop
    {
        get;
        init => field = value.LeavesSomething
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "The crop leaves nothing of the picture.");
    }

    /// <summary>Degrees clockwise about its middle, brought to at least 0 and less than 360.</summary>
    public double Rotation
    {
        get;
        init => field = value is >= 0 and < 360 ? value : double.IsFinite(value) ? ((value % 360) + 360) % 360 : 0;
    }

    /// <summary>Whether left and right change places.</summary>
    public bool FlipHorizontal { get; init; }

    /// <summary>Whether top and bottom change places.</summary>
    public bool FlipVertical { get; init; }

    /// <summary>A line around the outside of what is shown.</summary>
    public BorderLine? Border { get; init; }

    /// <summary>From 0, which hides what is behind, to 1, which is invisible.</summary>
    public double Transparency { get; init => field = value > 0 ? Math.Min(value, 1) : 0; }

    /// <summary>The room that Word keeps in a line for effects such as a shadow.</summary>
    internal Margins EffectRoom { get; init; }

    internal bool IsPlain => ReferenceEquals(this, Plain) || this == Plain;

    internal PictureFormat Unturned() => this with { Rotation = 0, FlipHorizontal = false, FlipVertical = false };

    private static PictureFormat Read(JsonElement json)
    {
        double Number(string name) => StoredFields.Number(json, name) ?? 0;
        var crop = new PictureCrop(Number("cropLeft"), Number("cropTop"), Number("cropRight"), Number("cropBottom"));
        return new()
        {
            Crop = crop.LeavesSomething ? crop : default,
            Rotation = Number("rotation"),
            FlipHorizontal = StoredFields.Boolean(json, "flipHorizontal") ?? false,
            FlipVertical = StoredFields.Boolean(json, "flipVertical") ?? false,
            Border = StoredParts.Record(json, "border", BorderLine.Read),
            Transparency = Number("transparency"),
            EffectRoom = Margins.TryParse(StoredFields.String(json, "effectRoom") ?? "", out var room) ? room : default,
        };
    }

    private static JsonObject Write(PictureFormat value) => StoredFields.Write(
        ("cropLeft", UnlessZero(value.Crop.Left)),
        ("cropTop", UnlessZero(value.Crop.Top)),
        ("cropRight", UnlessZero(value.Crop.Right)),
        ("cropBottom", UnlessZero(value.Crop.Bottom)),
        ("rotation", UnlessZero(value.Rotation)),
        ("flipHorizontal", value.FlipHorizontal ? true : null),
        ("flipVertical", value.FlipVertical ? true : null),
        ("border", value.Border?.Write()),
        ("transparency", UnlessZero(value.Transparency)),
        ("effectRoom", value.EffectRoom == default ? null : value.EffectRoom.ToString()));

    private static double? UnlessZero(double value) => value == 0 ? null : value;
}
