using System.Text.RegularExpressions;
using Octavo.Templates;

namespace Octavo.Cli.Files;

/// <summary>A path with fields, such as <c>letters/{id}.pdf</c>. No value can lead it out of its folder.</summary>
internal sealed partial class NamePattern(string pattern)
{
    // Well within the 255 bytes that most disks allow, at three bytes a letter.
    private const int LongestValue = 60;

    public IReadOnlyList<string> Keys { get; } = [.. Field().Matches(pattern).Select(KeyOf)];

    /// <exception cref="TemplateException">The record has no value for a field.</exception>
    public string PathFor(object data, int number) =>
        Field()
            .Replace(pattern, field => KeyOf(field) switch
                {
                    "#" => FormattableString.Invariant($"{number}"),
                    var key when DataValues.TryFind(data, key, out var value) => Safe(
                        ValueText.Of(value, null, null, null)
                    ) ?? throw new TemplateException($"{key} is empty, and the file is named after it"),
                    var key => throw new TemplateException(
                        $"there is no value for {key}, which the file is named after")
                    {
                        MissingKeys = [key],
                    },
                });

    private static string KeyOf(Match field) => field.Groups[1].Value.Trim();

    private static string? Safe(string value)
    {
        var name = Unsafe().Replace(string.Concat(value.Trim().Normalize().EnumerateRunes().Take(LongestValue)), "_");
        return name.Length == 0 ? null : Device().IsMatch(name) ? $"_{name}" : name;
    }

    [GeneratedRegex(@"\{+([^{}]+)\}+")]
    private static partial Regex Field();

    // What any system forbids, dots at either end, and controls that could disguise an extension.
    [GeneratedRegex(@"[\\/:*?""<>|\p{Cc}\u202A-\u202E\u2066-\u2069]|^\.+|[. ]+$")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Device();
}
