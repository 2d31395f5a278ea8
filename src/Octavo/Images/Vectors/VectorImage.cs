using Octavo.Formatting;

namespace Octavo.Images;

/// <summary>
/// Drawing commands, from the back to the front, which the screen and the PDF each paint. The rectangle from (0, 0) to
/// its size is stretched over the picture's place; what lies outside is drawn too. It compares by identity.
/// </summary>
internal sealed class VectorImage(double width, double height, IReadOnlyList<DrawCommand> commands)
{
    public double Width => width;

    public double Height => height;

    public IReadOnlyList<DrawCommand> Commands => commands;

    /// <summary>What its file holds that the commands do not show, for a warning.</summary>
    public IReadOnlyCollection<string> Omissions { get; init; } = [];

    public Bounds Bounds => new(0, 0, width, height);

    /// <summary>The commands that are no groups, at any depth.</summary>
    public IEnumerable<DrawCommand> Leaves => LeavesOf(commands);

    /// <summary>A file that needs a decoder has no size yet. Its drawing is fit only to be written as SVG.</summary>
    public static VectorImage Of(ImageFile file)
    {
        var place = file.NeedsDecoder ? Bounds.Unit : new(0, 0, file.Width, file.Height);
        return new(place.Width, place.Height, [new DrawBitmap(file, place)]);
    }

    public DrawGroup StretchedOver(Bounds place) => new(commands) { Transform = Affine.Mapping(Bounds, place) };

    private static IEnumerable<DrawCommand> LeavesOf(IEnumerable<DrawCommand> all) =>
        all.SelectMany(each => each is DrawGroup group ? LeavesOf(group.Commands) : [each]);
}

internal abstract record DrawCommand;

/// <summary>Fills a path, and then draws the line along it.</summary>
internal sealed record DrawPath(PathData Path, Brush? Fill, Stroke? Stroke = null) : DrawCommand;

/// <summary>Stretches a PNG, JPEG or GIF over a rectangle, upright.</summary>
internal sealed record DrawBitmap(ImageFile File, Bounds Place) : DrawCommand;

/// <summary>One line of text with its baseline through a place. Layout shapes it before it is painted.</summary>
internal sealed record DrawText(string Text, Spot At, double Size, Color Color) : DrawCommand
{
    /// <summary>A list of families as in CSS; null is the document's.</summary>
    public string? Family { get; init; }

    public bool IsBold { get; init; }

    public bool IsItalic { get; init; }

    public bool IsUnderlined { get; init; }

    /// <summary>The share of its width that lies before its place: 0, 0.5 or 1.</summary>
    public double Anchor { get; init; }

    /// <summary>The width to which it is stretched, with what follows it; null leaves it its own.</summary>
    public double? Width { get; init; }

    /// <summary>Text in other looks that goes on where this ends. Their places are offsets from there.</summary>
    public IReadOnlyList<DrawText> Following { get; init; } = [];
}

internal sealed record DrawGroup(IReadOnlyList<DrawCommand> Commands) : DrawCommand
{
    /// <summary>From the coordinates of its commands and its clip to those around it.</summary>
    public Affine Transform { get; init; } = Affine.Identity;

    public PathData? Clip { get; init; }

    /// <summary>Of the group as a whole, from 0 to 1.</summary>
    public double Opacity { get; init; } = 1;
}
