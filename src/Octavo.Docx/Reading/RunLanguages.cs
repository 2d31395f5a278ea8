using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>
/// Word marks nearly every run with a language. A paragraph takes that of most of its letters, and only the words in
/// another keep their own.
/// </summary>
internal static class RunLanguages
{
    /// <summary>Notes the language of a run on its look, if that is not its paragraph style's.</summary>
    public static TextNode Marked(TextNode look, Properties run, WordStyle style) =>
        RunLanguage.Beyond(run["lang.val"], style.Run["lang.val"]) is { Length: > 0 } language and not "x-none"
            ? look.With(RunLanguage.Key, language)
            : look;

    /// <summary>
    /// The same for text in a script that has a language of its own. Only what the run itself says counts, since every
    /// file has defaults for these, whatever it is written in.
    /// </summary>
    public static TextNode MarkedForScript(TextNode look, string text, XElement? properties) =>
        properties.Child("lang") is { } languages
        && Scripts.LanguageAttributeOf(text) is { } attribute
        && languages.Get(attribute) is { } language
        && WordLanguages.AttributeOf(language) == attribute
            ? look.With(RunLanguage.Key, language)
            : look;

    /// <summary>The paragraph's language, and its text with only the marks that say something else.</summary>
    public static (string? Language, List<Node> Text) Settle(List<Node> text, WordStyle style)
    {
        var ofStyle = style.Run["lang.val"];
        var runs = RunsIn(text).ToList();
        if (runs.TrueForAll(run => run.State.Get(RunLanguage.Key) is null))
        {
            return (ofStyle, text);
        }

        var languages = runs.ConvertAll(run => run.State.Get(RunLanguage.Key) ?? ofStyle);
        var letters = runs.ConvertAll(run => run.Text.Count(char.IsLetter));
        var paragraph = Commonest(languages, letters);
        JoinToWords(languages, letters, paragraph);
        var marks = new Queue<string?>(languages.Select(language => RunLanguage.Beyond(language, paragraph)));
        return (paragraph, text.ConvertAll(node => WithMarks(node, marks)));
    }

    private static IEnumerable<TextNode> RunsIn(IEnumerable<Node> nodes) => nodes.SelectMany(node => node switch
    {
        ElementNode element => RunsIn(element.Children),
        TextNode run => [run],
        _ => [],
    });

    private static Node WithMarks(Node node, Queue<string?> marks) => node switch
    {
        ElementNode element => element with { Children = [.. element.Children.Select(each => WithMarks(each, marks))] },
        TextNode => node.With(RunLanguage.Key, marks.Dequeue()),
        _ => node,
    };

    /// <summary>A run cannot say that it has no language, so a paragraph that has such words has none.</summary>
    private static string? Commonest(List<string?> languages, List<int> letters)
    {
        var counts = languages.Zip(letters)
            .GroupBy(run => run.First, run => run.Second)
            .Select(group => (Language: group.Key, Letters: group.Sum()))
            .ToList();
        return counts.Exists(each => each is { Language: null, Letters: > 0 })
            ? null
            : counts.MaxBy(each => each.Letters).Language;
    }

    /// <summary>Spaces, figures and punctuation take the language of the words on one side of them.</summary>
    private static void JoinToWords(List<string?> languages, List<int> letters, string? paragraph)
    {
        var nextWord = -1;
        for (var index = 0; index < languages.Count; index++)
        {
            if (nextWord < index)
            {
                nextWord = letters.FindIndex(index, count => count > 0) is >= 0 and var found ? found : letters.Count;
            }

            var after = nextWord < languages.Count ? languages[nextWord] : paragraph;
            if (languages[index] != after)
            {
                languages[index] = index == 0 ? paragraph : languages[index - 1];
            }
        }
    }
}
