using Octavo.Layout;
using Octavo.Layout.Blocks;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Surface;

/// <summary>Asks the providers about each visible block, and cuts their decorations to it.</summary>
internal static class DecorationGeometry
{
    public static IEnumerable<(string Class, PixelRect Box)> On(EditingSurface surface, List<Page> pages) =>
        surface.Decorators.Items.IsEmpty ? [] : pages.SelectMany(page => On(surface, page));

    private static IEnumerable<(string Class, PixelRect Box)> On(EditingSurface surface, Page page)
    {
        var layout = surface.Layout;
        var texts = page.Blocks.Where(block => block is { IsRepeated: false, IsGenerated: false })
            .GroupBy(block => block.Story)
            .Select(blocks => (Text: blocks.Key is { } story ? layout.OnPage(story, page) : layout, Blocks: blocks));
        return texts.SelectMany(each => On(surface, page, each.Text, each.Blocks));
    }

    private static IEnumerable<(string Class, PixelRect Box)> On(
        EditingSurface surface, Page page, PagedText layout, IEnumerable<PlacedBlock> blocks)
    {
        var stack = surface.Stack;
        var lines = new Lazy<ILookup<PlacedBlock?, PageLine>>(
            () => PageLine.On(layout, page.Number - 1).ToLookup(line => line.Placed.Block));
        foreach (var block in blocks)
        {
            if (surface.Editor.Document.Find(block.Node.Key) is not { } node || BlockTree.IsContainer(node.Node))
            {
                continue;
            }

            foreach (var decoration in surface.Decorators.Items.SelectMany(provider => provider(node)))
            {
                foreach (var rect in RectsOf(decoration, block))
                {
                    yield return (decoration.Class, stack.ToStack(page, rect));
                }
            }
        }

        List<PageRect> RectsOf(Decoration decoration, PlacedBlock block)
        {
            if (decoration.Node is { Node.IsInline: false })
            {
                return [BlockGeometry.RectOf(layout, block)];
            }

            // A provider that works in the background may still name text that has gone.
            var rects = new List<PageRect>();
            if (decoration.From.Offset <= layout.Document.Find(decoration.From.Key)?.Length
                && decoration.To.Offset <= layout.Document.Find(decoration.To.Key)?.Length)
            {
                var from = PointMapping.PositionOf(layout.Document, decoration.From);
                var to = PointMapping.PositionOf(layout.Document, decoration.To);
                foreach (var line in lines.Value[block])
                {
                    SelectionShading.Shade(rects, line, from <= to ? from : to, from <= to ? to : from);
                }
            }

            return rects;
        }
    }
}
