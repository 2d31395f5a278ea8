using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Drawing;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;
using Octavo.Output;

namespace Octavo.Blazor.Reading;

/// <summary>A page as the editor draws it, with links that can be followed and what copying needs.</summary>
internal sealed class ReaderPage : ValueView<(Page Page, ReaderController Reader)>
{
    protected override void Draw(RenderTreeBuilder builder)
    {
        var page = Value.Page;
        var box = new PixelRect(0, 0, page.Width.Pixels, page.Height.Pixels);
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-leaf");
        builder.AddAttribute(2, "style", Css.Of(box));
        builder.AddAttribute(3, "data-joins", string.Concat(page.Lines.Select((_, index) => JoinAfter(page, index))));
        builder.OpenRegion(4);
        Paper.Draw(builder, page, box, Paper.StripsOf(page));
        builder.CloseRegion();
        foreach (var placed in page.Lines)
        {
            foreach (var run in placed.Line.Runs.Where(run => run.Link is { } link && SafeLinks.IsSafe(link)))
            {
                builder.AddContent(6, Link(placed, run));
            }
        }

        builder.CloseElement();
    }

    /// <summary>
    /// How copied text goes on after a line: with a <c>s</c>pace, a <c>n</c>ew line, <c>d</c>irectly, or without the
    /// <c>h</c>yphen that layout added.
    /// </summary>
    private static char JoinAfter(Page page, int index)
    {
        var placed = page.Lines[index];
        var endsBlock = index + 1 < page.Lines.Count && page.Lines[index + 1].Block != placed.Block;
        return placed.Line switch
        {
            _ when endsBlock => 'n',
            { Text: [.., ' '] } => 's',
            { Text: not [.., '-'], Runs: [.., { Text: [.., '-'] }] } => 'h',
            { Text: [.., '-' or '–' or '—' or '/' or >= '\u0E00'] } => 'd',
            _ => 'n',
        };
    }

    private RenderFragment Link(PlacedLine placed, GlyphRun run) => builder =>
    {
        var box = placed.Turned(new(placed.X + run.X, placed.Top, run.Width, placed.Line.Height));
        var target = NodeLink.TargetOf(run.Link!);
        builder.OpenElement(0, target is null ? "a" : "button");
        builder.AddAttribute(1, "class", "octavo-link");
        builder.AddAttribute(2, "style", Css.Of(box));
        builder.AddAttribute(3, "aria-label", string.IsNullOrWhiteSpace(run.Text) ? placed.Line.Text : run.Text);
        if (target is { } key)
        {
            builder.AddAttribute(4, "type", "button");
            builder.AddAttribute(5, "onclick", () => Value.Reader.GoTo(new NodeKey(key)));
        }
        else
        {
            builder.AddAttribute(6, "href", run.Link);
            builder.AddAttribute(7, "target", "_blank");
            builder.AddAttribute(8, "rel", "noopener noreferrer");
        }

        builder.CloseElement();
    };
}
