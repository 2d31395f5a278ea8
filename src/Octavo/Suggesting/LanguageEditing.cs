using Octavo.Formatting;
using Octavo.Suggesting;

namespace Octavo.Editing;

/// <summary>Says what language some text is in.</summary>
public static class LanguageEditing
{
    /// <summary>
    /// Gives the selected text, or the word at a caret, a language such as <c>fr-CA</c>. With null, or its paragraph's
    /// own language, the text follows its paragraph again.
    /// </summary>
    public static void SetTextLanguage(this Transaction tx, string? language) => FormatCopying.OnWord(tx, () =>
    {
        var main = tx.Document;
        var styles = TextLanguage.StylesOf(main);
        foreach (var text in tx.IsolateSelectedText())
        {
            var ofParagraph = TextLanguage.Of(text.Parent!, main, styles);
            text.SetState(RunLanguage.Key, RunLanguage.Beyond(language, ofParagraph));
        }
    });
}
