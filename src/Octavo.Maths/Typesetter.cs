using System.Runtime.CompilerServices;
using Octavo.Maths.Fonts;
using Octavo.Maths.Setting;

namespace Octavo.Maths;

/// <summary>Turns a formula into drawing commands.</summary>
internal static class Typesetter
{
    // Keeps the ink of a tall formula from touching the lines beside it, in ems.
    private const double Clearance = 0.06;

    private static readonly ConditionalWeakTable<object, MathFont> Opened = [];

    /// <summary>The drawing, and how much of it lies below the baseline, in the unit of the look's size.</summary>
    /// <param name="formula">What is set.</param>
    /// <param name="isDisplay">Whether it has a line to itself.</param>
    /// <param name="look">The size, the colour and the name of the mathematical font.</param>
    /// <param name="font">That font: something to know it by, and its tables by their tags.</param>
    /// <param name="shape">Shapes a text at the size 1, and tells its width.</param>
    /// <exception cref="InvalidDataException">The font is not one for mathematics, or is damaged.</exception>
    public static (VectorImage Drawing, double Depth) Set(
        MathPart formula,
        bool isDisplay,
        DrawText look,
        (object Identity, Func<string, byte[]> TableOf) font,
        Func<DrawText, (DrawCommand, double)> shape)
    {
        var style = new MathStyle(Opened.GetValue(font.Identity, _ => new(font.TableOf)), look.Color, isDisplay);
        var box = new PartSetter(new SignSetter(look.Family!, shape)).Set(formula, style);

        // Even an empty formula has a place that can be clicked.
        var width = Math.Max(box.Width + box.ItalicCorrection, 0.25) * look.Size;
        var height = (Math.Max(box.Height, 0.65) + Clearance) * look.Size;
        var depth = (Math.Max(box.Depth, 0.1) + Clearance) * look.Size;
        var place = new Affine(look.Size, 0, 0, look.Size, 0, height);
        var marks = box.Marks.ConvertAll(mark => mark with { Transform = mark.Transform.Then(place) });
        return (new VectorImage(width, height + depth, marks), depth);
    }
}
