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
    private readonly BrokenParagraph? _caption;
    private readonly BrokenParagraph? _label;

    public FittedImage(InlineImage image, TextShaper shaper, Length widest, Length tallest)
    {
        _image = image;
        var (width, height) = image.Size;
        Width = Length.Min(image.Caption is null ? width : Length.Max(width, NarrowestCaption), widest);
        if (image.Caption is not null)
        {
            _caption = new BrokenParagraph(new(image.Caption, new(Alignment.Center), shaper, Width));
            Below = Gap + _caption.HeightOf(0, _caption.Ranges.Count);
        }

        tallest = Length.Max(tallest - Below, Gap);
        var scale = Math.Min(
            Math.Min(1, (double)widest.Emu / Math.Max(width.Emu, 1)), (double)tallest.Emu / Math.Max(height.Emu, 1));
        (_pictureWidth, Height) = (Length.Min(width * scale, widest), Length.Min(height * scale, tallest));
        Width = _caption is null ? _pictureWidth : Width;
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

    public void Draw(LineContent line, Length x, string? link)
    {
        if (_image.File is { } file)
        {
            var left = x + ((Width - _pictureWidth) / 2);
            line.Images.Add(
                new LineImage(file, left, _pictureWidth, Height, _image.Node.AltText)
                {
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

        if (_caption is not null)
        {
            Draw(line, _caption, x, Gap);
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
