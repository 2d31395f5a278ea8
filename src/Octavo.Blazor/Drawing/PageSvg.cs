using System.Net;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Images;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws a picture's commands as SVG inside the page, where its text has the page's fonts.</summary>
internal sealed class PageSvg : SvgMarkup
{
    private static readonly ConditionalWeakTable<VectorImage, string> Markup = [];
    private static int _drawings;

    private PageSvg()
        : base(FormattableString.Invariant($"octavo-{Interlocked.Increment(ref _drawings)}-"))
    {
    }

    public static void Draw(RenderTreeBuilder builder, VectorImage drawing, string description, string style)
    {
        builder.OpenElement(20, "div");
        builder.AddAttribute(21, "class", "octavo-drawing");
        builder.AddAttribute(22, "role", description.Length > 0 ? "img" : null);
        builder.AddAttribute(23, "aria-label", description.Length > 0 ? description : null);
        builder.AddAttribute(24, "style", style);
        builder.AddMarkupContent(25, Markup.GetValue(drawing, each => new PageSvg().Write(each)));
        builder.CloseElement();
    }

    protected override void WriteText(DrawCommand command)
    {
        var line = ((DrawGlyphs)command).Line;
        foreach (var run in line.Runs)
        {
            var style = $"font-family:{Css.FamiliesOf(run.Face)};direction:{(run.RightToLeft ? "rtl" : "ltr")}";
            style += (run.Synthesis & Synthesis.Italic) != 0 ? ";font-style:italic;font-synthesis:style" : "";
            Output.Append("<text");
            Add("x", (run.RightToLeft ? run.X + run.Width : run.X).Points);
            Add("font-size", run.Size.Points);
            Add("textLength", run.Width.Points);
            Add("fill", run.Color.ToString());
            Add("style", style);
            if ((run.Synthesis & Synthesis.Bold) != 0)
            {
                Add("stroke", run.Color.ToString());
                Add("stroke-width", run.Size.Points * SyntheticStyle.Stroke);
            }

            Output.Append('>').Append(WebUtility.HtmlEncode(run.Text)).Append("</text>");
        }
    }
}
