using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>Draws the members of a group, but for their text, as one picture.</summary>
internal sealed class GroupDrawing(Source source)
{
    // A picture is copied into each drawing that shows it, so a small file could otherwise fill the memory.
    private const long MostPictureBytes = 64 << 20;

    private long _pictureBytes;

    public VectorImage Draw(List<DrawingMember> members, double width, double height) => new(
        width,
        height,
        [
            .. members.Where(member => !member.IsUnseen)
                .Select(member => new DrawGroup(CommandsOf(member)) { Transform = member.Frame.Transform }),
        ]);

    private IReadOnlyList<DrawCommand> CommandsOf(DrawingMember member)
    {
        if (member.Chart is { } chart)
        {
            return chart.Commands;
        }

        var box = new Bounds(0, 0, Math.Max(member.Frame.Width, 0.01), Math.Max(member.Frame.Height, 0.01));
        var shape = member.Shape;
        if (member.Picture is not { } picture)
        {
            return Draw(shape, box);
        }

        if (Load(picture) is not { } image)
        {
            return Draw(DrawingReader.StandIn, box);
        }

        var clip = ShapeOutline.Of(shape, box.Width, box.Height)?.Contours.FirstOrDefault()?.Path;
        var format = new PictureFormats(source).Of(picture.Element);
        var kept = new Bounds(format.Crop.Left, format.Crop.Top, format.Crop.KeptWidth, format.Crop.KeptHeight);
        var whole = new DrawBitmap(image, Affine.Mapping(kept, box).Apply(Bounds.Unit));
        return
        [
            new DrawGroup([whole]) { Clip = clip ?? PathData.Rectangle(box), Opacity = 1 - format.Transparency },
            .. Draw(shape with { Fill = null, Gradient = null }, box),
        ];
    }

    private IReadOnlyList<DrawCommand> Draw(Shape shape, Bounds box)
    {
        var drawn = ShapeDrawing.Of(shape, box.Width, box.Height);
        foreach (var omission in drawn.Omissions)
        {
            source.Warn($"a shape in a group is drawn without {omission}");
        }

        return drawn.Commands;
    }

    private ImageFile? Load(MemberPicture picture)
    {
        var file = picture.FileIn(source.Package);
        _pictureBytes += file?.Bytes.Length ?? 0;
        if (file is null || _pictureBytes > MostPictureBytes)
        {
            var cause = file is null ? "is missing or cannot be read" : "is over the limit for the pictures of groups";
            source.Warn($"the picture {picture.Target?.Target} in a group {cause}, and became a box");
            return null;
        }

        return file.AsStored();
    }
}
