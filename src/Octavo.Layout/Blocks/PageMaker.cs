using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>
/// Makes the page that starts at a cut. Export and the editor both make every page here, and so agree.
/// </summary>
internal sealed record PageMaker(PageStyle Page, Inherited Defaults)
{
    public Piece Fill(BlockLowering blocks, RootNode root, Cut? start) =>
        blocks.Begin(root, Defaults).Fit(start, new Space(Page.BodyWidth, Page.BodyHeight, IsFresh: true))!;

    public Canvas Draw(Piece body)
    {
        var canvas = new Canvas();
        body.Draw(canvas, Page.Margins.Left, Page.Margins.Top);
        return canvas;
    }

    /// <summary>Adds what depends on the page's number. The body does not, so it is reused when pages shift.</summary>
    public Page Finish(Canvas body, int number) => new()
    {
        Number = number,
        Width = Page.Size.Width,
        Height = Page.Size.Height,
        Lines = body.Lines,
        Fills = body.Fills,
        Warnings = body.Warnings,
    };
}
