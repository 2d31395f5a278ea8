namespace Octavo.Nodes;

/// <summary>Binary search by a question. Those that run for every word have their own loops, without a call.</summary>
internal static class SortedSearch
{
    /// <summary>How many indexes, from 0, pass a test that holds up to some index and never after it.</summary>
    public static int CountWhile(int count, Func<int, bool> holds)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = holds(middle) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
