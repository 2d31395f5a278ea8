using Octavo.Formatting;

namespace Octavo.Layout.Flow;

internal static class Bisection
{
    private static readonly Length Precision = Length.FromPoints(0.5);

    /// <summary>
    /// Closes in on the height at which trials stop being too low, and gives the last trial on either side of it.
    /// A trial that gives nothing is too low.
    /// </summary>
    public static (T? Low, T? High) Search<T>(Length limit, Func<Length, T?> attempt, Func<T, bool> isLow)
        where T : class
    {
        (T? Low, T? High) found = (null, null);
        for (var (low, high) = (Length.Zero, limit); high - low > Precision;)
        {
            var middle = (low + high) / 2;
            var trial = attempt(middle);
            if (trial is null || isLow(trial))
            {
                (low, found.Low) = (middle, trial ?? found.Low);
            }
            else
            {
                (high, found.High) = (middle, trial);
            }
        }

        return found;
    }
}
