using Octavo.Imaging.Limits;

namespace Octavo.Imaging.Metafiles;

/// <summary>Plays an enhanced metafile. Of one that also has EMF+ records, the plain ones are played.</summary>
internal sealed class EmfReader(Device device)
{
    private const double PixelsPerFrameUnit = 96 / 2540.0;

    private readonly Dictionary<int, object> _tools = [];
    private readonly DeviceBitmaps _bitmaps = new(device);

    private DeviceState State => device.State;

    public static VectorImage Read(byte[] bytes, Allowance allowance)
    {
        // The frame is in hundredths of a millimetre, on a device whose size is given in pixels and in millimetres.
        var file = new Record(bytes);
        var frame = file.From(24).Rectangle();
        var (pixels, millimeters) = (file.From(72).Point(), file.From(80).Point());
        var onDevice = Affine.Scale(pixels.X / millimeters.X / 100, pixels.Y / millimeters.Y / 100).Apply(frame);
        if (!double.IsNormal(onDevice.Width * onDevice.Height))
        {
            throw new InvalidDataException("it has no size");
        }

        var size = new Bounds(0, 0, frame.Width * PixelsPerFrameUnit, frame.Height * PixelsPerFrameUnit);
        var device = new Device(size, onDevice, allowance);
        var reader = new EmfReader(device);
        while ((EmfType)file.From(file.At).Int() is not EmfType.End and var type)
        {
            allowance.Spend(1);
            reader.Play(type, file.Part(file.From(file.At + 4).Int()).Skip(8));
        }

        return device.Finish();
    }

    private static object? StockTool(int number) => number switch
    {
        >= 0 and <= 4 => new Filling(Color.FromRgb(0x010101 * Math.Min((4 - number) * 64, 255))),
        5 => new Filling(Color: null),
        6 => new Pen(0, 0, Color.FromRgb(0xFFFFFF)),
        7 => new Pen(0, 0, Color.Black),
        8 => new Pen(Pen.Invisible, 0, Color.Black),
        >= 10 and <= 17 and not 15 => new Typeface("Arial", -12),
        _ => null,
    };

    private static Spot Scaled(Spot extent, Record record) =>
        new(extent.X * record.Int() / record.Int(), extent.Y * record.Int() / record.Int());

    private void Play(EmfType type, Record record)
    {
        switch (type)
        {
            case EmfType.SetWindowExtent:
                State.WindowExtent = record.Point();
                break;
            case EmfType.SetWindowOrigin:
                State.WindowOrigin = record.Point();
                break;
            case EmfType.SetViewportExtent:
                State.ViewportExtent = record.Point();
                break;
            case EmfType.SetViewportOrigin:
                State.ViewportOrigin = record.Point();
                break;
            case EmfType.ScaleViewport:
                State.ViewportExtent = Scaled(State.ViewportExtent, record);
                break;
            case EmfType.ScaleWindow:
                State.WindowExtent = Scaled(State.WindowExtent, record);
                break;
            case EmfType.SetMapMode:
                State.MapMode = record.Int();
                break;
            case EmfType.SetTransform:
                State.World = record.Transform();
                break;
            case EmfType.ModifyTransform:
                ModifyTransform(record.Transform(), mode: record.Int());
                break;
            case EmfType.SetFillMode:
                State.IsEvenOdd = record.Int() == 1;
                break;
            case EmfType.SetMixing:
                device.SetMixing(record.Int());
                break;
            case EmfType.SetTextAlignment:
                State.TextAlignment = record.Int();
                break;
            case EmfType.SetTextColor:
                State.TextColor = record.Color();
                break;
            case EmfType.SetBackgroundColor:
                State.Background = record.Color();
                break;
            case EmfType.SetArcDirection:
                State.DrawsArcsClockwise = record.Int() == 2;
                break;
            case EmfType.Save:
                device.Save();
                break;
            case EmfType.Restore:
                device.Restore(record.Int());
                break;
            case EmfType.Comment:
                NoteComment(record.Take(record.Left));
                break;
            default:
                PlayTool(type, record);
                break;
        }
    }

    private void PlayTool(EmfType type, Record record)
    {
        switch (type)
        {
            case EmfType.SelectObject:
                var handle = record.Int();
                device.Select(handle < 0 ? StockTool(handle & int.MaxValue) : _tools.GetValueOrDefault(handle));
                break;
            case EmfType.DeleteObject:
                _tools.Remove(record.Int());
                break;
            case EmfType.CreatePen:
                _tools[record.Int()] = new Pen(record.Int(), record.Point().X, record.Color());
                break;
            case EmfType.CreateExtendedPen:
                _tools[record.Int()] = ExtendedPen(record.Skip(16));
                break;
            case EmfType.CreateBrush:
                _tools[record.Int()] = device.FillingOf(record.Int(), record.Color());
                break;
            case EmfType.CreateMonochromeBrush or EmfType.CreatePatternBrush:
                _tools[record.Int()] = _bitmaps.FillingOf(EmfBitmaps.PackedIn(record.Skip(4)));
                break;
            case EmfType.CreateFont:
                _tools[record.Int()] = Typeface.Read(record, isEnhanced: true);
                break;
            default:
                PlayPath(type, record);
                break;
        }
    }

