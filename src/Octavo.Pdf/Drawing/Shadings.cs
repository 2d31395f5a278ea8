using Octavo.Formatting;
using Octavo.Images;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Drawing;

/// <summary>Writes gradients. A PDF's have no transparency, so that is a second gradient, of greys.</summary>
internal static class Shadings
{
    /// <summary>The resources in which the pattern /P has a gradient's colours, or else its opacities.</summary>
    public static PdfBuffer Pattern(this PdfBuffer buffer, GradientBrush gradient, bool ofOpacity)
    {
        buffer.Raw("/Pattern<</P<</PatternType 2/Matrix["u8).Matrix(gradient.Transform)
            .Raw("]/Shading<</ColorSpace/DeviceRGB/Extend[true true]"u8);
        if (gradient is LinearBrush(var from, var to, _))
        {
            buffer.Raw("/ShadingType 2/Coords["u8).Precise(from.X, from.Y, to.X, to.Y);
        }
        else if (gradient is RadialBrush(var center, var radius, _) { Focus: var focus })
        {
            buffer.Raw("/ShadingType 3/Coords["u8).Precise(focus.X, focus.Y, 0, center.X, center.Y, radius);
        }

        Color Shown(GradientStop stop) => ofOpacity ? new(stop.Color.A, stop.Color.A, stop.Color.A) : stop.Color;
        var own = gradient.Stops;
        GradientStop[] stops = [own[0] with { Offset = 0 }, .. own, own[^1] with { Offset = 1 }];
        var spans = stops.Zip(stops.Skip(1)).Where(span => span.Second.Offset > span.First.Offset).ToList();
        buffer.Raw("]/Function<</FunctionType 3/Domain[0 1]/Functions["u8);
        foreach (var (first, second) in spans)
        {
            buffer.Raw("<</FunctionType 2/Domain[0 1]/N 1/C0["u8).Channels(Shown(first))
                .Raw("]/C1["u8).Channels(Shown(second)).Raw("]>>"u8);
        }

        buffer.Raw("]/Bounds["u8).Precise([.. spans.Skip(1).Select(span => span.First.Offset)]).Raw("]/Encode["u8);
        spans.ForEach(_ => buffer.Raw("0 1 "u8));
        return buffer.Raw("]>>>>>>>>"u8);
    }
}
