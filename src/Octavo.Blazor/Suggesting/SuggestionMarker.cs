using Octavo.Blazor.Surface;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Nodes;
using Octavo.Suggesting;

namespace Octavo.Blazor.Proofing;

/// <summary>Marks what would be inserted, replaced and deleted, for as long as the text can be changed.</summary>
internal sealed class SuggestionMarker(EditingSurface surface, SuggestionReview review) : ITextMarker
{
    public int Revision => surface.Editor.IsEditable ? review.Revision : -1;

    public static string ClassOf(Suggestion suggestion) => suggestion switch
    {
        { IsSpelling: true } => "octavo-misspelling",
        { Kind: SuggestionKind.Insert } => "octavo-insertion",
        { Kind: SuggestionKind.Delete } => "octavo-deletion",
        _ => "octavo-replacement",
    };

    public void Collect(ParagraphText text, PlacedBlock? block, List<TextMark> marks)
    {
        if (block is not { IsGenerated: false } || !surface.Editor.IsEditable || review.Suggestions.Count == 0)
        {
            return;
        }

        foreach (var (_, _, suggestion, _, _) in review.Suggestions.In(block.Node.Key))
        {
            var start = OffsetIn(text, suggestion.Start);
            marks.Add(new TextMark(start, start + suggestion.Length, ClassOf(suggestion)));
        }
    }

    /// <summary>A suggestion counts a decorator as one character, and layout as all that it shows.</summary>
    private static int OffsetIn(ParagraphText text, int offset)
    {
        foreach (var span in text.Spans)
        {
            offset += span.Node is DecoratorNode && span.Start < offset ? span.End - span.Start - 1 : 0;
        }

        return offset;
    }
}
