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
        ("numForm", "figures have their font's usual form"),
        ("numSpacing", "figures have their font's usual widths"),
        ("stylisticSets.styleSet", "a font's other forms of letters are not used"),
        ("cntxtAlts", "a font's other forms of letters are not used"),
    ];

    private static readonly (string Property, string Problem)[] OfParagraphs =
    [
        ("mirrorIndents", "mirrored indents are the same on every page"),
        ("textAlignment", "letters of different sizes stand on one baseline"),
    ];

    private readonly HashSet<string> _told = [];

    public void InRun(Properties run, XElement text) => Report(OfRuns, run, text);

    public void InParagraph(Properties paragraph, XElement element)
    {
        Report(OfParagraphs, paragraph, element);
        var own = element.Child("pPr");
        Tell(paragraph.IsOn("wordWrap") == false ? "words are not broken between any two letters" : null, element);
        Tell(own.Child("rPr").Child("specVanish").IsOn() == true ? "a run-in heading has its own line" : null, element);
        var isInCell = element.Parent!.Name.LocalName == "tc" && Placements.OfFrame(paragraph) is not null;
        Tell(isInCell ? "a frame in a table stands in its cell" : null, element);
        Tell(WordBorders.HasDecoration(own.Child("pBdr")) ? "a decorated border is drawn plain" : null, element);
    }

    private void Report((string Property, string Problem)[] kinds, Properties properties, XElement place)
    {
        foreach (var (property, problem) in kinds)
        {
            if (properties[property] is { } value and not ("nil" or "default" or "auto" or "baseline")
                && Word.IsOn(value))
            {
                Tell(problem, place);
            }
        }
    }

    private void Tell(string? problem, XElement place)
    {
        if (problem is not null && !_told.Contains(problem)
            && string.Concat(place.All("t").Select(text => text.Value)).Trim() is { Length: > 0 } words)
        {
            _told.Add(problem);
            warn($"{problem}, first at \"{words[..Math.Min(words.Length, LongestPlace)]}\"");
        }
    }
}
