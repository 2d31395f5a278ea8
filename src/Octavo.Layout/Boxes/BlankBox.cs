using Octavo.Formatting;
using Octavo.Layout.Flow;

namespace Octavo.Layout.Boxes;

/// <summary>A height that can be split anywhere.</summary>
internal sealed class BlankBox(BoxRules rules, Length height) : Box(rules)
{
    public override Piece? Fit(Cut? from, Space space)
    {
        var left = (from as HeightCut)?.Left ?? height;
        return left <= space.Height ? new GroupPiece([]) { Height = left }
            : space.Height <= Length.Zero || IsSliver(space) ? null
            : new GroupPiece([]) { Height = space.Height, Rest = new HeightCut(left - space.Height) };
    }

    // Sending next to nothing overleaf would keep a box with the next in name only.
    private bool IsSliver(Space space) =>
        Rules.KeepWithNext && !space.IsFresh && height - space.Height <= new Length(1);

    private sealed record HeightCut(Length Left) : LeafCut(0);
}
