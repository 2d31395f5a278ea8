using Octavo.Docx.Vocabulary;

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
    /// <summary>The <c>blip</c> or <c>imagedata</c> that fills it.</summary>
    public XElement? Picture { get; init; }

    public TextBox? Text { get; init; }

    /// <summary>A diagram's shape, whose text is drawn with it.</summary>
    public XElement? Labelled { get; init; }

    /// <summary>The <c>graphicData</c> of a chart or a diagram that lies in a group.</summary>
    public XElement? Graphic { get; init; }
}
