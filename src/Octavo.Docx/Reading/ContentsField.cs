using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads the instruction of a table of contents or of figures.</summary>
internal static class ContentsField
{
    private const int NoHeadings = 10;

    /// <summary>Null for one that Octavo cannot make anew.</summary>
    /// <param name="code">The instruction.</param>
    /// <param name="hasEntryFields">Whether the file marks entries of its own, with TC fields.</param>
    public static Contents? Read(FieldCode code, bool hasEntryFields)
    {
        if (!code.Switches.All((hasEntryFields ? "chotuwxz" : "cfhlotuwxz").Contains)
            || (code.Has('c') && code.ArgumentOf('c') is null))
        {
            return null;
        }

        var listsHeadings = code.Has('o') || code.Has('u') || !(code.Has('t') || code.Has('c'));
        var range = (code.ArgumentOf('o') ?? "1-9").Split('-').Select(Level).ToList();
        var words = (code.ArgumentOf('t') ?? "").Split([',', ';'], StringSplitOptions.TrimEntries);
        return new Contents(listsHeadings ? range[^1] : 3)
        {
            From = listsHeadings ? range[0] : code.Has('c') ? 1 : NoHeadings,
            Sequence = code.ArgumentOf('c'),
            Styles =
            [
                .. words.Index()
                    .Where(word => word.Item.Length > 0 && Word.Number(word.Item) is null)
                    .Select(word => new ListedStyle(word.Item, Level(words.ElementAtOrDefault(word.Index + 1)))),
            ],
        };
    }

    private static int Level(string? text) => Math.Clamp(Word.Number(text) ?? 1, 1, 9);
}
