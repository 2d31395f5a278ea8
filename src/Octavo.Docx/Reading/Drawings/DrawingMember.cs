using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>A rectangle in pixels, which is first flipped and then turned about its middle.</summary>
internal readonly record struct Frame(double X, double Y, double Width, double Height)
{
    /// <summary>In degrees, clockwise.</summary>
    public double Rotation { get; init; }

    public bool FlipsAcross { get; init; }

    public bool FlipsDown { get; init; }

    public double CenterX => X + (Width / 2);

    public double CenterY => Y + (Height / 2);

    /// <summary>Whether it is turned so far that its width runs down the page.</summary>
    public bool IsOnItsSide => Math.Abs(Math.IEEERemainder(Rotation, 180)) > 45;

    /// <summary>From the coordinates of what it holds, which start at its corner, to those around it.</summary>
    public Affine Transform => Affine.Translation(-Width / 2, -Height / 2)
        .Then(Affine.Scale(FlipsAcross ? -1 : 1, FlipsDown ? -1 : 1))
        .Then(Affine.Rotation(Rotation))
        .Then(Affine.Translation(CenterX, CenterY));

    /// <summary>The same rectangle, neither flipped nor turned.</summary>
    public Frame Unturned() => new(X, Y, Width, Height);

    public static double Pixels(string? emu) => Theme.Measure(emu) / Length.EmuPerPixel ?? 0;

    /// <summary>Reads DrawingML's <c>xfrm</c>: the place of a shape, or else the space of a group's members.</summary>
    public static Frame Of(XElement? transform, string offset = "off", string extent = "ext") => new(
        Pixels(transform.Child(offset).Get("x")),
        Pixels(transform.Child(offset).Get("y")),
        Math.Abs(Pixels(transform.Child(extent).Get("cx"))),
        Math.Abs(Pixels(transform.Child(extent).Get("cy"))))
    {
        Rotation = Theme.Measure(transform.Get("rot")) / 60_000 % 360 ?? 0,
        FlipsAcross = Word.IsOn(transform.Get("flipH") ?? "0"),
        FlipsDown = Word.IsOn(transform.Get("flipV") ?? "0"),
    };

    /// <summary>Where a member lies if this is the frame of its group.</summary>
    /// <param name="member">In the group's own coordinates.</param>
    /// <param name="space">The part of those that this frame shows.</param>
    public Frame Place(Frame member, Frame space)
    {
        var scaleX = space.Width > 0 ? Width / space.Width : 1;
        var scaleY = space.Height > 0 ? Height / space.Height : 1;
        var across = (((member.CenterX - space.X) * scaleX) - (Width / 2)) * (FlipsAcross ? -1 : 1);
        var down = (((member.CenterY - space.Y) * scaleY) - (Height / 2)) * (FlipsDown ? -1 : 1);
        var width = member.Width * (member.IsOnItsSide ? scaleY : scaleX);
        var height = member.Height * (member.IsOnItsSide ? scaleX : scaleY);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(Rotation));
        return new(
            Bounded(CenterX + (across * cos) - (down * sin) - (width / 2)),
            Bounded(CenterY + (across * sin) + (down * cos) - (height / 2)),
            Bounded(width),
            Bounded(height))
        {
            Rotation = Rotation + (FlipsAcross == FlipsDown ? member.Rotation : -member.Rotation),
            FlipsAcross = FlipsAcross != member.FlipsAcross,
            FlipsDown = FlipsDown != member.FlipsDown,
        };
    }

    private static double Bounded(double value) => double.IsNaN(value) ? 0 : Math.Clamp(value, -1e9, 1e9);
}

/// <summary>One shape or picture of a drawing, with all the groups around it resolved.</summary>
internal sealed record DrawingMember(Frame Frame, Shape Shape)
{
    /// <summary>The picture that fills it.</summary>
    public MemberPicture? Picture { get; init; }

    public TextBox? Text { get; init; }

    /// <summary>A chart, which takes the place of the shape.</summary>
    public VectorImage? Chart { get; init; }

    /// <summary>Whether it draws nothing but its text.</summary>
    public bool IsUnseen => Picture is null && Chart is null && Shape is { PlainFill: null, Line: null };
}

/// <summary>A <c>blip</c> or an <c>imagedata</c>, and the part whose relationships it refers to.</summary>
internal sealed record MemberPicture(XElement Element, Part Part)
{
    public Relationship? Target => TargetOf(Element.All("svgBlip").FirstOrDefault()) ?? TargetOf(Element);

    /// <summary>Null for one that is missing, linked or of an unknown kind.</summary>
    public ImageFile? FileIn(Package package) => Target is { IsExternal: false } own ? package.Image(own.Target) : null;

    private Relationship? TargetOf(XElement? file) =>
        Part.Relationships.GetValueOrDefault(file.Get("embed") ?? file.Get("link") ?? file.Get("id") ?? "");
}
