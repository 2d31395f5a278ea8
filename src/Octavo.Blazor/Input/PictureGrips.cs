using System.Globalization;
using Octavo.Blazor.Surface;
using Octavo.Images;

namespace Octavo.Blazor.Input;

/// <summary>The grips that turn and crop the selected picture. They turn with it.</summary>
internal static class PictureGrips
{
    private const double TurnReach = 26;

    private static readonly (int X, int Y)[] Pulls =
        [(-1, -1), (0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0)];

    /// <summary>Whether a picture is being cropped. That ends when anything else is selected.</summary>
    public static bool IsCropping(EditingSurface surface)
    {
        if (surface.CroppedPicture is { } key && key != surface.Selected.Node?.Key)
        {
            surface.CroppedPicture = null;
        }

        return surface.CroppedPicture is not null;
    }

    public static IEnumerable<Grip> Of(EditingSurface surface, NodeRef picture, PixelRect box)
    {
        var frame = surface.FrameOf(picture);
        Grip At(string name, Affine turn, double x, double y)
        {
            var spot = turn.Then(FromMiddle(frame, box)).Apply(new Spot(x, y));
            return new(name, new(spot.X, spot.Y, 0, 0));
        }

        return IsCropping(surface)
            ? Pulls.Select(pull => At(
                FormattableString.Invariant($"crop {pull.X} {pull.Y}"),
                frame.Turn,
                pull.X * frame.Width / 2,
                pull.Y * frame.Height / 2))
            : [At("turn", Affine.Rotation(frame.Format.Rotation), 0, (-frame.Height / 2) - (TurnReach / surface.Zoom))];
    }

    public static IDrag? Grab(EditingSurface surface, string[] name, NodeRef picture, PixelRect box, Spot from)
    {
        var frame = surface.FrameOf(picture);
        var edit = new PictureEdit(surface, picture.Key, frame, FromMiddle(frame, box));
        static int Pull(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var pull) ? pull : 0;
        return name is ["crop", var x, var y] ? new CropDrag(edit, from, (Pull(x), Pull(y))) : new TurnDrag(edit, from);
    }

    private static Affine FromMiddle(PictureFrame frame, PixelRect box) =>
        Affine.Translation(box.X - frame.Room.X, box.Y - frame.Room.Y);
}
