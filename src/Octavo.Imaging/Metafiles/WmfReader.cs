using Octavo.Imaging.Limits;

namespace Octavo.Imaging.Metafiles;

/// <summary>Plays a Windows metafile. Its window is always laid over the whole picture.</summary>
internal sealed class WmfReader(Device device)
{
    private const int PlacingHeaderLength = 22;
    private const int HeaderLength = 18;
    private const double UsualUnitsPerInch = 1440;

    // A new tool takes the lowest number that is free.
    private readonly Dictionary<int, object> _tools = [];
    private readonly SortedSet<int> _freed = [];
    private readonly DeviceBitmaps _bitmaps = new(device);

    private DeviceState State => device.State;

    public static VectorImage Read(byte[] bytes, Allowance allowance)
    {
        var file = new Record(bytes);
        var isPlaced = bytes[0] == 0xD7;
        var start = HeaderLength + (isPlaced ? PlacingHeaderLength : 0);
        var stated = isPlaced ? file.From(6).ShortRectangle() : default;
        var window = stated is { Width: > 0, Height: > 0 } ? stated : FirstWindow(file.From(start));
        var unitsPerInch = isPlaced && file.From(14).Word() is > 0 and var own ? own : UsualUnitsPerInch;
        var size = new Bounds(0, 0, window.Width * 96 / unitsPerInch, window.Height * 96 / unitsPerInch);
        var device = new Device(size, size, allowance);
        device.State.MapMode = DeviceState.Anisotropic;
        device.State.WindowOrigin = new(window.X, window.Y);
        device.State.WindowExtent = new(window.Width, window.Height);
        device.State.ViewportExtent = new(size.Width, size.Height);
        var reader = new WmfReader(device);
        foreach (var (type, record) in RecordsOf(file.From(start)))
        {
            allowance.Spend(1);
            reader.Play(type, record);
        }

        return device.Finish();
    }

    private static IEnumerable<(WmfType Type, Record Record)> RecordsOf(Record file)
    {
        while (true)
        {
            var record = file.Part(file.From(file.At).Int() * 2L).Skip(4);
            var type = (WmfType)record.Word();
            if (type == WmfType.End)
            {
                yield break;
            }

            yield return (type, record);
        }
    }

    private static Bounds FirstWindow(Record file) =>
        RecordsOf(file).FirstOrDefault(each => each.Type == WmfType.SetWindowExtent).Record is { } record
            ? Bounds.Around([default, record.BackwardPoint()])
            : default;

    private static Extent ExtentIn(Record record) => new(Size: record.BackwardPoint(), Corner: record.BackwardPoint());

    private void Play(WmfType type, Record record)
    {
        switch (type)
        {
            case WmfType.SetWindowOrigin:
                State.WindowOrigin = record.BackwardPoint();
                break;
            case WmfType.SetWindowExtent:
                State.WindowExtent = record.BackwardPoint();
                break;
            case WmfType.OffsetWindowOrigin:
                var (x, y) = record.BackwardPoint();
                State.WindowOrigin = Affine.Translation(x, y).Apply(State.WindowOrigin);
                break;
            case WmfType.SetFillMode:
                State.IsEvenOdd = record.Word() == 1;
                break;
            case WmfType.SetMixing:
                device.SetMixing(record.Word());
                break;
            case WmfType.SetTextAlignment:
                State.TextAlignment = record.Word();
                break;
            case WmfType.SetTextColor:
                State.TextColor = record.Color();
                break;
            case WmfType.SetBackgroundColor:
                State.Background = record.Color();
                break;
            case WmfType.Save:
                device.Save();
                break;
            case WmfType.Restore:
                device.Restore(record.Short());
                break;
            case WmfType.IntersectClip:
                device.ClipTo(record.BackwardRectangle());
                break;
            case WmfType.ExcludeClip:
                device.ClipOut(device.Placed(PathData.Rectangle(record.BackwardRectangle())));
                break;
            case WmfType.SelectClipRegion:
                State.Clips = [];
                break;
            default:
                PlayTool(type, record);
                break;
        }
    }

    private void PlayTool(WmfType type, Record record)
    {
        switch (type)
        {
            case WmfType.SelectObject:
                device.Select(_tools.GetValueOrDefault(record.Word()));
                break;
            case WmfType.DeleteObject:
                Delete(record.Word());
                break;
            case WmfType.CreatePen:
                Create(new Pen(record.Word(), record.ShortPoint().X, record.Color()));
                break;
            case WmfType.CreateBrush:
                Create(device.FillingOf(record.Word(), record.Color()));
                break;
            case WmfType.CreatePatternBrush:
                Create(_bitmaps.FillingOf(record.Skip(4).Take(record.Left).ToArray()));
                break;
            case WmfType.CreateOldPatternBrush:
                Create(device.FillingOf(style: 3, Color.Black));
                break;
            case WmfType.CreateFont:
                Create(Typeface.Read(record, isEnhanced: false));
                break;
            case WmfType.CreatePalette or WmfType.CreateRegion:
                Create(type);
                break;
            default:
                PlayShape(type, record);
                break;
        }
    }

