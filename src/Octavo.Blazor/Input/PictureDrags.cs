using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>A picture as it was when a drag began.</summary>
/// <param name="Surface">The view.</param>
/// <param name="Key">Its node.</param>
/// <param name="Frame">Its size and format.</param>
/// <param name="ToStack">From its middle to the stack of pages.</param>
internal sealed record PictureEdit(EditingSurface Surface, NodeKey Key, PictureFrame Frame, Affine ToStack)
{
    public void Preview(Bounds fromMiddle)
    {
        var (x, y, width, height) = ToStack.Apply(fromMiddle);
        Surface.Guide = new(x, y, width, height);
    }

    /// <summary>Changes it in one step. If it floats, its middle moves by as much as is given.</summary>
    public void Commit(string name, PictureFrame changed, Spot move = default)
    {
        var placing = new ObjectPlacing(Surface, Key, name);
        placing.Change(node => node.Set<ImageNode>(changed.ApplyTo));
        if (Surface.Editor.Document.Find(Key)?.Node.State.Get(Placement.Key) is { } own)
        {
            static Length Shift(FloatPosition position, double pixels) =>
                position.Alignment == FloatAlignment.None ? Length.FromPixels(pixels) : Length.Zero;

            placing.Shift(
                Shift(own.Across, move.X + ((Frame.Width - changed.Width) / 2)),
                Shift(own.Down, move.Y + ((Frame.Height - changed.Height) / 2)));
        }
    }
}

/// <summary>Moves a side or a corner of what is shown, over a picture that keeps its scale.</summary>
/// <param name="picture">What is cropped.</param>
/// <param name="from">Where it was taken hold of.</param>
/// <param name="pull">-1 for the picture's own left or top, 1 for its right or bottom, and 0 for neither.</param>
internal sealed class CropDrag(PictureEdit picture, Spot from, (int X, int Y) pull) : IDrag
{
    private const string Name = "Crop";
    private const double SmallestSide = 8;

    private Bounds _kept = picture.Frame.Centered;

    public void MoveTo(double x, double y)
    {
        var (shown, whole) = (picture.Frame.Centered, picture.Frame.Whole);
        var move = picture.Frame.Turn.Inverse!.Value.Apply(new Spot(x - from.X, y - from.Y));
        var (left, right) = Pulled((shown.X, shown.Right), (whole.X, whole.Right), pull.X, move.X);
        var (top, bottom) = Pulled((shown.Y, shown.Bottom), (whole.Y, whole.Bottom), pull.Y, move.Y);
        _kept = Bounds.Around([new(left, top), new(right, bottom)]);
        picture.Preview(picture.Frame.Turn.Apply(_kept));
    }

    public void Finish()
    {
        var frame = picture.Frame;
        var share = Affine.Mapping(frame.Whole, Bounds.Unit).Apply(_kept);
        if (PictureCrop.Leaving(share.X, share.Y, 1 - share.Right, 1 - share.Bottom) is { } crop
            && crop != frame.Format.Crop)
        {
            var middle = new Spot(_kept.X + (_kept.Width / 2), _kept.Y + (_kept.Height / 2));
            picture.Commit(Name, frame.Cropped(crop), frame.Turn.Apply(middle));
        }
    }

    /// <summary>A side goes out no further than the picture does, and stops short of the opposite one.</summary>
    private static (double Start, double End) Pulled(
        (double Start, double End) shown, (double Start, double End) whole, int side, double by)
    {
        var spare = Math.Max(shown.End - shown.Start - SmallestSide, 0);
        return side switch
        {
            < 0 => (shown.Start + Math.Clamp(by, Math.Min(whole.Start - shown.Start, 0), spare), shown.End),
            > 0 => (shown.Start, shown.End + Math.Clamp(by, -spare, Math.Max(whole.End - shown.End, 0))),
            _ => shown,
        };
    }
}

/// <summary>Turns a picture about its middle, by whole degrees. Every fifteenth draws those near it.</summary>
internal sealed class TurnDrag(PictureEdit picture, Spot from) : IDrag
{
    private const string Name = "Rotate";
    private const double Notch = 15;
    private const double NotchReach = 3;

    private PictureFrame _turned = picture.Frame;

    public void MoveTo(double x, double y)
    {
        var middle = picture.ToStack.Apply(default(Spot));
        double AngleOf(Spot spot) => double.Atan2Pi(spot.Y - middle.Y, spot.X - middle.X) * 180;
        var angle = Math.Round(picture.Frame.Format.Rotation + AngleOf(new(x, y)) - AngleOf(from));
        var notch = Math.Round(angle / Notch) * Notch;
        var format = picture.Frame.Format with { Rotation = Math.Abs(angle - notch) <= NotchReach ? notch : angle };
        _turned = picture.Frame with { Format = format };
        picture.Preview(_turned.Outline);
    }

    public void Finish()
    {
        if (_turned != picture.Frame)
        {
            picture.Commit(Name, _turned);
        }
    }
}
