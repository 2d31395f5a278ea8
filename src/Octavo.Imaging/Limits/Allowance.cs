namespace Octavo.Imaging.Limits;

/// <summary>
/// What one picture may use, with all that it holds. A small file can repeat its parts without end, so each part is
/// counted whenever it is drawn.
/// </summary>
internal sealed class Allowance(long maxPixels)
{
    private const int MostSteps = 2_000_000;
    private const int StepsPerCommand = 10;
    private const int StepsPerCharacter = 5;
    private const int BytesPerStep = 64;
    private const int MostDepth = 100;

    private long _steps;
    private long _pixels;
    private int _depth;

    /// <summary>Counts points of paths, or other work of that size.</summary>
    public void Spend(long steps)
    {
        _steps += steps;
        if (_steps > MostSteps)
        {
            throw new ImageLimitException("its shapes and text pass the fixed limit of 2,000,000 steps");
        }
    }

    /// <summary>Counts a command that is no group, and returns it.</summary>
    public DrawCommand Counted(DrawCommand command)
    {
        Spend(StepsPerCommand + command switch
        {
            DrawPath path => path.Path.Steps.Count + (path.Stroke?.Dashes.Count ?? 0),
            DrawText text => text.Following.Prepend(text).Sum(part => part.Text.Length + 2L) * StepsPerCharacter,
            DrawBitmap bitmap => bitmap.File.Content.Length / BytesPerStep,
            _ => 0,
        });
        return command;
    }

    public void SpendPixels(int width, int height)
    {
        if (width <= 0 || height <= 0)
        {
            throw new InvalidDataException("a bitmap has no pixels");
        }

        _pixels += (long)width * height;
        if (_pixels > Math.Min(maxPixels, int.MaxValue / 8))
        {
            throw new ImageLimitException(FormattableString.Invariant(
                $"its {_pixels:N0} pixels pass the limit of {maxPixels:N0} (MaxImagePixels)"));
        }
    }

    public void Enter()
    {
        Spend(1);
        CheckDepth(++_depth);
    }

    public void Leave() => _depth--;

    public static void CheckDepth(int depth)
    {
        if (depth > MostDepth)
        {
            throw new ImageLimitException("its parts are nested deeper than the fixed limit of 100");
        }
    }
}
