using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Scales a picture by one corner, in its proportions. The document changes once, at the release.</summary>
internal sealed class ImageResize(
    EditingSurface surface, NodeKey image, PixelRect box, (double X, double Y) from, bool isTop, bool isLeft) : IDrag
{
    private const string Name = "Resize image";
    private const double SmallestSide = 16;

    private double _scale = 1;

    public void MoveTo(double x, double y)
    {
        var (wider, taller) = ((x - from.X) * (isLeft ? -1 : 1), (y - from.Y) * (isTop ? -1 : 1));
        var alongDiagonal = ((wider * box.Width) + (taller * box.Height))
            / Math.Max(1, (box.Width * box.Width) + (box.Height * box.Height));
        var least = Math.Min(1, SmallestSide / Math.Max(1, Math.Min(box.Width, box.Height)));
        _scale = Math.Clamp(1 + alongDiagonal, least, Math.Max(1, Room() / Math.Max(1, box.Width)));
        var (width, height) = (box.Width * _scale, box.Height * _scale);
        surface.Guide = new(isLeft ? box.Right - width : box.X, isTop ? box.Bottom - height : box.Y, width, height);
    }

    public void Finish() => Resize(surface.Editor.Document.Find(image) is { } own ? surface.FrameOf(own) : null);

    private void Resize(PictureFrame? frame) => surface.Editor.Update(tx =>
    {
        if (_scale != 1 && frame is not null && tx.Editor.IsEditable && tx.Find(image) is { Node: ImageNode } node)
        {
            tx.Name = Name;
            var room = (Width: Math.Round(box.Width * _scale), Height: Math.Round(box.Height * _scale));
            node.Set<ImageNode>(frame.InRoom(room.Width, room.Height).ApplyTo);
        }
    });

    /// <summary>The width of the text that the picture stands in.</summary>
    private double Room() =>
        surface.Editor.Document.Find(image)?.TextBlock is { } block
        && surface.BoxesOf(surface.Text, block, surface.VisiblePages()) is [var first, ..]
            ? first.Width
            : surface.Stack.Width;
}
