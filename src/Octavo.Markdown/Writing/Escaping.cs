using System.Text;
using System.Text.RegularExpressions;

namespace Octavo.Markdown.Writing;

/// <summary>Keeps text that looks like Markdown from being read as such, and escapes no more than that needs.</summary>
internal static partial class Escaping
{
    /// <summary>In a block with an equation, any dollar sign could pair with one of that.</summary>
    public static string BesideEquations(string text) => string.Join(@"\$", text.Split('$').Select(Text));

    public static string Text(string text) => Special().Replace(text, match => match.Value switch
    {
        "\t" or "\r" or "\n" => $"&#{(int)match.Value[0]};",

        // Beside a code span, even an escaped backtick would count as part of its fence.
        "`" when match.Index == text.Length - 1 => "&#96;",
        var character => $"\\{character}",
    });

    /// <summary>
    /// Escapes what would begin a block at the start of a finished line, and the spaces that would be dropped.
    /// </summary>
    public static string Line(string line) => EdgeSpace().Replace(
        BlockStart().Replace(line, "\\$&"), match => $"&#{(int)match.Value[0]};");

    public static string Code(string code)
    {
        var fence = Fence(code, '`', least: 1);
        var isPadded = code is ['`', ..] or [.., '`'] || (code is [' ', .., ' '] && code.Trim(' ').Length > 0);
        return isPadded ? $"{fence} {code} {fence}" : $"{fence}{code}{fence}";
    }

    /// <summary>A run of marks longer than any in the text.</summary>
    public static string Fence(string text, char mark, int least)
    {
        var (longest, run) = (0, 0);
        foreach (var character in text)
        {
            run = character == mark ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return new string(mark, Math.Max(least, longest + 1));
    }

    /// <summary>What goes between the round brackets of a link or image.</summary>
    public static string Destination(string url, string? title)
    {
        var address = new StringBuilder();
        foreach (var character in url)
        {
            address.Append(character switch
            {
                <= ' ' => $"%{(int)character:X2}",
                '(' or ')' or '<' or '>' or '\\' => $"\\{character}",
                _ => $"{character}",
            });
        }

        var escaped = Entity().Replace(address.ToString(), "\\&");
        return title is null
            ? escaped
            : $"{(url.Length == 0 ? "<>" : escaped)} \"{Text(title).Replace("\"", "\\\"")}\"";
    }

    // An underscore inside a word is no emphasis, and an ampersand is only special where it begins an entity. A
    // dollar sign is escaped where it could end a formula.
    [GeneratedRegex(@"[\\`*\[\]<|\t\r\n]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|~|&(?=#?\w+;|#?\w*\z)|!\z"
        + @"|(?<! )\$(?![A-Za-z0-9{])|\$(?=\$|\z)")]
    private static partial Regex Special();

    [GeneratedRegex(@"^[#>]|^[-+=:](?=[-=:\s]|\z)|(?<=^[0-9]{1,9})[.)](?=\s|\z)")]
    private static partial Regex BlockStart();

    [GeneratedRegex(@"^\s|\s\z")]
    private static partial Regex EdgeSpace();

    [GeneratedRegex(@"&(?=#?\w+;)")]
    private static partial Regex Entity();
}
