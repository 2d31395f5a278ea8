using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Moves a side or a corner of a floating picture or a shape, while the opposite one stays.</summary>
/// <param name="surface">The view.</param>
/// <param name="picture">What is resized.</param>
/// <param name="box">Where it is.</param>
/// <param name="from">Where it was taken hold of.</param>
/// <param name="pull">-1 for its left or top, 1 for its right or bottom, and 0 for neither.</param>
internal sealed class ObjectResize(
    EditingSurface surface, NodeRef picture, PixelRect box, (double X, double Y) from, (int X, int Y) pull) : IDrag
{
    private const string Name = "Resize image";
    private const double SmallestSide = 8;

    private (double Width, double Height)? _size;

    public static bool Suits(Node node) =>
        ObjectPlaces.IsFloating(node) || node is ImageNode { Source: "" } || node.State.Get(TextBox.Key).Count > 0;

    public void MoveTo(double x, double y)
    {
        var (wider, taller) = ((x - from.X) * pull.X, (y - from.Y) * pull.Y);

        // A line may lie flat, and a picture's corner keeps its proportions.
        var isShape = picture.Node is ImageNode { Source: "" };
        var least = isShape && picture.Node.State.Get(TextBox.Key).Count == 0 ? 1 : SmallestSide;
        if (!isShape && pull is (not 0, not 0))
        {
            var gain = ((wider * box.Width) + (taller * box.Height))
                / Math.Max(1, (box.Width * box.Width) + (box.Height * box.Height));
            gain = Math.Max(gain, Math.Min(0, (least / Math.Max(1, Math.Min(box.Width, box.Height))) - 1));
            (wider, taller) = (box.Width * gain, box.Height * gain);
        }

        var width = Math.Max(box.Width + wider, Math.Min(least, box.Width));
        var height = Math.Max(box.Height + taller, Math.Min(least, box.Height));
        _size = (width, height);
        surface.Guide = new(
            pull.X < 0 ? box.Right - width : box.X, pull.Y < 0 ? box.Bottom - height : box.Y, width, height);
    }

    public void Finish()
    {
        if (_size is not var (width, height) || (width, height) == (box.Width, box.Height))
        {
            return;
        }

        var resized = surface.FrameOf(picture).InRoom(width, height);
        var placing = new ObjectPlacing(surface, picture.Key, Name);
        placing.Change(node =>
        {
            node.Set<ImageNode>(resized.ApplyTo);
            if (pull.Y != 0 && node.Node.State.Get(TextBox.Key) is [{ FitsText: true } text])
            {
                node.SetState(TextBox.Key, [text with { FitsText = false }]);
            }
        });
        if (picture.Node.State.Get(Placement.Key) is { } own)
        {
            static Length Back(FloatPosition position, int side, double gain) =>
                side < 0 && position.Alignment == FloatAlignment.None ? Length.FromPixels(-gain) : Length.Zero;

            placing.Shift(Back(own.Across, pull.X, width - box.Width), Back(own.Down, pull.Y, height - box.Height));
        }
    }
}
