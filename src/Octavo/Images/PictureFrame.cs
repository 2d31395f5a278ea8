using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Images;

/// <summary>A picture's size before it is turned, in CSS pixels, and what its format makes of that.</summary>
internal sealed record PictureFrame(double Width, double Height, PictureFormat Format)
{
    private const double LargestPixels = 1e6;
    private const double WidestMargin = 2000;

    public double BorderWidth => Math.Min(Format.Border?.Thickness.Pixels ?? 0, WidestMargin);

    /// <summary>Whether its width runs more down the page than across it.</summary>
    public bool IsOnItsSide => Format.Rotation % 180 is >= 45 and < 135;

    /// <summary>The upright rectangle around the picture and its border, from the picture's middle.</summary>
    public Bounds Outline => Affine.Rotation(Format.Rotation).Apply(Centered.Grown(BorderWidth));

    /// <summary>What it takes in a line, from the picture's middle.</summary>
    public Bounds Room
    {
        get
        {
            static double Of(Length side) => Math.Clamp(side.Pixels, 0, WidestMargin);
            var (outline, (top, right, bottom, left)) = (Outline, Format.EffectRoom);
            return Bounds.Around(
            [
                new(outline.X - Of(left), outline.Y - Of(top)),
                new(outline.Right + Of(right), outline.Bottom + Of(bottom)),
            ]);
        }
    }

    /// <summary>Where the picture would lie if it were not cropped, from its middle, before it is flipped.</summary>
    public Bounds Whole
    {
        get
        {
            var crop = Format.Crop;
            var kept = new Bounds(crop.Left, crop.Top, crop.KeptWidth, crop.KeptHeight);
            return Affine.Mapping(kept, Centered).Apply(Bounds.Unit);
        }
    }

    /// <summary>Flips and turns it about its middle.</summary>
    public Affine Turn => Affine.Scale(Format.FlipHorizontal ? -1 : 1, Format.FlipVertical ? -1 : 1)
        .Then(Affine.Rotation(Format.Rotation));

    /// <summary>The part that is shown, from its middle, before it is turned.</summary>
    public Bounds Centered => new(-Width / 2, -Height / 2, Width, Height);

    /// <summary>A side that the node does not give follows from the part of the picture that is kept.</summary>
    public static PictureFrame Of(ImageNode node, (double Width, double Height) own)
    {
        var format = node.State.Get(PictureFormat.Key);
        var keptWidth = own.Width * format.Crop.KeptWidth;
        var ratio = keptWidth > 0 && own.Height > 0 ? own.Height * format.Crop.KeptHeight / keptWidth : 1;
        var natural = Math.Min(keptWidth, node.MaxWidth > 0 ? node.MaxWidth : LargestPixels);
        var width = node.Width > 0 ? node.Width : node.Height > 0 ? node.Height / ratio : natural;
        var height = node.Height > 0 ? node.Height : width * ratio;
        var scale = Math.Min(1, LargestPixels / Math.Max(width, height));
        return new(width * scale, height * scale, format);
    }

    /// <summary>Stretched so that its room has this size, or nearly so if it is both aslant and distorted.</summary>
    public PictureFrame InRoom(double width, double height)
    {
        var (room, edges) = (Room, (this with { Width = 0, Height = 0 }).Room);
        var across = Math.Max(width - edges.Width, 1) / Math.Max(room.Width - edges.Width, 1);
        var down = Math.Max(height - edges.Height, 1) / Math.Max(room.Height - edges.Height, 1);
        return IsOnItsSide
            ? this with { Width = Width * down, Height = Height * across }
            : this with { Width = Width * across, Height = Height * down };
    }

    /// <summary>Showing another part at the same scale.</summary>
    public PictureFrame Cropped(PictureCrop crop) =>
        new(Whole.Width * crop.KeptWidth, Whole.Height * crop.KeptHeight, Format with { Crop = crop });

    /// <summary>Gives a node this size and format.</summary>
    public ImageNode ApplyTo(ImageNode node) =>
        node.With(PictureFormat.Key, Format) with { Width = Math.Round(Width, 1), Height = Math.Round(Height, 1) };

    /// <summary>The picture in this format, as a drawing of the size of its <see cref="Room"/>.</summary>
    public VectorImage Draw(VectorImage picture)
    {
        var shown = new DrawGroup([picture.StretchedOver(Whole)])
        {
            Clip = Format.Crop == default ? null : PathData.Rectangle(Centered),
            Opacity = 1 - Format.Transparency,
        };
        var room = Room;
        var placed = new DrawGroup([shown, .. BorderPaths()])
        {
            Transform = Turn.Then(Affine.Translation(-room.X, -room.Y)),
        };
        return new(room.Width, room.Height, [placed]) { Omissions = picture.Omissions };
    }

    /// <summary>The frame in which a photograph's stored pixels look as the upright ones do in this.</summary>
    public PictureFrame ForStoredPixels(ImageFile file)
    {
        var quarters = file.Orientation switch { 3 or 4 => 2, 6 or 7 => 1, 5 or 8 => 3, _ => 0 };
        var isMirrored = file.Orientation is 2 or 4 or 5 or 7;
        var crop = Format.Crop;
        var kept = file.Upright.Inverse!.Value.Apply(new Bounds(crop.Left, crop.Top, crop.KeptWidth, crop.KeptHeight));

        // A turn that is made before one flip goes the other way when it is made after it.
        var direction = Format.FlipHorizontal == Format.FlipVertical ? 1 : -1;
        var format = Format with
        {
            Crop = PictureCrop.Leaving(kept.X, kept.Y, 1 - kept.Right, 1 - kept.Bottom) ?? default,
            Rotation = Format.Rotation + (direction * quarters * 90),
            FlipHorizontal = Format.FlipHorizontal != isMirrored,
        };
        return quarters % 2 == 0 ? new(Width, Height, format) : new(Height, Width, format);
    }

    private IEnumerable<DrawCommand> BorderPaths()
    {
        if (Format.Border is not { } border || BorderWidth <= 0)
        {
            return [];
        }

        var width = border.Style == LineStyle.Doubled ? BorderWidth / 3 : BorderWidth;
        var stroke = new Stroke(new SolidBrush(border.Color), width)
        {
            Dashes = border.Style switch
            {
                LineStyle.Dotted => [width, width],
                LineStyle.Dashed => [4 * width, 3 * width],
                _ => [],
            },
        };
        double[] middles = border.Style == LineStyle.Doubled ? [0.5, 2.5] : [0.5];
        return middles.Select(at => new DrawPath(PathData.Rectangle(Centered.Grown(at * width)), null, stroke));
    }
}
