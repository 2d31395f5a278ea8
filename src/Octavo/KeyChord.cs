namespace Octavo;

/// <summary>Spells a key with its modifiers in one way, so that <c>shift+ctrl+z</c> is <c>Ctrl+Shift+Z</c>.</summary>
internal static class KeyChord
{
    private static readonly string[] Modifiers = ["CTRL", "ALT", "SHIFT", "META"];

    public static string Normalize(string chord)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(chord);

        // The key itself may be a plus sign.
        var keyStart = chord.AsSpan(0, chord.Length - 1).LastIndexOf('+') + 1;
        var held = chord[..keyStart].ToUpperInvariant()
            .Split('+', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (held.Except(Modifiers).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"'{unknown}' in '{chord}' is not Ctrl, Alt, Shift or Meta.", nameof(chord));
        }

        return string.Join('+', Modifiers.Intersect(held).Append(chord[keyStart..].Trim().ToUpperInvariant()));
    }
}
