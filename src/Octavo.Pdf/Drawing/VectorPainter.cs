using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Drawing;

/// <summary>
/// Paints drawing commands into a form. It follows the rectangle that clips leave visible, and leaves out what lies
/// beyond, so that a part that was cropped away cannot be taken from the file.
/// </summary>
internal sealed class VectorPainter(Resources resources)
{
    // How far a line or an arrow may reach out of its drawing, in that one's units.
    private const double Overflow = 2000;

    private readonly PdfBuffer _content = new();

    /// <summary>The form has the drawing's own coordinates.</summary>
    /// <exception cref="InvalidDataException">A bitmap's pixels are damaged.</exception>
    public PdfRef Embed(VectorImage image) => resources.Drawings
        .GetValue(image, _ => new(FormOf(image.Commands, image.Bounds.Grown(Overflow), isGroup: false))).Value;

    private PdfRef FormOf(IEnumerable<DrawCommand> commands, Bounds visible, bool isGroup)
    {
        Paint(commands, visible);
        var entries = FormEntries(visible, isGroup).Raw("/Resources "u8).Reference(resources.Reference);
        return resources.AddForm(resources.File.AddStream(_content.Bytes, entries));
    }

    private static PdfBuffer FormEntries(Bounds box, bool isGroup) => new PdfBuffer()
        .Raw("/Subtype/Form/BBox["u8).Precise(box.X, box.Y, box.Right, box.Bottom).Byte(']')
        .Raw(isGroup ? "/Group<</S/Transparency/CS/DeviceRGB>>"u8 : []);

    private void Paint(IEnumerable<DrawCommand> commands, Bounds visible)
    {
        foreach (var command in commands)
        {
            _content.Raw("q "u8);
            switch (command)
            {
                case DrawGroup group:
                    Paint(group, visible);
                    break;
                case DrawPath path:
                    Paint(path, visible);
                    break;
                case DrawBitmap bitmap:
                    Paint(bitmap, visible);
                    break;
                case DrawGlyphs text:
                    Paint(text, visible);
                    break;
            }

            _content.Raw("Q\n"u8);
        }
    }

    private void Paint(DrawGroup group, Bounds outer)
    {
        var inner = group.Transform.Inverse?.Apply(outer);
        if ((group.Clip is null ? inner : inner?.Within(group.Clip.Bounds)) is not { } visible
            || group.Clip is { Steps.Count: 0 } || group.Opacity <= 0)
        {
            return;
        }

        if (group.Transform != Affine.Identity)
        {
            _content.Matrix(group.Transform).Raw("cm "u8);
        }

        if (group.Clip is { } clip)
        {
            _content.Steps(clip).Raw(clip.IsEvenOdd ? "W* n\n"u8 : "W n\n"u8);
        }

        if (group.Opacity < 1)
        {
            UseOpacity((byte)Math.Round(group.Opacity * byte.MaxValue));
            Show(new VectorPainter(resources).FormOf(group.Commands, visible, isGroup: true));
        }
        else
        {
            Paint(group.Commands, visible);
        }
    }

    private void Paint(DrawPath command, Bounds visible)
    {
        var (path, fill, stroke) = command;
        var reach = stroke is null ? 0 : stroke.Width * Math.Max(stroke.MiterLimit, 2) / 2;
        if (path.Steps.Count == 0 || path.Bounds.Grown(reach).Within(visible) is not { } area)
        {
            return;
        }

        if (fill is not null)
        {
            Paint(fill, new PdfBuffer().Steps(path).Raw(path.IsEvenOdd ? "f* "u8 : "f "u8), area);
        }

        if (stroke is { Width: > 0 })
        {
            _content.Raw(fill is null ? [] : "Q q "u8);
            Paint(stroke.Brush, new PdfBuffer().LineState(stroke).Steps(path).Raw("S "u8), area);
        }
    }

    private void Paint(Brush brush, PdfBuffer shape, Bounds area)
    {
        if (brush is SolidBrush solid)
        {
            Use(solid.Color);
            _content.Raw(shape.Bytes.Span);
            return;
        }

        // A pattern has the coordinates of its form, so each gradient is painted in a form of its own.
        var gradient = (GradientBrush)brush;
        var painting = new PdfBuffer().Raw("/Pattern cs/P scn/Pattern CS/P SCN "u8).Raw(shape.Bytes.Span);
        var entries = FormEntries(area, isGroup: false).Raw("/Resources<<"u8).Pattern(gradient, ofOpacity: false);
        if (gradient.Stops.Any(stop => stop.Color.A < byte.MaxValue))
        {
            var ofMask = FormEntries(area, isGroup: true).Raw("/Resources<<"u8).Pattern(gradient, ofOpacity: true);
            var greys = new PdfBuffer().Raw("/Pattern cs/P scn "u8).Steps(PathData.Rectangle(area)).Raw("f"u8);
            var mask = resources.File.AddStream(greys.Bytes, ofMask.Raw(">>"u8));
            entries.Raw("/ExtGState<</M<</SMask<</S/Luminosity/G "u8).Reference(mask).Raw(">>>>>>"u8);
            painting = new PdfBuffer().Raw("/M gs"u8).Raw(painting.Bytes.Span);
        }

        Show(resources.AddForm(resources.File.AddStream(painting.Bytes, entries.Raw(">>"u8))));
    }

    private void Paint(DrawBitmap bitmap, Bounds visible)
    {
        var stored = bitmap.File.Upright.Then(Affine.Mapping(Bounds.Unit, bitmap.Place));
        if (stored.Inverse?.Apply(visible).Within(Bounds.Unit) is not { Width: > 0, Height: > 0 } wanted)
        {
            return;
        }

        // PDF has a bitmap's first row at the top of a square whose y runs upwards.
        var (image, part) = resources.Images.Embed(bitmap.File, wanted);
        _content.Matrix(new Affine(part.Width, 0, 0, -part.Height, part.X, part.Bottom).Then(stored)).Raw("cm"u8);
        Show(image);
    }

    private void Paint(DrawGlyphs text, Bounds visible)
    {
        _content.Raw("1 0 0 -1 0 0 cm "u8);
        foreach (var run in text.Line.Runs)
        {
            var size = run.Size.Points;
            if (new Bounds(run.X.Points, -0.75 * size, run.Width.Points, 0.9 * size).Within(visible) is null)
            {
                continue;
            }

            var font = resources.FontFor(run.Face, run.Glyphs.Length + run.Text.Length);
            var pen = new TextPen(_content.Raw("q "u8));
            Use(run.Color);
            if ((run.Synthesis & Synthesis.Bold) != 0)
            {
                _content.Number(size * SyntheticStyle.Stroke).Raw("w 2 Tr\n"u8);
            }

            pen.BeginRun(font, run.Size, run.X, run.Rise, (run.Synthesis & Synthesis.Italic) != 0, run.Stretch);
            new RunPainter(run, font, pen).Paint();
            pen.EndGlyphs();
            pen.EndText();
            _content.Raw("Q "u8);
        }
    }

    private void Use(Color color)
    {
        UseOpacity(color.A);
        _content.Channels(color).Raw("rg "u8).Channels(color).Raw("RG "u8);
    }

    private void UseOpacity(byte opacity)
    {
        if (opacity < byte.MaxValue)
        {
            resources.WriteName(_content, opacity).Raw("gs "u8);
        }
    }

    private void Show(PdfRef picture) => Resources.WriteName(_content, picture).Raw("Do "u8);
}
