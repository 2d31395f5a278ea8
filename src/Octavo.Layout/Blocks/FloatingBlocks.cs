using Octavo.Formatting;
using Octavo.Layout.Floats;
using Octavo.Layout.Flow;
using Octavo.Layout.Tables;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Makes the boxes of floating tables and frames.</summary>
internal sealed class FloatingBlocks
{
    private (NodeList Siblings, int Start, int End, Length Room, FloatContent? Content)? _lastFrame;

    /// <summary>What is higher than this is set in the flow.</summary>
    public Length Tallest { get; set; } = Length.FromInches(11);

    /// <summary>Whether a table may reach below the space that its anchor is in, as in a header.</summary>
    public bool MayOverhang { get; set; }

    public void BeginPage() => _lastFrame = null;

    public Box Table(TableNode table, Placement placement, Box content, TablePlan plan) => new FloatBox(
        table.Key,
        placement,
        new NodeBox(table, content),
        space =>
        {
            var columns = plan.RowsIn(space.Width).Columns;
            var room = placement.Down.From > FloatBase.Anchor || MayOverhang
                ? Tallest
                : space.Height - placement.Down.Offset;
            var alone = new NodeBox(table, new ShiftedBox(content, space.Width, -columns.Left));
            var outdent = placement.Across.Alignment <= FloatAlignment.Start ? plan.Overhang().Before : Length.Zero;
            return Whole(alone, columns.Width, room) is { } whole ? whole with { Outdent = outdent } : null;
        });

    /// <summary>One paragraph of a frame, which is all its neighbours that have the same placement.</summary>
    /// <param name="siblings">The paragraph and those beside it.</param>
    /// <param name="index">Which it is.</param>
    /// <param name="boxAt">Makes the box of one of them, as it is in the flow.</param>
    /// <param name="widthAt">Gives the width that one takes if nothing wraps.</param>
    public Box Frame(NodeList siblings, int index, Func<int, Box> boxAt, Func<int, Length> widthAt)
    {
        var placement = siblings[index].State.Get(Placement.Key)!;
        bool IsInFrame(int place) => place >= 0 && place < siblings.Count
            && siblings[place] is not TableNode && siblings[place].State.Get(Placement.Key) == placement;

        FloatContent? ContentIn(Space space)
        {
            if (_lastFrame is { } last && ReferenceEquals(last.Siblings, siblings)
                && last.Start < index && index < last.End && last.Room == space.Width)
            {
                return last.Content;
            }

            var (start, end) = (index, index + 1);
            while (IsInFrame(start - 1))
            {
                start--;
            }

            while (IsInFrame(end))
            {
                end++;
            }

            var width = placement.Width
                ?? Length.Min(Enumerable.Range(start, end - start).Max(widthAt) + Length.FromPoints(0.5), space.Width);
            var stack = new StackBox(BoxRules.None, end - start, place => boxAt(start + place));
            _lastFrame = (siblings, start, end, space.Width, Whole(stack, width, Tallest));
            return _lastFrame.Value.Content;
        }

        return new FloatBox(siblings[index].Key, placement, boxAt(index), ContentIn)
        {
            IsFollower = IsInFrame(index - 1),
        };
    }

    private static FloatContent? Whole(Box box, Length width, Length room)
    {
        var space = new Space(Length.Max(width, Length.FromPoints(1)), room, IsFresh: false) { IsAtTop = true };
        return box.Fit(null, space) is { Rest: null, EndsPage: false } piece ? new FloatContent(piece, width) : null;
    }

    /// <summary>A table that is measured against its column, in a space that is only as wide as itself.</summary>
    private sealed class ShiftedBox(Box content, Length width, Length shift) : Box(content.Rules)
    {
        public override Piece? Fit(Cut? from, Space space) =>
            content.Fit(from, space with { Width = width }) is not { } piece
                ? null
                : new GroupPiece([(piece, shift, Length.Zero)]) { Height = piece.Height, Rest = piece.Rest };
    }
}
