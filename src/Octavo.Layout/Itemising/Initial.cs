using Octavo.Formatting;
using Octavo.Layout.Unicode;

namespace Octavo.Layout.Itemising;

/// <summary>The text that a drop cap enlarges: any opening punctuation, and then its letters.</summary>
internal sealed record Initial(DropCap Cap, int LettersStart, int End)
{
    private const int MostLines = 20;
    private const int MostPunctuation = 3;

    public int Lines => Math.Clamp(Cap.Lines, 1, MostLines);

    public int BaselineLine => Math.Clamp(Cap.BaselineLine ?? Lines, 1, Lines);

    /// <summary>Whether it gives up lines that its paragraph is too short to fill.</summary>
    public bool FitsParagraph { get; init; }

    /// <summary>The cap that stands a line higher. One that comes to stand on the first line is raised.</summary>
    public Initial Shallower() =>
        this with { Cap = Cap with { Lines = Math.Max(Lines - 1, 2), BaselineLine = BaselineLine - 1 } };

    /// <summary>Null when there is no cap, or the paragraph does not start with text that could be one.</summary>
    public static Initial? Of(ParagraphText paragraph, DropCap? cap, bool fitsParagraph = false)
    {
        if (cap is null)
        {
            return null;
        }

        var text = paragraph.Text.AsSpan(0, paragraph.Spans.Find(span => span.IsAtom)?.Start ?? paragraph.Text.Length);
        var start = 0;
        while (start < Math.Min(text.Length, MostPunctuation)
            && (char.IsPunctuation(text[start]) || (start > 0 && text[start] is '\u00A0' or '\u202F')))
        {
            start++;
        }

        var end = start;
        for (var count = 0; count < Math.Max(cap.Graphemes, 1) && end < text.Length; count++)
        {
            if (char.IsWhiteSpace(text[end]) || char.IsControl(text[end]) || char.IsPunctuation(text[end]))
            {
                break;
            }

            end = Graphemes.End(text, end);
        }

        return end > start ? new Initial(cap, start, end) { FitsParagraph = fitsParagraph } : null;
    }
}
