namespace Octavo.Layout.Fonts;

/// <summary>Relates the family names that documents use to the bundled families.</summary>
internal static class FamilyNames
{
    /// <summary>The names in a CSS <c>font-family</c> value, without their quotation marks.</summary>
    public static string[] Split(string list) =>
        list.Replace('"', ' ').Replace('\'', ' ')
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The bundled family that has this family's metrics, or that a generic CSS family stands for.</summary>
    public static string? EquivalentOf(string name) => name.ToLowerInvariant() switch
    {
        "arial" or "arialmt" or "helvetica" or "liberation sans" or "sans-serif" => "Arimo",
        "times new roman" or "times" or "liberation serif" or "serif" or "ui-serif" => "Tinos",
        "courier new" or "courier" or "liberation mono" or "monospace" or "ui-monospace" => "Cousine",
        "calibri" => "Carlito",
        "cambria" => "Caladea",
        "georgia" => "Gelasio",
        "system-ui" or "ui-sans-serif" or "-apple-system" or "blinkmacsystemfont" => "Inter",
        _ => null,
    };

    /// <summary>A bundled family of the same kind as an unknown one, judged by its name.</summary>
    public static string? LookalikeOf(string name)
    {
        if (HasAny(name, "mono", "courier", "consol", "menlo", "monaco", "code", "typewriter"))
        {
            return "Cousine";
        }

        if (HasAny(name, "calibri", "aptos"))
        {
            return "Carlito";
        }

        var isSerif = HasAny(
            name, "serif", "times", "roman", "garamond", "palatino", "baskerville", "antiqua", "bookman", "caslon",
            "bodoni", "didot", "minion", "merriweather", "constantia", "schoolbook");
        return isSerif && !HasAny(name, "sans") ? "Tinos" : null;
    }

    private static bool HasAny(string name, params ReadOnlySpan<string> words)
    {
        foreach (var word in words)
        {
            if (name.Contains(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
