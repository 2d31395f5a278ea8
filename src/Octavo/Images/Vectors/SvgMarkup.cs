using System.Globalization;
using System.Net;
using System.Text;
using Octavo.Formatting;

namespace Octavo.Images;

/// <summary>
/// Writes drawing commands as SVG. It holds numbers, escaped text and embedded bitmaps, and nothing else of the file
/// that they came from, so it is safe inside a page.
/// </summary>
/// <param name="idPrefix">Keeps its gradients and clips apart from those of other drawings in a page.</param>
internal class SvgMarkup(string idPrefix)
{
    private int _ids;

    protected StringBuilder Output { get; } = new();

    public string Write(VectorImage image)
    {
        Output.Append("<svg xmlns=\"http://www.w3.org/2000/svg\" preserveAspectRatio=\"none\" overflow=\"visible\"");
        Add("width", image.Width).Add("height", image.Height).Add("viewBox", Numbers(0, 0, image.Width, image.Height));
        Output.Append('>');
        Write(image.Commands);
        return Output.Append("</svg>").ToString();
    }

    protected static string Numbers(params IEnumerable<double> values) => string.Join(
        ' ',
        values.Select(value => (double.IsFinite(value) ? (float)value : 0).ToString(CultureInfo.InvariantCulture)));

    /// <summary>Writes a command that is neither a path, nor a bitmap, nor a group.</summary>
    protected virtual void WriteText(DrawCommand command)
    {
        var text = (DrawText)command;
        Output.Append("<text xml:space=\"preserve\"");
        Add("x", text.At.X).Add("y", text.At.Y);
        Add("text-anchor", text.Anchor switch { 0 => null, 1 => "end", _ => "middle" });
        if (text.Width is { } width)
        {
            Add("textLength", width).Add("lengthAdjust", "spacingAndGlyphs");
        }

        Output.Append('>');
        foreach (var part in text.Following.Prepend(text with { At = default }))
        {
            Output.Append("<tspan");
            Add("dx", part.At.X).Add("dy", part.At.Y).Add("fill", part.Color.ToString()).Add("font-size", part.Size);
            Add("font-family", part.Family).Add("font-weight", part.IsBold ? "bold" : null);
            Add("font-style", part.IsItalic ? "italic" : null);
            Add("text-decoration", part.IsUnderlined ? "underline" : null);
            Output.Append('>').Append(WebUtility.HtmlEncode(part.Text)).Append("</tspan>");
        }

        Output.Append("</text>");
    }

    protected SvgMarkup Add(string name, double value) => Add(name, Numbers(value));

    protected SvgMarkup Add(string name, string? value)
    {
        if (value is not null)
        {
            Output.Append(' ').Append(name).Append("=\"").Append(WebUtility.HtmlEncode(value)).Append('"');
        }

        return this;
    }

    private static string? MatrixOf(Affine map) =>
        map == Affine.Identity ? null : $"matrix({Numbers(map.A, map.B, map.C, map.D, map.E, map.F)})";

    private static string StepsOf(PathData path) => string.Concat(path.Steps.Select(step => step.Verb switch
    {
        PathVerb.Move => "M" + Numbers(step.To.X, step.To.Y),
        PathVerb.Line => "L" + Numbers(step.To.X, step.To.Y),
        PathVerb.Curve =>
            "C" + Numbers(step.First.X, step.First.Y, step.Second.X, step.Second.Y, step.To.X, step.To.Y),
        _ => "Z",
    }));

    private void Write(IEnumerable<DrawCommand> commands)
    {
        foreach (var command in commands)
        {
            switch (command)
            {
                case DrawPath path:
                    Write(path);
                    break;
                case DrawBitmap bitmap:
                    Write(bitmap);
                    break;
                case DrawGroup group:
                    Write(group);
                    break;
                default:
                    WriteText(command);
                    break;
            }
        }
    }

    private void Write(DrawGroup group)
    {
        var clip = group.Clip is null ? null : Define(group.Clip);
        Output.Append("<g");
        Add("transform", MatrixOf(group.Transform)).Add("clip-path", clip);
        Add("opacity", group.Opacity < 1 ? Numbers(group.Opacity) : null);
        Output.Append('>');
        Write(group.Commands);
        Output.Append("</g>");
    }

    private void Write(DrawBitmap bitmap)
    {
        var (file, place) = bitmap;
        Output.Append("<image preserveAspectRatio=\"none\"");
        Add("x", place.X).Add("y", place.Y).Add("width", place.Width).Add("height", place.Height);
        Add("style", file.Orientation > 1 ? "image-orientation:from-image" : "image-orientation:none");
        Output.Append(" href=\"").Append(file.DataUri).Append("\"/>");
    }

    private void Write(DrawPath command)
    {
        var (fill, line) = (PaintOf(command.Fill), PaintOf(command.Stroke?.Brush));
        Output.Append("<path");
        Add("d", StepsOf(command.Path)).Add("fill", fill).Add("fill-rule", command.Path.IsEvenOdd ? "evenodd" : null);
        if (command.Stroke is { } stroke)
        {
            Add("stroke", line).Add("stroke-width", stroke.Width).Add("stroke-miterlimit", stroke.MiterLimit);
            Add("stroke-linecap", stroke.Cap switch
            {
                StrokeCap.Butt => null,
                StrokeCap.Round => "round",
                _ => "square",
            });
            Add("stroke-linejoin", stroke.Join switch
            {
                StrokeJoin.Miter => null,
                StrokeJoin.Round => "round",
                _ => "bevel",
            });
            if (stroke.Dashes.Count > 0)
            {
                Add("stroke-dasharray", Numbers(stroke.Dashes)).Add("stroke-dashoffset", stroke.DashOffset);
            }
        }

        Output.Append("/>");
    }

    private string PaintOf(Brush? brush) => brush switch
    {
        SolidBrush solid => solid.Color.ToString(),
        GradientBrush gradient => Define(gradient),
        _ => "none",
    };

    private string Define(PathData clip)
    {
        var reference = Open("clipPath");
        Output.Append("><path");
        Add("d", StepsOf(clip)).Add("clip-rule", clip.IsEvenOdd ? "evenodd" : null);
        Output.Append("/></clipPath>");
        return reference;
    }

    private string Define(GradientBrush gradient)
    {
        var element = gradient is LinearBrush ? "linearGradient" : "radialGradient";
        var reference = Open(element);
        Add("gradientUnits", "userSpaceOnUse").Add("gradientTransform", MatrixOf(gradient.Transform));
        if (gradient is LinearBrush linear)
        {
            Add("x1", linear.From.X).Add("y1", linear.From.Y).Add("x2", linear.To.X).Add("y2", linear.To.Y);
        }
        else if (gradient is RadialBrush radial)
        {
            Add("cx", radial.Center.X).Add("cy", radial.Center.Y).Add("r", radial.Radius);
            Add("fx", radial.Focus.X).Add("fy", radial.Focus.Y);
        }

        Output.Append('>');
        foreach (var (offset, color) in gradient.Stops)
        {
            Output.Append("<stop");
            Add("offset", offset).Add("stop-color", new Color(color.R, color.G, color.B).ToString());
            Add("stop-opacity", color.A / 255.0);
            Output.Append("/>");
        }

        Output.Append("</").Append(element).Append('>');
        return reference;
    }

    private string Open(string element)
    {
        var id = idPrefix + Numbers(++_ids);
        Output.Append('<').Append(element);
        Add("id", id);
        return $"url(#{id})";
    }
}
