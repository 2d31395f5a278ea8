using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Carries one end of a floating straight line, while the other stays.</summary>
internal sealed class LineEndDrag(EditingSurface surface, NodeRef line, ObjectPlace place, bool isStart) : IDrag
{
    private const string Name = "Resize image";

    // Nearer than this to level or upright, it snaps to that.
    private const double Slack = 4;
    private const double Thinnest = 0.1;

    private readonly ObjectPlacing _placing = new(surface, line.Key, Name);
    private readonly (Spot Start, Spot End) _ends = surface.EndsOf(line, place.Rect);

    public static IEnumerable<Grip> GripsOf(EditingSurface surface, NodeRef line, ObjectPlace place)
    {
        var (start, end) = surface.EndsOf(line, place.Rect);
        PixelRect At(Spot spot) => surface.Stack.ToStack(
            place.PageIndex, Length.FromPixels(spot.X), Length.FromPixels(spot.Y), default, default);

        return [new("corner start", At(start)), new("corner end", At(end))];
    }

    public void MoveTo(double x, double y)
    {
        var paper = surface.Stack.ToStack(place.PageIndex, default, default, default, default);
        var still = isStart ? _ends.End : _ends.Start;
        static double Snapped(double own, double other) => Math.Abs(own - other) < Slack ? other : own;

        var held = new Spot(Snapped(x - paper.X, still.X), Snapped(y - paper.Y, still.Y));
        var (start, end) = isStart ? (held, still) : (still, held);
        var flips = new PictureFormat { FlipHorizontal = end.X < start.X, FlipVertical = end.Y < start.Y };
        _placing.Change(node => node.Set<ImageNode>(old => old.With(PictureFormat.Key, flips) with
        {
            Width = Math.Max(Math.Round(Math.Abs(end.X - start.X), 1), Thinnest),
            Height = Math.Max(Math.Round(Math.Abs(end.Y - start.Y), 1), Thinnest),
        }));
        if (surface.PlaceOf(line.Key) is { Rect: var now })
        {
            _placing.Shift(
                Length.FromPixels((start.X + end.X) / 2) - now.X - (now.Width / 2),
                Length.FromPixels((start.Y + end.Y) / 2) - now.Y - (now.Height / 2));
        }
    }

    public void Cancel() => _placing.TakeBack();
}
