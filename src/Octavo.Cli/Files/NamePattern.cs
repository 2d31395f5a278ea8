using System.Globalization;
using System.Text.RegularExpressions;
using Octavo.Templates;

namespace Octavo.Cli.Files;

/// <summary>A path with fields, such as <c>{date:yyyy}/{id}.pdf</c>. No value can lead it out of its folder.</summary>
internal sealed partial class NamePattern(string pattern, CultureInfo? culture)
{
    // Well within the 255 bytes that most disks allow, at three bytes a letter.
    private const int LongestValue = 60;

    public IReadOnlyList<string> Keys { get; } = [.. Field().Matches(pattern).Select(KeyOf)];

    /// <exception cref="TemplateException">The record has no value that suits a field.</exception>
    public string PathFor(object data, int number) => Field().Replace(pattern, field =>
    {
        var (key, format) = (KeyOf(field), field.Groups["format"] is { Success: true } given ? given.Value : null);
        var value = key == "#" ? number
            : DataValues.TryFind(data, key, out var found) ? found
            : throw new TemplateException($"there is no value for {key}, which the file is named after");
        return Safe(ValueText.Of(value, format, null, format is null ? null : culture))
            ?? throw new TemplateException($"{key} is empty, and the file is named after it");
    });

    private static string KeyOf(Match field) => field.Groups["key"].Value.Trim();

    private static string? Safe(string value)
    {
        var name = Unsafe().Replace(string.Concat(value.Trim().Normalize().EnumerateRunes().Take(LongestValue)), "_");
        return name.Length == 0 ? null : Device().IsMatch(name) ? $"_{name}" : name;
    }

    [GeneratedRegex(@"\{+(?<key>[^{}:]+)(?::(?<format>[^{}]+))?\}+")]
    private static partial Regex Field();

    // What any system forbids, dots at either end, and controls that could disguise an extension.
    [GeneratedRegex(@"[\\/:*?""<>|\p{Cc}\u202A-\u202E\u2066-\u2069]|^\.+|[. ]+$")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Device();
}
