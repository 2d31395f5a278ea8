using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>An equation scaled down to the room that it has. A display takes the whole width of its line.</summary>
internal sealed class FittedEquation
{
    private readonly InlineEquation _equation;
    private readonly double _scale;

    public FittedEquation(InlineEquation equation, Length widest, Length tallest)
    {
        _equation = equation;
        var (body, number) = (equation.Body, equation.Number ?? equation.Body);
        var depth = Math.Max(body.Depth, number.Depth);
        var height = Math.Max(body.Drawing.Height - body.Depth, number.Drawing.Height - number.Depth);
        var width = body.Drawing.Width + equation.NumberWidth.Pixels;
        _scale = Math.Clamp(Math.Min(widest.Pixels / width, tallest.Pixels / (height + depth)), 1e-6, 1);

        // A line with no end is one by which a table measures its columns.
        Width = equation.IsDisplay && widest < LineFrame.Unbounded / 2 ? widest : Length.Min(Scaled(width), widest);
        Height = Scaled(height);
        Depth = Scaled(depth);
    }

    public Length Width { get; }

    public Length Height { get; }

    public Length Depth { get; }

    public void Draw(LineContent line, Length x, string? link, NodeKey key)
    {
        void Add(SetFormula part, Length left) => line.Images.Add(
            new LineImage(null, x + left, Scaled(part.Drawing.Width), Scaled(part.Drawing.Height), part.Text)
            {
                Drawing = part.Drawing,
                Depth = Scaled(part.Depth),
                IsEquation = true,
                Link = link,
                Key = key,
            });

        var spare = Width - Scaled(_equation.Body.Drawing.Width);
        var last = spare - (_equation.NumberWidth * _scale);
        Add(_equation.Body, _equation.Alignment switch
        {
            Alignment.Left => Length.Zero,
            Alignment.Right => last,
            _ => Length.Min(spare / 2, last),
        });
        if (_equation.Number is { } number)
        {
            Add(number, Width - Scaled(number.Drawing.Width));
        }
    }

    private Length Scaled(double pixels) => Length.FromPixels(pixels * _scale);
}
