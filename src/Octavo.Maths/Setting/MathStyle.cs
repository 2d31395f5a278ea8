using Octavo.Maths.Fonts;

namespace Octavo.Maths.Setting;

/// <summary>What a part of a formula takes from its place in the whole.</summary>
internal sealed record MathStyle(MathFont Font, Color Color, bool IsDisplay)
{
    /// <summary>1 in a script, and 2 in a script of one.</summary>
    public int Level { get; init; }

    /// <summary>Whether something lies above it, which lowers its superscripts.</summary>
    public bool IsCramped { get; init; }

    public double Scale => Font.ScaleAt(Level);

    public double Axis => this[MathConstant.AxisHeight];

    public MathStyle Cramped => this with { IsCramped = true };

    public MathStyle OfScript => this with { Level = Math.Min(Level + 1, 2), IsDisplay = false };

    public MathStyle OfFraction => IsDisplay ? this with { IsDisplay = false } : OfScript;

    public double this[MathConstant constant] => Font[constant] * Scale;

    /// <summary>A measure of which the font has another for displays.</summary>
    public double ByMode(MathConstant usual) => this[IsDisplay ? usual + 1 : usual];

    /// <summary>The same box with its middle on the axis, where the bar of a fraction is.</summary>
    public MathBox OnAxis(MathBox box) =>
        new MathBox { ItalicCorrection = box.ItalicCorrection }.Put(box, 0, Axis - ((box.Height - box.Depth) / 2));
}
