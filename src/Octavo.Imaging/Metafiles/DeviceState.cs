namespace Octavo.Imaging.Metafiles;

/// <summary>A pen of Windows. A width of zero is the thinnest line that shows.</summary>
internal sealed record Pen(int Style, double Width, Color Color)
{
    public const int Invisible = 5;

    /// <summary>Null if it draws nothing.</summary>
    public Stroke? ToStroke(double scale)
    {
        const double Hairline = 0.7;
        var width = Width > 1 ? Math.Max(Width * scale, Hairline / 2) : Math.Max(Width * scale, Hairline);
        double[] dashes = (Style & 0xF) switch
        {
            1 => [4, 2],
            2 or 8 => [1, 2],
            3 => [4, 2, 1, 2],
            4 => [4, 2, 1, 2, 1, 2],
            7 => [3, 2],
            _ => [],
        };
        return (Style & 0xF) == Invisible ? null : new(new SolidBrush(Color), width)
        {
            Cap = (Style & 0xF00) switch { 0x100 => StrokeCap.Square, 0x200 => StrokeCap.Butt, _ => StrokeCap.Round },
            Join = (Style & 0xF000) switch
            {
                0x1000 => StrokeJoin.Bevel,
                0x2000 => StrokeJoin.Miter,
                _ => StrokeJoin.Round,
            },
            MiterLimit = 10,
            Dashes = Array.ConvertAll(dashes, length => length * Math.Max(width, 1)),
        };
    }
}

/// <summary>A brush of Windows, as one colour. Null fills nothing.</summary>
internal sealed record Filling(Color? Color);

/// <summary>A font of Windows. A negative height is that of an em, and a positive one that of a line.</summary>
internal sealed record Typeface(string Family, double Height)
{
    /// <summary>In degrees against the clock.</summary>
    public double Angle { get; init; }

    /// <summary>The mean width of its characters; zero leaves them their own.</summary>
    public double Width { get; init; }

    public bool IsBold { get; init; }

    public bool IsItalic { get; init; }

    public bool IsUnderlined { get; init; }

    public byte CharacterSet { get; init; }

    public double Em => Height switch { < 0 => -Height, > 0 => Height / 1.15, _ => 12 };

    /// <summary>EMF has 32-bit numbers and UTF-16 where WMF has 16-bit numbers and bytes.</summary>
    public static Typeface Read(Record record, bool isEnhanced)
    {
        var numbers = record.Many(5, each => isEnhanced ? each.Int() : each.Short());
        var flags = record.Take(8);
        var encoding = isEnhanced ? System.Text.Encoding.Unicode : System.Text.Encoding.Latin1;
        var name = encoding.GetString(record.Take(Math.Min(record.Left, isEnhanced ? 64 : 32)));
        return new(name.Split('\0')[0], numbers[0])
        {
            Width = numbers[1],
            Angle = numbers[2] / 10.0,
            IsBold = numbers[4] >= 600,
            IsItalic = flags[0] != 0,
            IsUnderlined = flags[1] != 0,
            CharacterSet = flags[3],
        };
    }
}

/// <summary>What a metafile's records set, and can save and restore.</summary>
internal sealed record DeviceState
{
    public const int Anisotropic = 8;

    public Pen Pen { get; set; } = new(0, 0, Color.Black);

    public Filling Filling { get; set; } = new(Color.FromRgb(0xFFFFFF));

    public Typeface Typeface { get; set; } = new("Arial", -12);

    public Color TextColor { get; set; } = Color.Black;

    public Color Background { get; set; } = Color.FromRgb(0xFFFFFF);

    public int TextAlignment { get; set; }

    public bool IsEvenOdd { get; set; } = true;

    public bool DrawsArcsClockwise { get; set; }

    /// <summary>Whether pens and brushes leave what is there.</summary>
    public bool DrawsNothing { get; set; }

    public Spot Position { get; set; }

    public Affine World { get; set; } = Affine.Identity;

    public int MapMode { get; set; } = 1;

    public Spot WindowOrigin { get; set; }

    public Spot WindowExtent { get; set; } = new(1, 1);

    public Spot ViewportOrigin { get; set; }

    public Spot ViewportExtent { get; set; } = new(1, 1);

    /// <summary>Only what is inside all of these is drawn. They have the picture's coordinates.</summary>
    public PathData[] Clips { get; set; } = [];

    /// <summary>The clips that stay when a record replaces the others.</summary>
    public PathData[] FixedClips { get; set; } = [];

    /// <summary>From the coordinates of records to the device's pixels.</summary>
    public Affine ToDevice(double pixelsPerMillimeter)
    {
        var (x, y) = (ViewportExtent.X / WindowExtent.X, ViewportExtent.Y / WindowExtent.Y);
        var least = Math.Min(Math.Abs(x), Math.Abs(y));
        Affine Upwards(double millimeters) =>
            Affine.Scale(millimeters * pixelsPerMillimeter, -millimeters * pixelsPerMillimeter);
        var scale = MapMode switch
        {
            2 => Upwards(0.1),
            3 => Upwards(0.01),
            4 => Upwards(0.254),
            5 => Upwards(0.0254),
            6 => Upwards(25.4 / 1440),
            7 when double.IsFinite(x * y) => Affine.Scale(Math.CopySign(least, x), Math.CopySign(least, y)),
            Anisotropic when double.IsFinite(x * y) => Affine.Scale(x, y),
            _ => Affine.Identity,
        };
        return World
            .Then(Affine.Translation(-WindowOrigin.X, -WindowOrigin.Y))
            .Then(scale)
            .Then(Affine.Translation(ViewportOrigin.X, ViewportOrigin.Y));
    }
}
