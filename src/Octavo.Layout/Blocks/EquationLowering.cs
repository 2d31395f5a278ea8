using System.Runtime.CompilerServices;
using Octavo.Equations;
using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout.Fonts;
using Octavo.Layout.Itemising;
using Octavo.Layout.Loading;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Makes an equation a drawing. One that cannot be set shows its text, with a warning.</summary>
internal sealed class EquationLowering(FontLibrary fonts, DrawingText text)
{
    public const string Family = "STIX Two Math";

    private const int MostShapedTexts = 2000;

    // Typing beside an equation keeps its commands, so its line is not painted again.
    private readonly Dictionary<NodeKey, (EquationNode Node, Appearance Look, InlineImage Image)> _known = [];
    private readonly Dictionary<DrawText, (DrawCommand, double)> _shaped = [];

    public InlineImage Lower(EquationNode node, Appearance look, Inherited block)
    {
        if (_known.TryGetValue(node.Key, out var known) && known.Node == node && known.Look == look)
        {
            return known.Image;
        }

        var formula = Formula.Of(node.Latex);
        var (equation, problem) = Set(node, formula, look, block);
        var image = new InlineImage(new ImageNode("", formula.Text) { Key = node.Key, MaxWidth = 0 }, null)
        {
            Drawing = equation.Body.Drawing,
            Equation = equation,
            Warning = problem is null ? null : new(LayoutWarningKind.NotDrawn, $"T{problem[1..]}."),
        };
        if (!fonts.HasPending)
        {
            _known[node.Key] = (node, look, image);
        }

        return image;
    }

    private (InlineEquation, string? Problem) Set(EquationNode node, Formula formula, Appearance look, Inherited block)
    {
        InlineEquation Placed(SetFormula body) =>
            new(body, node.IsDisplay, node.State.Get(EquationFormat.Key).Alignment);

        if (formula.Body is not { } body)
        {
            return (Placed(AsText(formula.Text, look with { Color = Theme.Fault }, block)), formula.Warning);
        }

        var face = fonts.Resolve(Family).Face;
        if (fonts.TryOpen(LateMaths.Assembly) is null || (face.Name.Family != Family && fonts.HasPending))
        {
            return (Placed(AsText(formula.Text, look, block)), null);
        }

        try
        {
            var file = face.File ?? throw new InvalidDataException("it is not among the fonts");
            var tag = node.IsDisplay && body.Parts is [.., MathTag last] ? last : null;
            var rest = tag is null ? body : new MathRow([.. body.Parts.SkipLast(1)]);
            var number = tag is null ? null : Typeset(tag, isDisplay: false, file, look, block);
            return (Placed(Typeset(rest, node.IsDisplay, file, look, block)) with { Number = number }, null);
        }
        catch (InvalidDataException damage)
        {
            var problem = $"the font {Family} cannot be used, so an equation is shown as plain text: {damage.Message}";
            return (Placed(AsText(formula.Text, look, block)), problem);
        }
    }

    // Only this method names a type of the assembly that a browser may not have fetched.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private SetFormula Typeset(MathPart part, bool isDisplay, OpenTypeFile file, Appearance look, Inherited block)
    {
        var (drawing, depth) = Maths.Typesetter.Set(
            part,
            isDisplay,
            new DrawText("", default, look.Size.Pixels, look.Color) { Family = Family },
            (file, tag => file.Table(tag).Bytes.ToArray()),
            each => Shape(each with { Family = each.Family ?? look.Family }, block));
        return new(drawing, depth, LinearText.Of(part));
    }

    private SetFormula AsText(string words, Appearance look, Inherited block)
    {
        var size = look.Size.Pixels;
        var (command, width) = text.Measure(new DrawText(words, new(0, size * 0.8), size, look.Color), block);
        return new(new VectorImage(Math.Max(width, 1), size, [command]), size * 0.2, words);
    }

    private (DrawCommand, double) Shape(DrawText words, Inherited block)
    {
        if (!_shaped.TryGetValue(words, out var shaped))
        {
            shaped = text.Measure(words, block);
            if (!fonts.HasPending && _shaped.Count < MostShapedTexts)
            {
                _shaped[words] = shaped;
            }
        }

        return shaped;
    }
}
