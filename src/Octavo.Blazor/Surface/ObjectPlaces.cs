using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>Where a picture is on a page.</summary>
internal readonly record struct ObjectPlace(int PageIndex, PageRect Rect)
{
    /// <summary>What the offsets of a floating one count from.</summary>
    public (Length X, Length Y) Origin { get; init; }
}

/// <summary>Finds the floating pictures and the text boxes that the writer can reach.</summary>
internal static class ObjectPlaces
{
    // Along its edge, a text box is taken hold of, and not entered.
    private static readonly Margins Rim = new(Length.FromPixels(4));

    extension(EditingSurface surface)
    {
        public NodeRef? SelectedFloat => surface.Selected.Node is { } node && IsFloating(node.Node) ? node : null;

        /// <summary>Null if it is on no page.</summary>
        public ObjectPlace? PlaceOf(NodeKey picture)
        {
            var near = surface.Stories.Place?.PageIndex ?? 0;
            if (surface.Layout.PageOfPicture(picture, near) is not { } index)
            {
                return null;
            }

            if (surface.Layout.ObjectsOn(index).FirstOrDefault(each => each.Key == picture) is { } placed)
            {
                return new ObjectPlace(index, placed.Rect) { Origin = placed.Origin };
            }

            return SurfaceGeometry.Pictures(surface.Text, index, picture)
                .Select(rect => (ObjectPlace?)new ObjectPlace(index, rect))
                .FirstOrDefault();
        }

        /// <summary>
        /// The foremost object at a spot, and its text box if that is what the spot is in. Those of headers and footers
        /// are reached from there, and only they.
        /// </summary>
        public (NodeRef Node, StoryLayout? Box)? ObjectAt(double x, double y)
        {
            var (pageIndex, left, top) = surface.Stack.ToPage(x, y);
            var isInBands = surface.Stories.IsInHeaderOrFooter;
            foreach (var placed in surface.Layout.ObjectsOn(pageIndex))
            {
                var isRunning = placed.Anchor?.Region is PageRegion.Header or PageRegion.Footer;
                if (isRunning != isInBands || !placed.Reach.Around(Rim).Contains(left, top)
                    || surface.Editor.Document.Find(placed.Key) is not { } node)
                {
                    continue;
                }

                var box = surface.Layout.TextBoxesOn(pageIndex).FirstOrDefault(each =>
                    each.Story.Owner == placed.Key && each.OwnBounds!.Value.Within(Rim).Contains(left, top));
                var isHit = IsLine(node.Node)
                    ? IsNear(surface.EndsOf(node, placed.Rect), left, top)
                    : box?.HasTextAt(pageIndex, left, top) == true
                        || !YieldsToText(surface, placed, pageIndex, left, top);
                if (isHit)
                {
                    return (node, box);
                }
            }

            return null;
        }

        /// <summary>Puts the caret into the first text box of the selected object. Tells whether it has one.</summary>
        public bool TryEnterSelectedBox()
        {
            if (!surface.IsRich || surface.Selected.Node is not { } node
                || node.Node.State.Get(TextBox.Key) is not [var box, ..] || surface.PlaceOf(node.Key) is not { } place)
            {
                return false;
            }

            surface.Edit(new(PageRegion.TextBox, place.PageIndex, box.Content.Root.Key));
            return true;
        }

        /// <summary>The start and the end of a straight line that has a place, in pixels of its page.</summary>
        public (Spot Start, Spot End) EndsOf(NodeRef line, PageRect place)
        {
            var frame = surface.FrameOf(line);
            var (x, y) = ((place.X + (place.Width / 2)).Pixels, (place.Y + (place.Height / 2)).Pixels);
            var half = frame.Turn.Apply(new Spot(frame.Width / 2, frame.Height / 2));
            return (new(x - half.X, y - half.Y), new(x + half.X, y + half.Y));
        }

        public void SelectObject(NodeRef picture)
        {
            surface.Selected.Select(picture);
            surface.Announce(ViewStrings.Fill(surface.Options.Strings.Image, picture.As<ImageNode>().AltText));
        }
    }

    public static bool IsFloating(Node node) => node is ImageNode && node.State.Get(Placement.Key) is not null;

    public static bool IsLine(Node node) =>
        node is ImageNode image && Shape.Of(image) is { Preset: "line" or "straightConnector1", Paths.Count: 0 };

    private static bool IsNear((Spot Start, Spot End) line, Length x, Length y)
    {
        var (across, down) = (line.End.X - line.Start.X, line.End.Y - line.Start.Y);
        var area = ((x.Pixels - line.Start.X) * down) - ((y.Pixels - line.Start.Y) * across);
        return Math.Abs(area) <= Rim.Top.Pixels * double.Hypot(across, down);
    }

    /// <summary>Whether a click is for the text at a spot, since that shows over the object or through it.</summary>
    private static bool YieldsToText(EditingSurface surface, PlacedObject placed, int pageIndex, Length x, Length y)
    {
        var picture = surface.Selected.Find(placed.Key).As<ImageNode>();
        if (surface.Selected.Node?.Key == placed.Key)
        {
            return false;
        }

        var isUnderText = picture.State.Get(Placement.Key) is { Wrap: TextWrap.None or TextWrap.Tight } own
            && (own.IsBehindText || own.Wrap == TextWrap.Tight || Shape.Of(picture) is { PlainFill: null });
        var text = surface.Stories.IsInHeaderOrFooter ? surface.Text : surface.Layout;
        var isBackdrop = placed.Rect.Height > surface.Layout.GetPageSize(pageIndex).Height / 2;
        return isUnderText
            && (text.HasTextAt(pageIndex, x, y) || (isBackdrop && text.BlockAt(pageIndex, x, y) is not null));
    }
}
