using System.Text.RegularExpressions;

namespace Octavo.Formatting;

/// <summary>A switch of a field's instruction, such as <c>\l</c>, or another word without its quotes.</summary>
internal sealed partial record FieldWord(string Text, bool IsSwitch)
{
    public static FieldWord[] Split(string instruction) => [.. Word().Matches(instruction).Select(Read)];

    /// <summary>The word after an index, unless there is none or it is a switch.</summary>
    public static string? ArgumentOf(FieldWord[] words, int index) =>
        index >= 0 && words.ElementAtOrDefault(index + 1) is { IsSwitch: false } next ? next.Text : null;

    private static FieldWord Read(Match word) => word.Groups["switch"].Success
        ? new(word.Value, IsSwitch: true)
        : new(Escape().Replace(word.Groups["text"].Value, "$1"), IsSwitch: false);

    [GeneratedRegex("""(?<switch>\\\S)|"(?<text>(?:\\["\\]|[^"])*)"?|(?<text>[^\s"]+)""")]
    private static partial Regex Word();

    [GeneratedRegex("""\\(["\\])""")]
    private static partial Regex Escape();
}
