using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Layout.Boxes;
using Octavo.Layout.Flow;

namespace Octavo.Layout;

/// <summary>Puts a caller's own boxes on pages, by the same flow and rules as a document's blocks.</summary>
public static class BoxPaginator
{
    /// <summary>The pages, at least one. Each is made when it is asked for.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The pages have no height, or a box's is negative.</exception>
    public static IEnumerable<BoxPage> Paginate(IEnumerable<FlowBox> boxes, Length pageHeight)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(pageHeight, Length.Zero);
        return Pages(Content(new FlowBox { Children = [.. boxes] }, BoxRules.None).Box, pageHeight);
    }

    private static IEnumerable<BoxPage> Pages(Box root, Length pageHeight)
    {
        var offsets = new Dictionary<Box, Length>();
        Cut? start = null;
        for (var number = 1; number == 1 || start is not null; number++)
        {
            var piece = root.Fit(start, new Space(Length.Zero, pageHeight, IsFresh: true))!;
            var canvas = new BoxCanvas(offsets);
            piece.Draw(canvas, Length.Zero, Length.Zero);
            start = piece.Rest;
            yield return new BoxPage(number, canvas.Pieces, canvas.Warnings);
        }
    }

    private static (Box Box, Length Height) Lower(FlowBox box)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        ArgumentOutOfRangeException.ThrowIfLessThan(box.Height, Length.Zero);
        var (content, height) = Content(box, new BoxRules
        {
            BreakBefore = box.BreakBefore,
            KeepTogether = !box.CanSplit,
            KeepWithNext = box.KeepWithNext,
            SpaceNeeded = box.SpaceNeeded,
        });
        return (new OwnBox(box, content), height);
    }

    private static (Box Box, Length Height) Content(FlowBox parent, BoxRules rules)
    {
        if (parent.Children.Count == 0)
        {
            return (new BlankBox(rules, parent.Height), parent.Height);
        }

        List<Box> head = [], body = [], foot = [];
        var bottom = Length.Zero;
        foreach (var child in parent.Children)
        {
            var list = !child.Repeats ? body : body.Count == 0 ? head : foot;
            var (box, height) = Lower(child);
            if (child.Top > bottom && list != foot && !child.BreakBefore)
            {
                // A gap must not part a box from the one that it is kept with.
                var keeps = list is [.., { Rules.KeepWithNext: true }];
                list.Add(new BlankBox(new BoxRules { KeepWithNext = keeps }, child.Top - bottom));
            }

            list.Add(box);
            bottom = Length.Max(bottom, child.Top) + height;
        }

        if (parent.Height > bottom)
        {
            body.Add(new BlankBox(BoxRules.None, parent.Height - bottom));
        }

        return (new RepeatingBox(rules, Stack(head), Stack(body), Stack(foot)), Length.Max(bottom, parent.Height));

        static StackBox Stack(List<Box> boxes) => new(BoxRules.None, boxes.Count, index => boxes[index]);
    }
}