    private void PlayPath(EmfType type, Record record)
    {
        switch (type)
        {
            case EmfType.BeginPath:
                device.Path = new();
                device.IsInPath = true;
                break;
            case EmfType.EndPath:
                device.IsInPath = false;
                break;
            case EmfType.CloseFigure:
                device.Path?.Close();
                break;
            case EmfType.AbortPath:
                TakePath();
                break;
            case EmfType.FillPath or EmfType.StrokeAndFillPath or EmfType.StrokePath:
                device.Paint(TakePath(), isFilled: type != EmfType.StrokePath, isStroked: type != EmfType.FillPath);
                break;
            case EmfType.SelectClipPath:
                Clip(TakePath(), mode: record.Int());
                break;
            case EmfType.SelectClipRegion:
                var hasRegion = record.Int() > 0;
                var mode = record.Int();
                Clip(hasRegion ? new PathData().Append(RegionIn(record), device.FromPixels) : null, mode);
                break;
            case EmfType.IntersectClip:
                device.ClipTo(record.Rectangle());
                break;
            case EmfType.ExcludeClip:
                device.ClipOut(device.Placed(PathData.Rectangle(record.Rectangle())));
                break;
            case EmfType.FixClip:
                State.FixedClips = State.Clips;
                break;
            case EmfType.FillRegion:
                FillRegion(_tools.GetValueOrDefault(record.Skip(20).Int()) as Filling, record);
                break;
            case EmfType.PaintRegion:
                FillRegion(State.Filling, record.Skip(20));
                break;
            default:
                PlayShape(type, record);
                break;
        }
    }

    private void PlayShape(EmfType type, Record record)
    {
        // The records with short points are numbered as the others, from a later start.
        var isShort = type is >= EmfType.ShortPolyBezier and <= EmfType.ShortPolyPolygon;
        type = isShort ? EmfType.PolyBezier + (type - EmfType.ShortPolyBezier) : type;
        List<Spot> Points(int count) => record.Many(count, each => isShort ? each.ShortPoint() : each.Point());
        switch (type)
        {
            case EmfType.MoveTo:
                device.MoveTo(record.Point());
                break;
            case EmfType.LineTo:
                device.Continue([record.Point()], isCurved: false);
                break;
            case EmfType.PolyBezierTo or EmfType.PolylineTo:
                device.Continue(Points(record.Skip(16).Int()), isCurved: type == EmfType.PolyBezierTo);
                break;
            case EmfType.PolyBezier or EmfType.Polygon or EmfType.Polyline:
                var points = Points(record.Skip(16).Int());
                device.DrawFigures([points], isClosed: type == EmfType.Polygon, isCurved: type == EmfType.PolyBezier);
                break;
            case EmfType.PolyPolyline or EmfType.PolyPolygon:
                var figures = record.Skip(16).Int();
                var counts = record.Skip(4).Many(figures, each => each.Int());
                device.DrawFigures(counts.ConvertAll(Points), isClosed: type == EmfType.PolyPolygon);
                break;
            case EmfType.Ellipse:
                device.Draw(PathData.Ellipse(record.Rectangle()));
                break;
            case EmfType.Rectangle:
                device.Draw(PathData.Rectangle(record.Rectangle()));
                break;
            case EmfType.RoundRectangle:
                device.Draw(PathData.Rectangle(record.Rectangle(), record.Int() / 2.0, record.Int() / 2.0));
                break;
            case EmfType.Arc or EmfType.Chord or EmfType.Pie:
                device.DrawArc(record.Rectangle(), record.Point(), record.Point(), (ArcKind)(type - EmfType.Arc));
                break;
            case EmfType.SetPixel:
                device.Fill(new(record.Int(), record.Int(), 1, 1), record.Color());
                break;
            case EmfType.NarrowText or EmfType.WideText:
                DrawText(record.Skip(28), isWide: type == EmfType.WideText);
                break;
            case EmfType.GradientFill:
                FillGradients(record.Skip(16));
                break;
            case EmfType.AngleArc or EmfType.ArcTo or EmfType.PolyDraw or EmfType.ShortPolyDraw or EmfType.FloodFill
                or EmfType.FrameRegion or EmfType.InvertRegion:
                device.Omissions.Add("some of its shapes");
                break;
            case EmfType.NarrowTexts or EmfType.WideTexts or EmfType.SmallText:
                device.Omissions.Add("some of its text");
                break;
            default:
                EmfBitmaps.Play(type, record, device, _bitmaps);
                break;
        }
    }

