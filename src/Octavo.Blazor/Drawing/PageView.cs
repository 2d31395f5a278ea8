using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Layout;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws a page of the editor with its marks, and again only when either may differ.</summary>
internal sealed class PageView : ValueView<PageView.Content>
{
    protected override void Draw(RenderTreeBuilder builder)
    {
        var (surface, page, box, _) = Value;
        Paper.Draw(builder, page, box);
        if (surface.Marks.On(surface.Layout, page.Number - 1) is [_, ..] marks)
        {
            builder.OpenRegion(Paper.SequenceLength);
            MarkLayer.Draw(builder, page, box, marks);
            builder.CloseRegion();
        }
    }

    internal sealed record Content(EditingSurface Surface, Page Page, PixelRect Box, int Revision)
    {
        public bool Equals(Content? other) =>
            Page == other?.Page && Revision == other.Revision && Box.X == other.Box.X && Box.Y == other.Box.Y;

        public override int GetHashCode() => HashCode.Combine(Page, Revision);
    }
}