    private void PlayShape(WmfType type, Record record)
    {
        List<Spot> Points(int count) => record.Many(count, each => each.ShortPoint());
        switch (type)
        {
            case WmfType.MoveTo:
                device.MoveTo(record.BackwardPoint());
                break;
            case WmfType.LineTo:
                device.Continue([record.BackwardPoint()], isCurved: false);
                break;
            case WmfType.Polygon or WmfType.Polyline:
                device.DrawFigures([Points(record.Word())], isClosed: type == WmfType.Polygon);
                break;
            case WmfType.PolyPolygon:
                var counts = record.Many(record.Word(), each => (int)each.Word());
                device.DrawFigures(counts.ConvertAll(Points), isClosed: true);
                break;
            case WmfType.Ellipse:
                device.Draw(PathData.Ellipse(record.BackwardRectangle()));
                break;
            case WmfType.Rectangle:
                device.Draw(PathData.Rectangle(record.BackwardRectangle()));
                break;
            case WmfType.RoundRectangle:
                var corner = record.BackwardPoint();
                device.Draw(PathData.Rectangle(record.BackwardRectangle(), corner.X / 2, corner.Y / 2));
                break;
            case WmfType.Arc or WmfType.Chord or WmfType.Pie:
                var (to, from) = (record.BackwardPoint(), record.BackwardPoint());
                var kind = type == WmfType.Arc ? ArcKind.Open : type == WmfType.Pie ? ArcKind.Pie : ArcKind.Chord;
                device.DrawArc(record.BackwardRectangle(), from, to, kind);
                break;
            case WmfType.SetPixel:
                device.Fill(color: record.Color(), box: new Extent(record.BackwardPoint(), new(1, 1)).Bounds);
                break;
            case WmfType.Text:
                var text = TextIn(record, record.Word());
                device.DrawText(new(text, record.BackwardPoint(), []));
                break;
            case WmfType.ExtendedText:
                DrawText(record);
                break;
            case WmfType.PatternBlt:
                _bitmaps.Fill(operation: record.Int(), place: ExtentIn(record));
                break;
            case WmfType.BitBlt or WmfType.StretchBlt or WmfType.StretchBits:
                DrawBitmap(type, record);
                break;
            case WmfType.OldBitBlt or WmfType.OldStretchBlt or WmfType.SetBitsToDevice:
                device.Omissions.Add("some of its bitmaps");
                break;
            case WmfType.FillRegion or WmfType.FloodFill:
                device.Omissions.Add("some of its shapes");
                break;
        }
    }

    private void Create(object tool)
    {
        var number = _freed.Count > 0 ? _freed.Min : _tools.Count;
        _freed.Remove(number);
        _tools[number] = tool;
    }

    private void Delete(int number)
    {
        if (_tools.Remove(number))
        {
            _freed.Add(number);
        }
    }

    private string TextIn(Record record, int length)
    {
        var text = DeviceText.Decode(record.Take(length), State.Typeface);
        record.Skip(Math.Min(length % 2, record.Left));
        return text;
    }

    private void DrawText(Record record)
    {
        var (at, length, options) = (record.BackwardPoint(), record.Word(), record.Word());
        var box = (options & (TextCall.Opaque | TextCall.Clipped)) != 0 ? record.ShortRectangle() : default;
        var text = TextIn(record, length);
        var advances = record.Left >= length * 2 ? record.Many(length, each => (int)each.Short()) : [];
        device.DrawText(new(text, at, advances) { Options = options, Box = box, IsSpread = true });
    }

    private void DrawBitmap(WmfType type, Record record)
    {
        // A record with no bitmap has as many words as its type's high byte says, and one of them is spare.
        var isFill = type != WmfType.StretchBits && record.Left == ((int)type >> 8) * 2;
        var operation = record.Int();
        record.Skip(type == WmfType.StretchBits ? 2 : 0);
        var sourceSize = type == WmfType.BitBlt ? (Spot?)null : record.BackwardPoint();
        var sourceCorner = record.BackwardPoint();
        var place = ExtentIn(record.Skip(isFill ? 2 : 0));
        if (isFill)
        {
            _bitmaps.Fill(place, operation);
            return;
        }

        var source = new Extent(sourceCorner, sourceSize ?? place.Size);
        var packed = record.Take(record.Left).ToArray();
        _bitmaps.Draw(_bitmaps.Read(packed, source, countsFromFoot: type == WmfType.StretchBits), place, operation);
    }
}
