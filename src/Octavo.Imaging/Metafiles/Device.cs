using Octavo.Imaging.Limits;

namespace Octavo.Imaging.Metafiles;

/// <summary>What both kinds of metafile draw on: it does as Windows does, and keeps the result as commands.</summary>
/// <param name="size">The picture, in CSS pixels.</param>
/// <param name="frame">The part of the device that the picture shows, in the device's pixels.</param>
/// <param name="allowance">The limits.</param>
internal sealed class Device(Bounds size, Bounds frame, Allowance allowance)
{
    private const int MostClips = 12;
    private const int MostSavedStates = 10_000;

    private readonly List<DeviceState> _saved = [];
    private readonly List<(PathData[] Clips, List<DrawCommand> Commands)> _runs = [];

    // Lines that go on from the current position are one path, so that their corners are joined.
    private PathData? _lines;

    public DeviceState State { get; private set; } = new();

    public Allowance Allowance => allowance;

    public SortedSet<string> Omissions { get; } = new(StringComparer.Ordinal);

    public Affine FromPixels { get; } = Affine.Mapping(frame, size);

    /// <summary>From the coordinates of records to the picture's.</summary>
    public Affine Map => State.ToDevice(frame.Width / (size.Width * 25.4 / 96)).Then(FromPixels);

    /// <summary>The path that shapes are added to, or that was ended and waits to be used.</summary>
    public PathData? Path { get; set; }

    public bool IsInPath { get; set; }

    /// <summary>
    /// Set between two inversions of an area by one colour. What is masked between them comes out in that colour,
    /// which is how Windows fakes transparency.
    /// </summary>
    public Color? Inversion { get; set; }

    public DrawCommand? Last => _runs is [.., (_, [.., var last])] ? last : null;

    public VectorImage Finish()
    {
        DrawCommand Clipped(PathData[] clips, List<DrawCommand> commands) => clips.Aggregate(
            new DrawGroup(commands), (inner, clip) => new DrawGroup([inner]) { Clip = clip });
        var all = new DrawGroup([.. _runs.Select(run => Clipped(run.Clips, run.Commands))])
        {
            Clip = PathData.Rectangle(size),
        };
        return _runs.Count == 0 && Omissions.Count > 0
            ? throw new InvalidDataException($"it has only {string.Join(" and ", Omissions)}, which cannot be drawn")
            : new(size.Width, size.Height, [all]) { Omissions = Omissions };
    }

    public void Save()
    {
        if (_saved.Count < MostSavedStates)
        {
            _saved.Add(State with { });
        }
    }

    /// <summary>A negative number counts back from the last state that was saved.</summary>
    public void Restore(int number)
    {
        var index = number < 0 ? _saved.Count + number : number - 1;
        if (index >= 0 && index < _saved.Count)
        {
            State = _saved[index];
            _saved.RemoveRange(index, _saved.Count - index);
        }
    }

    public void Select(object? tool)
    {
        State.Pen = tool as Pen ?? State.Pen;
        State.Filling = tool as Filling ?? State.Filling;
        State.Typeface = tool as Typeface ?? State.Typeface;
    }

    public Filling FillingOf(int style, Color color)
    {
        const int Hollow = 1;
        const byte HatchCover = 64;
        if (style <= Hollow)
        {
            return new(style == Hollow ? null : color);
        }

        Omissions.Add("the patterns of fills");
        return new(color with { A = HatchCover });
    }

    public void SetMixing(int mode)
    {
        const int NoOperation = 11;
        const int Mask = 9;
        const int Copy = 13;
        State.DrawsNothing = mode == NoOperation;

        // On white paper a mask looks as a copy does.
        if (mode is not (NoOperation or Mask or Copy))
        {
            Omissions.Add("the blending of shapes");
        }
    }

    public void Add(DrawCommand command)
    {
        if (_runs.Count == 0 || _runs[^1].Clips != State.Clips)
        {
            allowance.Spend(State.Clips.Sum(clip => clip.Steps.Count));
            _runs.Add((State.Clips, []));
        }

        _runs[^1].Commands.Add(allowance.Counted(command));
    }

    public void RemoveLast() => _runs[^1].Commands.RemoveAt(_runs[^1].Commands.Count - 1);

    /// <summary>Narrows what is drawn to a path in the picture's coordinates.</summary>
    public void Clip(PathData path)
    {
        // Many rectangles in a row are usual, and all but the smallest say nothing.
        var clips = State.Clips;
        if (clips.Length > State.FixedClips.Length && IsRectangle(path) && IsRectangle(clips[^1]))
        {
            path = PathData.Rectangle(path.Bounds.Within(clips[^1].Bounds) ?? default);
            clips = clips[..^1];
        }

        if (clips.Length < MostClips)
        {
            State.Clips = [.. clips, path];
        }
        else
        {
            Omissions.Add("some of its clips");
        }
    }

