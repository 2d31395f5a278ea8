using System.Globalization;
using System.Text;
using Octavo.Formatting;
using Octavo.Images;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Drawing;

/// <summary>Writes the parts of drawings, whose units may be so large that thousandths are too coarse.</summary>
internal static class VectorSyntax
{
    private const double Largest = 1e9;

    public static PdfBuffer Precise(this PdfBuffer buffer, params ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            var bounded = double.IsNaN(value) ? 0 : Math.Clamp(value, -Largest, Largest);
            var digits = ((float)bounded).ToString("0.##########", CultureInfo.InvariantCulture);
            buffer.Raw(Encoding.ASCII.GetBytes(digits)).Byte(' ');
        }

        return buffer;
    }

    public static PdfBuffer Matrix(this PdfBuffer buffer, Affine map) =>
        buffer.Precise(map.A, map.B, map.C, map.D, map.E, map.F);

    public static PdfBuffer Channels(this PdfBuffer buffer, Color color) =>
        buffer.Number(color.R / 255.0).Number(color.G / 255.0).Number(color.B / 255.0);

    public static PdfBuffer Steps(this PdfBuffer buffer, PathData path)
    {
        foreach (var (verb, to, first, second) in path.Steps)
        {
            _ = verb switch
            {
                PathVerb.Move => buffer.Precise(to.X, to.Y).Raw("m "u8),
                PathVerb.Line => buffer.Precise(to.X, to.Y).Raw("l "u8),
                PathVerb.Curve => buffer.Precise(first.X, first.Y, second.X, second.Y, to.X, to.Y).Raw("c "u8),
                _ => buffer.Raw("h "u8),
            };
        }

        return buffer;
    }

    public static PdfBuffer LineState(this PdfBuffer buffer, Stroke stroke)
    {
        buffer.Precise(stroke.Width).Raw("w "u8).Integer((int)stroke.Cap).Raw("J "u8)
            .Integer((int)stroke.Join).Raw("j "u8).Precise(Math.Max(stroke.MiterLimit, 1)).Raw("M "u8);
        return stroke.Dashes.Any(length => length > 0)
            ? buffer.Byte('[').Precise([.. stroke.Dashes]).Byte(']').Precise(stroke.DashOffset).Raw("d "u8)
            : buffer;
    }
}
