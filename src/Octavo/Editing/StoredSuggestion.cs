using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>
/// A suggestion as its block's state keeps it. Another program may have edited the block since, so the start is only a
/// hint: what counts is where the quote and the text beside it are found.
/// </summary>
internal sealed record StoredSuggestion(int Start, string Quote, string Text)
{
    private const int ContextLength = 12;
    private const int FarthestShift = 10_000;

    public static StateKey<ValueList<StoredSuggestion>> Key { get; } = StateKey.Octavo<ValueList<StoredSuggestion>>(
        "suggestions", [], json => StoredParts.List(json, Read) ?? [], all => StoredParts.Write(all, Write), new());

    public string Before { get; init; } = "";

    public string After { get; init; } = "";

    public bool IsSpelling { get; init; }

    public string? Reason { get; init; }

    public double Confidence { get; init; } = 1;

    public ValueList<string> Alternatives { get; init; } = [];

    public int End => Start + Quote.Length;

    /// <summary>Those of a block that are still found in its text, each where it now stands.</summary>
    public static IEnumerable<StoredSuggestion> FoundIn(Node block) =>
        block.State.Get(Key) is { Count: > 0 } all && BlockText.Of(block) is var text
            ? all.Select(each => each.FindIn(text) is { } start ? each.At(start, text) : null)
                .OfType<StoredSuggestion>()
            : [];

    /// <summary>A part of a block, with the suggestions that lie wholly in it.</summary>
    /// <param name="part">The part.</param>
    /// <param name="whole">The block.</param>
    /// <param name="offset">Where the part starts in the block's text.</param>
    public static ElementNode Clip(ElementNode part, Node whole, int offset)
    {
        var text = BlockText.Of(part);

        // An insertion belongs to the text before it.
        var inside = FoundIn(whole)
            .Where(each => each.Start >= offset && each.End <= offset + text.Length)
            .Where(each => each.End > offset || offset == 0);
        return part.With(Key, [.. inside.Select(each => each.At(each.Start - offset, text))]);
    }

    /// <summary>Gives a block the suggestions of another, whose text has just been put in it.</summary>
    /// <param name="source">The block that the text came from.</param>
    /// <param name="tx">The update.</param>
    /// <param name="end">Where that text now ends.</param>
    public static void Carry(Node source, Transaction tx, Point end)
    {
        if (FoundIn(source).ToList() is [_, ..] carried && tx.BlockAt(end) is { } block)
        {
            var offset = new BlockText(block).OffsetOf(end) - BlockText.Of(source).Length;
            AddTo(block, carried.Select(each => each with { Start = each.Start + offset }));
        }
    }

    public static void AddTo(NodeRef block, params IEnumerable<StoredSuggestion> added) =>
        block.SetState(Key, [.. block.Node.State.Get(Key), .. added]);

    /// <summary>At a place in a block's text, with what is beside it there.</summary>
    public StoredSuggestion At(int start, string text)
    {
        int Whole(int index) => index < text.Length && char.IsLowSurrogate(text[index]) ? index + 1 : index;
        var end = start + Quote.Length;
        return this with
        {
            Start = start,
            Before = text[Math.Min(start, Whole(Math.Max(0, start - ContextLength)))..start],
            After = text[end..Whole(Math.Min(text.Length, end + ContextLength))],
        };
    }

    /// <summary>The nearest place with the same text on both sides, or else the only one with it on one side.</summary>
    public int? FindIn(string text)
    {
        bool Leads(int start) => text.AsSpan(0, start).EndsWith(Before);
        bool Trails(int start) => text.AsSpan(start + Quote.Length).StartsWith(After);
        var places = PlacesIn(text);
        foreach (var start in places.Where(start => Leads(start) && Trails(start)))
        {
            return start;
        }

        // Of a doubled word, the one that is left would match on one side too.
        var isDoubled = Quote.Trim() is { Length: > 0 } word
            && (Before.TrimEnd().EndsWith(word, StringComparison.Ordinal)
                || After.TrimStart().StartsWith(word, StringComparison.Ordinal));
        var likely = places.Where(start => (Before.Length > 0 ? Leads(start) : start == 0)
            || (Quote.Length > 0 && (After.Length > 0 ? Trails(start) : start + Quote.Length == text.Length)));
        return !isDoubled && likely.Take(2).ToList() is [var only] ? only : null;
    }

    private static StoredSuggestion? Read(JsonElement json) =>
        (StoredParts.Count(json, "start"), StoredFields.String(json, "quote"), StoredFields.String(json, "text"))
            is ({ } start, { } quote, { } text)
            ? new(start, quote, text)
            {
                Before = StoredFields.String(json, "before") ?? "",
                After = StoredFields.String(json, "after") ?? "",
                IsSpelling = StoredFields.Boolean(json, "spelling") ?? false,
                Reason = StoredFields.String(json, "reason"),
                Confidence = Math.Clamp(StoredFields.Number(json, "confidence") ?? 1, 0, 1),
                Alternatives = StoredParts.Field(json, "alternatives") is { ValueKind: JsonValueKind.Array } others
                    ? [.. from other in others.EnumerateArray()
                          where other.ValueKind == JsonValueKind.String
                          select other.GetString()!]
                    : [],
            }
            : null;

    private static JsonObject Write(StoredSuggestion each) => StoredFields.Write(
        ("start", each.Start),
        ("quote", each.Quote),
        ("text", each.Text),
        ("before", each.Before),
        ("after", each.After),
        ("spelling", each.IsSpelling ? true : null),
        ("reason", each.Reason),
        ("confidence", each.Confidence),
        ("alternatives", each.Alternatives.Count > 0 ? StoredParts.Write(each.Alternatives, text => text) : null));

    /// <summary>Where the quote occurs, nearest first.</summary>
    private IEnumerable<int> PlacesIn(string text)
    {
        var last = text.Length - Quote.Length;

        // Without a quote or text beside it, any place would do.
        var reach = Quote.Length + Before.Length + After.Length == 0 ? 0 : Math.Min(FarthestShift, last);
        var hint = reach > 0 ? Math.Min(Start, last) : Quote.Length > 0 ? 0 : Start;
        for (var step = 0; step <= 2 * reach; step++)
        {
            var start = hint + (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
            if (start >= 0 && start <= last && text.AsSpan(start).StartsWith(Quote))
            {
                yield return start;
            }
        }
    }
}
