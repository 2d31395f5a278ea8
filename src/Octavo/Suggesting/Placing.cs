using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Suggesting;

/// <summary>Puts suggestions on text. Each gives null outside the text, in a token and in locked text.</summary>
internal static class Placing
{
    private const int LeadLength = 12;

    public static PendingSuggestion? Place(this BlockText text, int id, Suggestion suggestion)
    {
        var (start, length) = (suggestion.Start, suggestion.Length);
        if (start < 0 || length < 0 || length > text.Text.Length - start)
        {
            return null;
        }

        var quote = text.Text.Substring(start, length);
        var pending = new PendingSuggestion(id, default, suggestion, quote, new(default))
        {
            Lead = length > 0 ? "" : text.Text[Math.Max(0, start - LeadLength)..start],
        };
        var marksWord = suggestion.IsSpelling && length > 0;
        return pending.HasChange || marksWord ? text.PlaceEndingAt(start + length, pending) : null;
    }

    public static PendingSuggestion? Place(this BlockText text, int id, StoredSuggestion stored) =>
        stored.FindIn(text.Text) is { } start
        && text.Place(id, new Suggestion(start, stored.Quote.Length, stored.Text)
        {
            IsSpelling = stored.IsSpelling,
            Reason = stored.Reason,
            Confidence = stored.Confidence,
            Alternatives = stored.Alternatives,
        }) is { } pending
            ? pending with { Stored = stored }
            : null;

    public static PendingSuggestion? PlaceEndingAt(this BlockText text, int end, PendingSuggestion pending)
    {
        var start = end - pending.Quote.Length;
        return text.Text.AsSpan(0, end).EndsWith(pending.Lead + pending.Quote) && MayChange(text, start, end)
            ? pending with
            {
                Block = text.Block.Key,
                Suggestion = pending.Suggestion with { Start = start },
                Range = new(text.PointAt(start, leansBack: start == end), text.PointAt(end, leansBack: true)),
            }
            : null;
    }

    /// <summary>With the entry that its block's state should have for it.</summary>
    public static PendingSuggestion AsStoredIn(this PendingSuggestion pending, BlockText text)
    {
        var suggestion = pending.Suggestion;
        var stored = new StoredSuggestion(suggestion.Start, pending.Quote, suggestion.Text)
        {
            IsSpelling = suggestion.IsSpelling,
            Reason = suggestion.Reason,
            Confidence = suggestion.Confidence > 0 ? Math.Min(suggestion.Confidence, 1) : 0,
            Alternatives = [.. suggestion.Alternatives],
        };
        return pending with { Source = null, Stored = stored.At(suggestion.Start, text.Text) };
    }

    private static bool MayChange(BlockText text, int start, int end)
    {
        bool IsProse(int index) => text.LeafAt(index) is not { } leaf
            || (leaf.Node is TextNode { Mode: TextMode.Normal } or LineBreakNode && !leaf.IsLocked());
        bool SplitsPair(int index) => index < text.Text.Length && char.IsLowSurrogate(text.Text[index]);
        return !SplitsPair(start) && !SplitsPair(end) && (start < end
            ? Enumerable.Range(start, end - start).All(IsProse)
            : IsProse(Math.Max(0, start - 1)) || (text.LeafAt(start - 1) is { } before
                && !before.IsLocked() && text.ExtentOf(before).End == start));
    }
}
