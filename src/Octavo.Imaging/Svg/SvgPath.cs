using Octavo.Imaging.Limits;

namespace Octavo.Imaging.Svg;

/// <summary>Reads path data. As in browsers, what comes before a mistake is kept.</summary>
internal static class SvgPath
{
    public static PathData Read(string data, Allowance allowance)
    {
        var (scanner, path) = (new SvgScanner(data), new PathData());
        var (verb, previous) = (' ', ' ');
        var control = default(Spot);
        while (scanner.Next != 0)
        {
            allowance.Spend(1);

            // More numbers repeat the verb, but those after a move are lines.
            verb = char.IsAsciiLetter(scanner.Next) ? scanner.Take()
                : verb switch { 'M' => 'L', 'm' => 'l', 'Z' or 'z' => ' ', _ => verb };
            var kind = char.ToUpperInvariant(verb);
            if (Arguments(scanner, kind) is not { } numbers)
            {
                break;
            }

            var pen = path.Current;
            var origin = verb == kind ? default : pen;
            Spot At(int index) => new(origin.X + numbers[index], origin.Y + numbers[index + 1]);
            var isSmooth = kind == 'S' ? previous is 'C' or 'S' : previous is 'Q' or 'T';
            var mirrored = isSmooth ? new Spot((2 * pen.X) - control.X, (2 * pen.Y) - control.Y) : pen;
            control = kind switch { 'C' => At(2), 'S' or 'Q' => At(0), _ => mirrored };
            _ = kind switch
            {
                'M' => path.MoveTo(At(0)),
                'L' => path.LineTo(At(0)),
                'H' => path.LineTo(pen with { X = origin.X + numbers[0] }),
                'V' => path.LineTo(pen with { Y = origin.Y + numbers[0] }),
                'C' => path.CurveTo(At(0), control, At(4)),
                'S' => path.CurveTo(mirrored, control, At(2)),
                'Q' => path.QuadraticTo(control, At(2)),
                'T' => path.QuadraticTo(control, At(0)),
                'A' => AddArc(path, numbers, At(5)),
                _ => path.Close(),
            };
            previous = kind;
        }

        return path;
    }

    private static double[]? Arguments(SvgScanner scanner, char kind)
    {
        var count = kind switch
        {
            'Z' => 0,
            'H' or 'V' => 1,
            'M' or 'L' or 'T' => 2,
            'S' or 'Q' => 4,
            'C' => 6,
            'A' => 7,
            _ => -1,
        };
        var numbers = new double[Math.Max(count, 0)];
        for (var index = 0; index < count; index++)
        {
            if ((kind == 'A' && index is 3 or 4 ? scanner.Flag() : scanner.Number()) is not { } number)
            {
                return null;
            }

            numbers[index] = number;
        }

        return count < 0 ? null : numbers;
    }

    /// <summary>Finds the arc's centre where its ellipse is the unit circle.</summary>
    private static PathData AddArc(PathData path, double[] numbers, Spot to)
    {
        var (radiusX, radiusY, tilt) = (Math.Abs(numbers[0]), Math.Abs(numbers[1]), numbers[2]);
        var (isLarge, isClockwise) = (numbers[3] != 0, numbers[4] != 0);
        var from = path.Current;
        var ellipse = Affine.Scale(radiusX, radiusY).Then(Affine.Rotation(tilt));
        if (from == to || ellipse.Inverse is not { } toCircle)
        {
            return path.LineTo(to);
        }

        // An ellipse that is too small to reach grows until it does.
        var half = toCircle.Apply(new Spot((from.X - to.X) / 2, (from.Y - to.Y) / 2));
        var reach = double.Hypot(half.X, half.Y);
        var growth = Math.Max(reach, 1);
        var aside = Math.Sqrt(Math.Max(0, (1 / (reach * reach)) - 1)) * (isLarge == isClockwise ? -1 : 1);
        var center = new Spot(aside * half.Y, -aside * half.X);
        var start = double.Atan2Pi(half.Y - center.Y, half.X - center.X) * 180;
        var end = double.Atan2Pi(-half.Y - center.Y, -half.X - center.X) * 180;
        var sweep = isClockwise ? (end - start + 720) % 360 : -((start - end + 720) % 360);
        var middle = ellipse.Then(Affine.Translation((from.X + to.X) / 2, (from.Y + to.Y) / 2)).Apply(center);
        return path.Arc(middle, radiusX * growth, radiusY * growth, start, sweep, tilt);
    }
}
