namespace Octavo.Operations;

/// <summary>The one stretch in which two texts differ. It never cuts a surrogate pair.</summary>
internal readonly record struct TextDifference(int Start, int Removed, int Inserted)
{
    public static TextDifference Between(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var start = before.CommonPrefixLength(after);
        if (start > 0 && char.IsHighSurrogate(before[start - 1]))
        {
            start--;
        }

        // Most changes only insert or only remove, and one comparison shows that.
        var most = Math.Min(before.Length, after.Length) - start;
        var kept = before[^most..].SequenceEqual(after[^most..]) ? most : 0;
        while (kept < most && before[^(kept + 1)] == after[^(kept + 1)])
        {
            kept++;
        }

        if (kept > 0 && char.IsLowSurrogate(before[^kept]))
        {
            kept--;
        }

        return new TextDifference(start, before.Length - start - kept, after.Length - start - kept);
    }
}