    private static Pen ExtendedPen(Record record)
    {
        const int Hollow = 1;
        var (style, width, brush) = (record.Int(), record.Int(), record.Int());
        return new(brush == Hollow ? Pen.Invisible : style, width, record.Color());
    }

    private static PathData RegionIn(Record record)
    {
        var count = record.Skip(8).Int();
        var boxes = record.Skip(20).Many(count, each => each.Rectangle());
        return boxes.Aggregate(new PathData(), (all, box) => all.Append(PathData.Rectangle(box), Affine.Identity));
    }

    private void ModifyTransform(Affine change, int mode) => State.World = mode switch
    {
        1 => Affine.Identity,
        2 => change.Then(State.World),
        3 => State.World.Then(change),
        _ => change,
    };

    /// <summary>The header of EMF+ has a flag that says whether plain records draw the same.</summary>
    private void NoteComment(ReadOnlySpan<byte> comment)
    {
        if (comment.Length > 10 && comment[4..].StartsWith("EMF+\u0001@"u8) && comment[10] % 2 == 0)
        {
            device.Omissions.Add("EMF+ records");
        }
    }

    private PathData TakePath()
    {
        var path = device.Path ?? new();
        path.IsEvenOdd = State.IsEvenOdd;
        device.Path = null;
        device.IsInPath = false;
        return path;
    }

    private void Clip(PathData? path, int mode)
    {
        const int Intersect = 1;
        const int Subtract = 4;
        const int Replace = 5;

        // A clip that grows is dropped, which shows too much rather than too little.
        State.Clips = mode is Intersect or Subtract ? State.Clips : State.FixedClips;
        if (path is not null && mode == Subtract)
        {
            device.ClipOut(path);
        }
        else if (path is not null && mode is Intersect or Replace)
        {
            device.Clip(path);
        }
    }

    private void FillRegion(Filling? filling, Record record)
    {
        if (filling?.Color is { } color)
        {
            device.Add(new DrawPath(device.Placed(RegionIn(record)), new SolidBrush(color)));
        }
    }

    private void FillGradients(Record record)
    {
        static (Spot At, Color Color) Corner(Record each) =>
            (each.Point(), new((byte)(each.Word() >> 8), (byte)(each.Word() >> 8), (byte)(each.Int() >> 8)));
        var (cornerCount, count, mode) = (record.Int(), record.Int(), record.Int());
        var corners = record.Many(cornerCount, Corner);
        if (mode > 1)
        {
            device.Omissions.Add("shaded triangles");
            return;
        }

        foreach (var (first, last) in record.Many(count, each => (each.Int(), each.Int())))
        {
            var (from, to) = (corners.ElementAtOrDefault(first), corners.ElementAtOrDefault(last));
            var end = mode == 0 ? from.At with { X = to.At.X } : from.At with { Y = to.At.Y };
            GradientStop[] stops = [new(0, from.Color), new(1, to.Color)];
            var brush = new LinearBrush(from.At, end, stops) { Transform = device.Map };
            device.Add(new DrawPath(device.Placed(PathData.Rectangle(Bounds.Around([from.At, to.At]))), brush));
        }
    }

    private void DrawText(Record record, bool isWide)
    {
        const int GlyphNumbers = 0x10;
        const int NoBox = 0x100;
        const int AdvancesInPairs = 0x2000;
        var (at, count, textAt, options) = (record.Point(), record.Int(), record.Int(), record.Int());
        var box = (options & NoBox) == 0 ? record.Rectangle() : default;
        var advancesAt = record.Int();
        var bytes = record.From(count > 0 ? textAt : 0).Take(isWide ? count * 2L : count);
        var text = isWide ? System.Text.Encoding.Unicode.GetString(bytes) : DeviceText.Decode(bytes, State.Typeface);
        if ((options & GlyphNumbers) != 0)
        {
            // Windows' own fonts have the characters of ASCII in order, from their fourth glyph.
            device.Omissions.UnionWith(text.Any(glyph => glyph > 97) ? ["some of its text"] : []);
            text = string.Concat(text.Select(glyph => glyph is >= (char)3 and <= (char)97 ? (char)(glyph + 29) : ' '));
        }

        var isPaired = (options & AdvancesInPairs) != 0;
        var advances = advancesAt == 0
            ? []
            : record.From(advancesAt).Many(count, each => isPaired ? (int)each.Point().X : each.Int());
        device.DrawText(new(text, at, advances) { Options = options, Box = box });
    }
}
