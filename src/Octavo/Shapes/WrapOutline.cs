using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The outline of a shape, for text to follow.</summary>
internal static class WrapOutline
{
    private static readonly double[] AlongCurve = [0.25, 0.5, 0.75, 1];

    /// <summary>Empty for a picture, whose outline is its rectangle.</summary>
    public static ValueList<OutlinePoint> Of(ImageNode node)
    {
        if (Shape.Of(node) is not { } shape || ShapeDrawing.Of(shape, node.Width, node.Height) is not
            { Commands: [DrawPath { Path.Steps: var steps }, ..] } drawn)
        {
            return [];
        }

        var frame = PictureFrame.Of(node, (drawn.Width, drawn.Height));
        var toShares = Affine.Translation(-drawn.Width / 2, -drawn.Height / 2).Then(frame.Turn)
            .Then(Affine.Mapping(frame.Room, Bounds.Unit));
        var corners = steps.SelectMany((step, index) => step.Verb switch
        {
            PathVerb.Close => [],
            PathVerb.Curve => AlongCurve.Select(done => step.OnCurve(steps[index - 1].To, done)),
            _ => [step.To],
        });
        return
        [
            .. corners.Select(corner => toShares.Apply(corner))
                .Select(spot => new OutlinePoint(Math.Round(spot.X, 4), Math.Round(spot.Y, 4))),
        ];
    }
}
