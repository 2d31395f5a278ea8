using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout.Itemising;
using Octavo.Layout.Lines;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Shapes the text of drawings, with the same fonts and fallbacks as a paragraph's.</summary>
internal sealed class DrawingText(Itemiser itemiser, TextStyles styles, TextShaper shaper)
{
    // A drawing's units are of any size, so text is set at one size and then scaled.
    private const double SetPoints = 100;

    /// <summary>The same drawing if it has no text.</summary>
    public VectorImage Shape(VectorImage image, Inherited block) => image.Leaves.Any(each => each is DrawText)
        ? new(image.Width, image.Height, Shape(image.Commands, block)) { Omissions = image.Omissions }
        : image;

    private static DrawPath PathOf(Fill rule) => new(
        PathData.Rectangle(new(rule.X.Points, rule.Y.Points, rule.Width.Points, rule.Height.Points)),
        new SolidBrush(rule.Color));

    private DrawCommand[] Shape(IEnumerable<DrawCommand> commands, Inherited block) =>
    [
        .. commands.Select(command => command switch
        {
            DrawGroup group => group with { Commands = Shape(group.Commands, block) },
            DrawText text => Measure(text, block).Command,
            _ => command,
        }),
    ];

    /// <summary>Shapes one text, and tells its width.</summary>
    public (DrawCommand Command, double Width) Measure(DrawText text, Inherited block)
    {
        var parts = new List<DrawCommand>();
        var pen = new Spot(0, 0);
        foreach (var part in text.Following.Prepend(text with { At = default }))
        {
            var scale = part.Size / SetPoints;
            var line = Set(part, block);
            pen = new(pen.X + part.At.X, pen.Y + part.At.Y);
            parts.Add(new DrawGroup([new DrawGlyphs(line), .. line.Decorations.Select(PathOf)])
            {
                Transform = new(scale, 0, 0, scale, pen.X, pen.Y),
            });
            pen = pen with { X = pen.X + (line.Width.Points * scale) };
        }

        var width = text.Width ?? pen.X;
        var stretch = pen.X > 0 ? width / pen.X : 1;
        var place = new Affine(stretch, 0, 0, 1, text.At.X - (width * text.Anchor), text.At.Y);
        return (new DrawGroup(parts) { Transform = place }, width);
    }

    private Line Set(DrawText text, Inherited block)
    {
        var look = new Appearance(text.Family ?? block.Text.Family, Length.FromPoints(SetPoints), LineHeight: 1)
        {
            Bold = text.IsBold,
            Italic = text.IsItalic,
            Underline = text.IsUnderlined,
            Color = text.Color,
        };

        // Spaces at the end would hang, and so take no room before the text that follows.
        var words = string.Concat(text.Text.Select(each => char.IsControl(each) ? ' ' : each));
        var source = new ParagraphText([new TextNode(words.TrimEnd(' ').PadRight(words.Length, '\u00A0'))]);
        var plain = new Inherited(look, Length.Zero, block.Styles) { Language = block.Language };
        var itemised = itemiser.Itemise(source, plain, styles.Resolve(look));
        return new BrokenParagraph(new(itemised, new(Alignment.Left), shaper, LineFrame.Unbounded)).Line(0).Line;
    }
}
