using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Layout;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws a page of the editor with its marks, and again only when either may differ.</summary>
internal sealed class PageView : ValueView<PageView.Content>
{
    private List<StripView.Content> _strips = [];
    private List<PlacedMark> _marks = [];

    // Most keys move no strip. Telling each directly spares comparing the markup of them all.
    protected override bool NeedsDrawing(Content? old)
    {
        var (surface, page, box, _) = Value;
        var (strips, marks) = (_strips, _marks);
        (_strips, _marks) = (Paper.StripsOf(page), surface.Marks.On(surface.Layout, page.Number - 1));
        var isStill = old is not null && old.Box == box && strips.Count == _strips.Count
            && old.Page.LinesWithImages.Count + page.LinesWithImages.Count == 0 && marks.SequenceEqual(_marks)
            && old.Page.Objects.Count + page.Objects.Count == 0 && old.Page.LineNumbers.SequenceEqual(page.LineNumbers);
        for (var index = 0; isStill && index < strips.Count; index++)
        {
            isStill = strips[index].View is not null && strips[index].Strip.Top.Emu == _strips[index].Strip.Top.Emu;
        }

        for (var index = 0; isStill && index < strips.Count; index++)
        {
            strips[index].View!.Show(_strips[index]);
        }

        return !isStill;
    }

    protected override void Draw(RenderTreeBuilder builder)
    {
        var (_, page, box, _) = Value;
        builder.OpenRegion(0);
        Paper.Draw(builder, page, box, _strips);
        builder.CloseRegion();
        if (_marks.Count > 0)
        {
            builder.OpenRegion(1);
            MarkLayer.Draw(builder, page, box, _marks);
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
