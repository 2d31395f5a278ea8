namespace Octavo.Nodes;

/// <summary>Reads and changes the CSS declarations of <see cref="TextNode.Style"/>.</summary>
public static class InlineStyle
{
    /// <summary>The declarations in order, with names in lower case. Anything malformed is passed over.</summary>
    public static IReadOnlyList<KeyValuePair<string, string>> Parse(string style)
    {
        var declarations = new List<KeyValuePair<string, string>>();
        for (var rest = style.AsSpan(); !rest.IsEmpty;)
        {
            var length = DeclarationLength(rest);
            var colon = rest[..length].IndexOf(':');
            if (colon > 0 && !rest[(colon + 1)..length].IsWhiteSpace())
            {
                var name = rest[..colon].Trim().ToString();
                var isCustom = name.StartsWith("--", StringComparison.Ordinal);
                declarations.Add(new(isCustom ? name : name.ToLowerInvariant(), $"{rest[(colon + 1)..length].Trim()}"));
            }

            rest = rest[Math.Min(length + 1, rest.Length)..];
        }

        return declarations;
    }

    /// <summary>The last value of a property, named in lower case; null if it has none.</summary>
    public static string? Get(string style, string property) =>
        style.Length == 0 ? null : Parse(style).LastOrDefault(declaration => declaration.Key == property).Value;

    /// <summary>Sets a property where it stands, or else last. Null removes it.</summary>
    public static string Set(string style, string property, string? value)
    {
        var declarations = new OrderedDictionary<string, string>();
        foreach (var (name, existing) in Parse(style))
        {
            declarations[name] = existing;
        }

        if (value is null)
        {
            declarations.Remove(property);
        }
        else
        {
            declarations[property] = value;
        }

        return string.Concat(declarations.Select(declaration => $"{declaration.Key}: {declaration.Value};"));
    }

    // A semicolon inside quotation marks or brackets ends nothing.
    private static int DeclarationLength(ReadOnlySpan<char> css)
    {
        var quote = '\0';
        var depth = 0;
        for (var index = 0; index < css.Length; index++)
        {
            switch (css[index])
            {
                case '\\':
                    index++;
                    break;
                case var any when quote != '\0':
                    quote = any == quote ? '\0' : quote;
                    break;
                case '"' or '\'':
                    quote = css[index];
                    break;
                case '(':
                    depth++;
                    break;
                case ')':
                    depth--;
                    break;
                case ';' when depth <= 0:
                    return index;
            }
        }

        return css.Length;
    }

    /// <summary>Some declarations, with the properties that they leave open taken from others.</summary>
    internal static string? Over(string? css, string? under) => css is null || under is null
        ? css ?? under
        : Parse(css).Aggregate(under, (all, each) => Set(all, each.Key, each.Value));

    /// <summary>Whether text with this CSS is kept but not shown.</summary>
    internal static bool Hides(string css) => css.Length > 0 && Get(css, "display") == "none";
}
