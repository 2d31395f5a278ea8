using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Floats;
using Octavo.Layout.Flow;
using Octavo.Layout.Lines;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Sections;

/// <summary>Draws the floating pictures and the text boxes of a page, once all their anchors are on it.</summary>
/// <param name="page">The page.</param>
/// <param name="frame">Its paper and margins.</param>
/// <param name="boxes">Sets text boxes.</param>
/// <param name="tokens">What their fields show.</param>
internal sealed class PageObjects(Canvas page, PageFrame frame, TextBoxFlow boxes, Tokens tokens)
{
    /// <summary>As in Word, all that a header has lies under the body.</summary>
    public void Draw()
    {
        var inOrder = page.Anchors.OrderBy(anchor => !IsRunning(anchor.Block))
            .ThenBy(anchor => anchor.Floater.Placement is not { IsBehindText: true })
            .ThenBy(anchor => anchor.Floater.Placement?.Order ?? long.MinValue);
        foreach (var anchor in inOrder)
        {
            Draw(anchor, frame, isBehind: null);
        }
    }

    /// <summary>The document's own, which is anchored in no block.</summary>
    public void DrawWatermark(AnchoredPicture picture) =>
        Draw(new Anchored(picture, frame.Margins, frame.Margins, Block: null), frame, isBehind: true);

    private static bool IsRunning(PlacedBlock? block) => block?.Region is PageRegion.Header or PageRegion.Footer;

    private void Draw(Anchored anchor, PageFrame around, bool? isBehind)
    {
        if (anchor.Floater is not AnchoredPicture picture)
        {
            return;
        }

        if (anchor.Cell is { } cell && picture.Placement is not { LeavesCell: true })
        {
            around = PageFrame.Within(anchor.Text with { Y = cell.Y, Height = cell.Height });
        }

        var rect = anchor.Place ?? around.Place(anchor);
        var isUnderBody = IsRunning(anchor.Block) && rect.Overlaps(frame.Margins.Within(new(Length.FromInches(0.5))));
        var placed = new PlacedObject(picture.Key, rect, anchor.Block)
        {
            Picture = picture.Line is { } line ? DrawPicture(line, rect, anchor) : null,
            IsBehindText = isBehind ?? (picture.Placement is { } own && (own.IsBehindText || isUnderBody)),
            Origin = around.OriginOf(anchor),
            Reach = rect.Around(picture.Overhang),
        };
        page.Objects.Add(placed);
        foreach (var box in picture.Boxes)
        {
            DrawBox(placed, picture, box);
        }
    }

    private PlacedLine DrawPicture(ParagraphPiece line, PageRect rect, Anchored anchored)
    {
        var (own, anchor) = (new Canvas(), anchored.Block);
        line.Draw(own, rect.X, rect.Bottom - line.Lines.Ranges[0].Ascent);
        own.Lines[0] = own.Lines[0] with
        {
            Block = anchor,
            Region = anchor?.Region ?? PageRegion.Header,
            IsWatermark = anchored.Floater.Placement!.IsWatermark,
        };
        own.Warnings.ForEach(warning => page.Warn(warning, anchor));
        page.Overlays.Add((own, rect));
        return own.Lines[0];
    }

    private void DrawBox(PlacedObject placed, AnchoredPicture picture, TextBox box)
    {
        var story = new Story(PageRegion.TextBox, box.Content, picture.Key) { Anchor = placed.Anchor };
        var own = new Canvas { Story = story, PageOf = page.PageOf };
        var area = boxes.Draw(own, box, placed.Rect, picture, tokens);
        var region = IsRunning(placed.Anchor) ? placed.Anchor!.Region : PageRegion.TextBox;
        var isClipped = picture.Inherited.Word is not null && own.Lines is [{ Rotation: TextRotation.None }, ..];
        var foot = isClipped ? Length.Max(area.Bottom, own.Lines[0].Baseline) : LineFrame.Unbounded;
        placed.Fills.AddRange(own.Fills.Where(fill => fill.Y < foot)
            .Select(fill => fill with { Height = Length.Min(fill.Height, foot - fill.Y) }));
        placed.Lines.AddRange(
            own.Lines.Where(line => line.Baseline <= foot).Select(line => line with { Region = region }));
        own.Warnings.ForEach(warning => page.Warn(warning, own.PlaceOf(warning)));
        page.Overlays.Add((own, area));
        foreach (var inner in own.Anchors.Where(anchor => anchor.Spot.Y < foot))
        {
            Draw(inner, PageFrame.Within(area), placed.IsBehindText);
        }
    }
}
