using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws what lies over the pages and is never printed.</summary>
internal static class Overlay
{
    public static void Draw(RenderTreeBuilder builder, EditingSurface surface, List<Page> pages, PixelRect caret)
    {
        var (text, focus) = (surface.Text, surface.Selected.Ends.Focus);
        var marks = new List<Mark>();
        foreach (var (cssClass, box) in DecorationGeometry.On(surface, pages))
        {
            marks.Add(new Mark(cssClass, box));
        }

        AddFrames(marks, surface, text, surface.Editor.IsEditable ? pages : []);
        var whole = surface.Editor.Selection is NodeSelection ? " octavo-whole" : "";
        Add(marks, $"octavo-selection{whole}", surface.SelectionBoxes(pages));
        var composed = surface.BoxesBetween(text, ProxyContext.CompositionStart(surface), focus, pages);
        Add(marks, "octavo-composition", composed);
        marks.AddRange(surface.Selected.IsCaret ? Hints(surface, pages, caret) : []);
        Add(marks, "octavo-guide", surface.Guide is { } guide ? [guide] : []);

        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-overlay");
        builder.AddAttribute(2, "aria-hidden", "true");
        foreach (var mark in marks)
        {
            builder.OpenElement(3, "div");
            builder.AddAttribute(4, "class", mark.Class);
            builder.AddAttribute(5, "style", Css.Of(mark.Box) + mark.Font);
            builder.AddAttribute(6, "data-text", mark.Text);
            builder.CloseElement();
        }

        foreach (var page in surface.ShowsFormattingMarks ? pages : [])
        {
            var box = surface.Stack.ToStack(page.Number - 1, Length.Zero, Length.Zero, page.Width, page.Height);
            builder.OpenComponent<FormattingMarks>(11);
            builder.AddComponentParameter(
                12, nameof(FormattingMarks.Value), new FormattingMarks.Content(surface, page, box));
            builder.CloseComponent();
        }

        foreach (var grip in Grips.On(surface, pages))
        {
            builder.OpenElement(7, "div");
            builder.AddAttribute(8, "class", "octavo-grip");
            builder.AddAttribute(9, "style", Css.Of(grip.Box));
            builder.AddAttribute(10, "data-grip", grip.Name);
            builder.CloseElement();
        }

        builder.CloseElement();
    }

    private static void Add(List<Mark> marks, string cssClass, List<PixelRect> boxes)
    {
        foreach (var box in boxes)
        {
            marks.Add(new Mark(cssClass, box));
        }
    }

    /// <summary>Page and section breaks, and the edge of the header, footer or text box that is being edited.</summary>
    private static void AddFrames(List<Mark> marks, EditingSurface surface, PagedText text, List<Page> pages)
    {
        foreach (var page in pages)
        {
            foreach (var block in surface.Layout.DrawingOf(page.Number - 1)!.PageBreaks)
            {
                if (block.Story is null)
                {
                    var place = surface.Stack.ToStack(page, BlockGeometry.RectOf(text, block));
                    var words = surface.Options.Strings;
                    var endsColumn = block.Node is Nodes.PageBreakNode { EndsColumn: true };
                    var label = endsColumn ? words.ColumnBreak : words.PageBreak;
                    marks.Add(new Mark("octavo-break", place) { Text = label });
                }
            }

            AddSectionStarts(marks, surface, page);
            if (text is StoryLayout { Story.Region: (PageRegion.Header or PageRegion.Footer) and var region } band
                && band.GetBounds(page.Number - 1) is { } bounds)
            {
                var cssClass = region == PageRegion.Header ? "octavo-band octavo-above" : "octavo-band octavo-below";
                marks.Add(new Mark(cssClass, surface.Stack.ToStack(page, bounds)) { Text = BandLabel(surface, band) });
            }
            else if (text is StoryLayout { Story.Region: PageRegion.TextBox } box
                && box.GetBounds(page.Number - 1) is { } edge)
            {
                marks.Add(new Mark("octavo-box-edge", surface.Stack.ToStack(page, edge)));
            }
        }
    }

    private static void AddSectionStarts(List<Mark> marks, EditingSurface surface, Page page)
    {
        var sections = surface.Layout.Maker.Sections;
        foreach (var block in sections.Count > 1 && !surface.IsPageless ? page.Blocks : [])
        {
            var index = block is { Parent: null, IsContinued: false } ? sections.StartedBy(block.Node.Key) : 0;
            if (index > 0)
            {
                var box = surface.Stack.ToStack(page.Number - 1, Length.Zero, block.Y, page.Width, Length.Zero);
                var label = ViewStrings.Fill(surface.Options.Strings.Section, index + 1);
                marks.Add(new Mark("octavo-section", box) { Text = label });
            }
        }
    }

    /// <summary>Says which pages share the header or footer that is being edited.</summary>
    private static string BandLabel(EditingSurface surface, StoryLayout band)
    {
        var (sections, words) = (surface.Layout.Maker.Sections, surface.Options.Strings);
        var index = surface.Layout.Pages[band.PageIndex].Folio.Section;
        var (running, _) = band.Story.Region == PageRegion.Header ? sections[index].Header : sections[index].Footer;
        bool Is(Document? story) => story is not null && ReferenceEquals(story, band.Story.Content);

        string?[] parts =
        [
            surface.Label,
            Is(running?.First) ? words.FirstPage
                : Is(running?.Even) ? words.EvenPages
                : running?.Pages.Any(page => Is(page.Content)) == true ? words.ThisPage
                : running?.Even is not null ? words.OddPages
                : null,
            sections.Count > 1 ? ViewStrings.Fill(words.Section, index + 1) : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    /// <summary>Ghost text, or else the placeholder of an empty document, in the font of what would be typed.</summary>
    private static Mark[] Hints(EditingSurface surface, List<Page> pages, PixelRect caret)
    {
        var isEmpty = surface.Stories.Place is null
            && surface.Editor.Document.Root.Children is [ElementNode { IsTextBlock: true, Children.Count: 0 }];
        var hint = surface.GhostText ?? (isEmpty ? surface.Options.Placeholder : null);
        if (hint is not { Length: > 0 } || surface.LineAt(surface.Selected.Caret) is not var (line, place)
            || pages.Find(page => page.Number == line.PageIndex + 1) is not { } page
            || line.Placed.Block is not { } block)
        {
            return [];
        }

        var style = line.EdgeOf(place with { Affinity = Affinity.Upstream }).Cell?.Segment.Item.Style
            ?? line.Paragraph.Text.Strut;
        var room = surface.Stack.ToStack(page, BlockGeometry.RectOf(surface.Layout, block));
        var box = caret with { X = room.X, Width = room.Width };
        var font = Css.Font(style.Face, style.Size, caret.Height) + (line.RightToLeft ? ";direction:rtl" : "")
            + $";text-indent:{Css.Pixels(line.RightToLeft ? room.Right - caret.X : caret.X - room.X)}";
        var cssClass = surface.GhostText is null ? "octavo-placeholder" : "octavo-ghost";
        return [new(cssClass, box) { Text = hint, Font = $";{font}" }];
    }

    private sealed record Mark(string Class, PixelRect Box)
    {
        public string? Text { get; init; }

        public string? Font { get; init; }
    }
}
