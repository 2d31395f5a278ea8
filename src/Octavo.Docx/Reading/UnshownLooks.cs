using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Warns of the properties of text that pages do not show, once for each, with its first place.</summary>
internal sealed class UnshownLooks(Action<string> warn)
{
    private const int LongestPlace = 40;

    private static readonly (string Property, string Problem)[] OfRuns =
    [
        ("vanish", "hidden text is kept, but is neither shown nor printed"),
        ("outline", "outlined letters are shown plain"),
        ("shadow", "the shadow of letters was left out"),
        ("emboss", "embossed letters are shown plain"),
        ("imprint", "engraved letters are shown plain"),
        ("glow", "the glow of letters was left out"),
        ("reflection", "the reflection of letters was left out"),
        ("textFill.gradFill", "letters with a gradient are shown in one colour"),
        ("textOutline.solidFill", "the outline of letters was left out"),
        ("bdr", "a border around words was left out"),
        ("em", "marks of emphasis were left out"),
        ("fitText", "text that is fitted to a width has its own"),
        ("eastAsianLayout", "text that is combined or turned within its line is shown plain"),
    ];

    private static readonly (string Property, string Problem)[] OfParagraphs =
    [
        ("mirrorIndents", "mirrored indents are the same on every page"),
    ];

    private readonly HashSet<string> _told = [];

    public void InRun(Properties run, XElement text) => Report(OfRuns, run, text);

    public void InParagraph(Properties paragraph, XElement element) => Report(OfParagraphs, paragraph, element);

    private void Report((string Property, string Problem)[] kinds, Properties properties, XElement place)
    {
        foreach (var (property, problem) in kinds)
        {
            if (properties[property] is { } value && value != "nil" && Word.IsOn(value) && !_told.Contains(problem)
                && string.Concat(place.All("t").Select(text => text.Value)).Trim() is { Length: > 0 } words)
            {
                _told.Add(problem);
                warn($"{problem}, first at \"{words[..Math.Min(words.Length, LongestPlace)]}\"");
            }
        }
    }
}
