using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>
/// Finds captions on pages. A caption is drawn as part of its picture's line, so for a caret its lines are placed once
/// more, on a canvas of their own.
/// </summary>
internal static class CaptionGeometry
{
    /// <summary>The captions on a page, of pictures in any story.</summary>
    public static IEnumerable<StoryLayout> CaptionsOn(this DocumentLayout layout, int pageIndex) =>
        layout.DrawingOf(pageIndex) is { } page
            ? page.Overlays.Select(each => each.Drawing).Prepend(page)
                .SelectMany(each => CaptionsIn(layout, each, pageIndex))
            : [];

    /// <summary>Null if the picture shows no caption, or is on no page.</summary>
    public static StoryLayout? GetCaption(this DocumentLayout layout, NodeKey picture, int pageIndex) =>
        layout.PageOfPicture(picture, pageIndex) is { } index
            ? layout.CaptionsOn(index).FirstOrDefault(caption => caption.Story.Owner == picture)
            : null;

    private static IEnumerable<StoryLayout> CaptionsIn(DocumentLayout layout, Canvas page, int pageIndex)
    {
        for (var index = 0; index < page.Lines.Count; index++)
        {
            var placed = page.Lines[index];
            if (page.Origins[index] is not (ParagraphPiece piece, var line) || placed.IsRepeated
                || !piece.Lines.Ranges[line].HasImage)
            {
                continue;
            }

            foreach (var segment in piece.Lines.Line(line).Segments)
            {
                if (segment.Item.Image is not { Caption: [_, ..], Node.Key: var key }
                    || layout.Document.Find(key)?.Stories is not [.., var root])
                {
                    continue;
                }

                var content = new Document(new NodeTree(root.As<RootNode>()), layout.Document.Schema);
                var canvas = new Canvas { Story = new Story(PageRegion.Caption, content, key) };
                foreach (var (block, lines, below) in piece.Lines.ImageOf(segment.Item).Caption)
                {
                    var text = piece.Paragraph.PieceOf(block, lines);
                    var (x, y) = (placed.X + segment.X, placed.Baseline + below);
                    canvas.Enter(block.Node, x, y, lines.Width, text.Height, BlockTraits.None);
                    text.Draw(canvas, x, y);
                    canvas.Leave();
                }

                yield return new StoryLayout(layout, canvas.Story, pageIndex, pageIndex) { OwnDrawing = canvas };
            }
        }
    }
}
