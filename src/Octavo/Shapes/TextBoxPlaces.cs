using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Finds where text stands on a shape. It runs level or upright, at the nearest quarter turn.</summary>
internal static class TextBoxPlaces
{
    /// <summary>In shares of its object. A box that has all of a shape keeps to its part for text.</summary>
    public static Bounds InsideOf(this TextBox box, ImageNode owner)
    {
        var (width, height) = (ShapeDrawing.Side(owner.Width), ShapeDrawing.Side(owner.Height));
        return box.Area == (0, 0, 1, 1) && Shape.Of(owner) is { } shape
            && ShapeOutline.Of(shape, width, height)?.Text is { Width: > 0, Height: > 0 } text
                ? Affine.Scale(1 / width, 1 / height).Apply(text)
                : new(box.Area.X, box.Area.Y, box.Area.Width, box.Area.Height);
    }

    /// <summary>From shares of an object to shares of the room that it takes once it is flipped and turned.</summary>
    public static Bounds InRoomOf(ImageNode owner, Bounds shares)
    {
        if (owner.State.Get(PictureFormat.Key).IsPlain)
        {
            return shares;
        }

        var frame = PictureFrame.Of(owner, (ShapeDrawing.UsualSide, ShapeDrawing.UsualSide));
        var centered = Affine.Translation(-0.5, -0.5).Then(Affine.Scale(frame.Width, frame.Height)).Apply(shares);
        return Affine.Mapping(frame.Room, Bounds.Unit).Apply(Moved(centered, frame.Turn, frame.Format.Rotation));
    }

    /// <summary>An upright rectangle of the same size, whose middle follows a map that turns by some degrees.</summary>
    public static Bounds Moved(Bounds area, Affine map, double degrees)
    {
        var (x, y) = map.Apply(new Spot(area.X + (area.Width / 2), area.Y + (area.Height / 2)));
        var (width, height) = QuartersIn(degrees) % 2 == 0 ? (area.Width, area.Height) : (area.Height, area.Width);
        return new(x - (width / 2), y - (height / 2), width, height);
    }

    /// <summary>Text that would be upside down is level.</summary>
    public static TextBox Turned(this TextBox box, double degrees)
    {
        var own = box.Rotation switch { TextRotation.Down => 1, TextRotation.Up => 3, _ => 0 };
        var sum = (own + QuartersIn(degrees) + 4) % 4;
        return box with { Rotation = sum switch { 1 => TextRotation.Down, 3 => TextRotation.Up, _ => default } };
    }

    /// <summary>Whether text cannot follow a turn.</summary>
    public static bool IsAslant(double degrees) => Math.Abs(Math.IEEERemainder(degrees, 90)) > 1;

    private static int QuartersIn(double degrees) => (int)Math.Round(Math.IEEERemainder(degrees, 360) / 90);
}