    public void ClipTo(Bounds box) => Clip(Placed(PathData.Rectangle(box)));

    public void ClipOut(PathData placed) =>
        Clip(new PathData { IsEvenOdd = true }.Append(PathData.Rectangle(size.Grown(1)), Affine.Identity)
            .Append(placed, Affine.Identity));

    public PathData Placed(PathData path) => new PathData().Append(path, Map);

    /// <summary>Draws a shape that has the coordinates of records, or adds it to the open path.</summary>
    public void Draw(PathData shape, bool isFilled = true)
    {
        if (IsInPath)
        {
            allowance.Spend(shape.Steps.Count);
            Path!.Append(shape, Map);
        }
        else
        {
            Paint(Placed(shape), isFilled, isStroked: true);
        }
    }

    public void Paint(PathData placed, bool isFilled, bool isStroked)
    {
        var color = State.Filling.Color;
        if (Inversion is { } ink && color is { } mask)
        {
            color = ink with { A = (byte)(byte.MaxValue - mask.G) };
        }

        var fill = isFilled && color is not null ? new SolidBrush(color.Value) : null;
        var stroke = isStroked ? State.Pen.ToStroke(Map.Magnification) : null;
        placed.IsEvenOdd = State.IsEvenOdd;
        if (!State.DrawsNothing && (fill is not null || stroke is not null))
        {
            Add(new DrawPath(placed, fill, stroke));
        }
    }

    public void Fill(Bounds box, Color color) =>
        Add(new DrawPath(Placed(PathData.Rectangle(box)), new SolidBrush(color)));

    public void MoveTo(Spot to)
    {
        State.Position = to;
        _lines = null;
        if (IsInPath)
        {
            Path!.MoveTo(Map.Apply(to));
        }
    }

    /// <summary>Goes on from the current position, by lines or by curves of three points each.</summary>
    public void Continue(List<Spot> points, bool isCurved)
    {
        allowance.Spend(points.Count);
        var map = Map;
        var goesOn = Last is DrawPath last && last.Path == _lines && _runs[^1].Clips == State.Clips
            && _lines.Current == map.Apply(State.Position) && last.Stroke is { Dashes.Count: 0 } stroke
            && stroke == State.Pen.ToStroke(map.Magnification);
        var path = IsInPath ? Path! : goesOn ? _lines! : new PathData();
        if (path.Steps.Count == 0)
        {
            path.MoveTo(map.Apply(State.Position));
        }

        Extend(path, points.ConvertAll(map.Apply), isCurved);
        State.Position = points.Count > 0 ? points[^1] : State.Position;
        if (!IsInPath && !goesOn)
        {
            Paint(_lines = path, isFilled: false, isStroked: true);
        }
    }

    /// <summary>Draws lines or polygons, each of which starts at its own first point.</summary>
    public void DrawFigures(IEnumerable<List<Spot>> figures, bool isClosed, bool isCurved = false)
    {
        var path = new PathData();
        foreach (var points in figures.Where(each => each.Count > 0))
        {
            Extend(path.MoveTo(points[0]), points[1..], isCurved);
            path = isClosed ? path.Close() : path;
        }

        Draw(path, isFilled: isClosed);
    }

    /// <summary>The part of an ellipse between the rays through two points.</summary>
    private PathData Arc(Bounds box, Spot from, Spot to, ArcKind kind)
    {
        var center = new Spot(box.X + (box.Width / 2), box.Y + (box.Height / 2));
        double AngleOf(Spot ray) =>
            double.Atan2Pi((ray.Y - center.Y) * box.Width, (ray.X - center.X) * box.Height) * 180;
        var turn = (AngleOf(to) - AngleOf(from) + 720) % 360;
        var sweep = State.DrawsArcsClockwise && turn > 0 ? turn : turn - 360;
        var path = kind == ArcKind.Pie ? new PathData().MoveTo(center) : new PathData();
        path.Arc(center, box.Width / 2, box.Height / 2, AngleOf(from), sweep);
        return kind == ArcKind.Open ? path : path.Close();
    }

    public void DrawArc(Bounds box, Spot from, Spot to, ArcKind kind) =>
        Draw(Arc(box, from, to, kind), isFilled: kind != ArcKind.Open);

    private static bool IsRectangle(PathData path) =>
        path.Steps is [var first, var second, var third, var fourth, { Verb: PathVerb.Close }]
        && first.To.Y == second.To.Y && second.To.X == third.To.X
        && third.To.Y == fourth.To.Y && fourth.To.X == first.To.X;

    private static void Extend(PathData path, List<Spot> points, bool isCurved)
    {
        foreach (var step in points.Chunk(isCurved ? 3 : 1))
        {
            _ = step is [var first, var second, var to] ? path.CurveTo(first, second, to) : path.LineTo(step[^1]);
        }
    }
}

internal enum ArcKind
{
    Open,
    Chord,
    Pie,
}
