using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Layout.Itemising;

/// <summary>A drawing in pixels, and how much of its height lies below the baseline.</summary>
internal sealed record SetFormula(VectorImage Drawing, double Depth, string Text);

/// <summary>What makes an image an equation.</summary>
internal sealed record InlineEquation(SetFormula Body, bool IsDisplay, Alignment Alignment)
{
    /// <summary>The number of a display, which stands at the end of its line.</summary>
    public SetFormula? Number { get; init; }

    /// <summary>The room that a display leaves for its number.</summary>
    public Length NumberWidth => Length.FromPixels(Number?.Drawing.Width ?? 0);
}
