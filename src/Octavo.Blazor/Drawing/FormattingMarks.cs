using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;

namespace Octavo.Blazor.Drawing;

/// <summary>Marks one page's spaces, tabs, line breaks and paragraph ends, as one path over the page.</summary>
internal sealed class FormattingMarks : ValueView<FormattingMarks.Content>
{
    // Each starts on the baseline, at the middle of a space or else at its start.
    private const string Space = "m0-4h1v1h-1z";
    private const string FixedSpace = "m-1-8h3v3h-3z";
    private const string Tab = "m2-4h8m-3-3l3 3-3 3";
    private const string LineBreak = "m10-9v5h-8m3-3l-3 3 3 3";
    private const string ParagraphEnd = "m8 1v-11m-2.5 11v-11m4 0h-5a2.5 2.5 0 0 0 0 5h1";

    /// <summary>Where each mark stands.</summary>
    public static IEnumerable<(Length X, Length Y, string Shape)> On(DocumentLayout layout, int pageIndex)
    {
        var page = layout.DrawingOf(pageIndex);
        for (var index = 0; index < page?.Lines.Count; index++)
        {
            if (page.Lines[index].Block is not { IsGenerated: false })
            {
                continue;
            }

            var line = new PageLine(layout, pageIndex, page, index);
            var y = line.Placed.Baseline;
            foreach (var (at, cell) in line.Cells.Index())
            {
                var (left, right) = (line.XOf(at), line.XOf(at + 1));
                switch (line.Paragraph.Text.Text[cell.Start])
                {
                    case ' ':
                        yield return ((left + right) / 2, y, Space);
                        break;
                    case '\u00A0' or '\u202F':
                        yield return ((left + right) / 2, y, FixedSpace);
                        break;
                    case '\t':
                        yield return (left, y, Tab);
                        break;
                }
            }

            if (!line.Range.Wraps)
            {
                var x = line.RightToLeft ? line.Left - Length.FromPixels(12) : line.Right;
                yield return (x, y, line.Range.End > line.Range.ContentEnd ? LineBreak : ParagraphEnd);
            }
        }
    }

    protected override void Draw(RenderTreeBuilder builder)
    {
        var path = new StringBuilder();
        foreach (var (x, y, shape) in On(Value.Surface.Layout, Value.Page.Number - 1))
        {
            path.Append(CultureInfo.InvariantCulture, $"M{x.Pixels:0.#} {y.Pixels:0.#}{shape}");
        }

        builder.OpenElement(0, "svg");
        builder.AddAttribute(1, "class", "octavo-invisibles");
        builder.AddAttribute(2, "style", Css.Of(Value.Box));
        builder.OpenElement(3, "path");
        builder.AddAttribute(4, "d", path.ToString());
        builder.CloseElement();
        builder.CloseElement();
    }

    internal sealed record Content(EditingSurface Surface, Page Page, PixelRect Box);
}
