using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>
/// An image scaled down to the room that it has. It stands on the baseline, and its caption hangs below.
/// </summary>
internal sealed class FittedImage
{
    private static readonly Length Gap = Length.FromPoints(4);
    private static readonly Length NarrowestCaption = Length.FromInches(2);

    private readonly InlineImage _image;
    private readonly Length _pictureWidth;
    private readonly BrokenParagraph? _label;

    public FittedImage(InlineImage image, TextShaper shaper, Length widest, Length tallest)
    {
        _image = image;
        if (image.Equation is not null)
        {
            Equation = new FittedEquation(image.Equation, widest, tallest);
            Width = Equation.Width;
            Height = Equation.Height;
            return;
        }

        var (width, height) = image.Size;
        var hasCaption = Array.Exists(image.Caption, block => block.Text.Text.Length > 0);
        Width = Length.Min(hasCaption ? Length.Max(width, NarrowestCaption) : width, widest);
        var top = Gap;
        foreach (var block in image.Caption)
        {
            var lines = new BrokenParagraph(new(block.Text, new(Alignment.Center), shaper, Width));
            Caption.Add((block, lines, top));

            // An empty paragraph has a line for the caret, but takes no room.
            top += block.Text.Text.Length > 0 ? lines.HeightOf(0, lines.Ranges.Count) : Length.Zero;
        }

        Below = hasCaption ? top : Length.Zero;
        tallest = Length.Max(tallest - Below, Gap);
        var scale = Math.Min(
            Math.Min(1, (double)widest.Emu / Math.Max(width.Emu, 1)), (double)tallest.Emu / Math.Max(height.Emu, 1));
        (_pictureWidth, Height) = (Length.Min(width * scale, widest), Length.Min(height * scale, tallest));
        Width = hasCaption ? Width : _pictureWidth;
        if (image.Label is not null)
        {
            // The box grows to hold its words.
            _pictureWidth = Width = Length.Min(Length.Max(Width, image.Label.Strut.Size * 6), widest);
            _label = new BrokenParagraph(new(image.Label, new(Alignment.Center), shaper, Width - (Gap * 2)));
            Height = Length.Max(Height, _label.HeightOf(0, _label.Ranges.Count) + (Gap * 2));
        }
    }

    /// <summary>The width that it takes in the line.</summary>
    public Length Width { get; }

    public Length Height { get; }

    public Length Below { get; }

    /// <summary>Null for a picture.</summary>
    public FittedEquation? Equation { get; }

    /// <summary>The caption's paragraphs, each with its distance below the baseline.</summary>
    public List<(CaptionBlock Block, BrokenParagraph Lines, Length Top)> Caption { get; } = [];

    public void Draw(LineContent line, Length x, string? link)
    {
        if (Equation is not null)
        {
            Equation.Draw(line, x, link, _image.Node.Key);
        }
        else if (_image.File is not null || _image.Drawing is not null)
        {
            var left = x + ((Width - _pictureWidth) / 2);
            line.Images.Add(
                new LineImage(_image.File, left, _pictureWidth, Height, _image.Node.AltText)
                {
                    Drawing = _image.Drawing,
                    Frame = _image.Frame,
                    Link = link,
                    Key = _image.Node.Key,
                });
        }
        else if (_label is not null)
        {
            var edge = Length.FromPoints(0.75);
            line.Backgrounds.Add(new Fill(x, -Height, Width, Height, Theme.Rule));
            line.Backgrounds.Add(
                new Fill(x + edge, edge - Height, Width - (edge * 2), Height - (edge * 2), Theme.CodeBackground));
            Draw(line, _label, x + Gap, -(Height + _label.HeightOf(0, _label.Ranges.Count)) / 2);
        }

        foreach (var (_, lines, top) in Caption)
        {
            Draw(line, lines, x, top);
        }
    }

    private static void Draw(LineContent line, BrokenParagraph text, Length x, Length top)
    {
        for (var index = 0; index < text.Ranges.Count; index++)
        {
            var set = text.Line(index);
            line.Add(set.Line, x + set.Offset, top + set.Line.Ascent, RunRole.Caption);
            top += set.Line.Height;
        }
    }
}
