using Octavo.Server.Storage;

namespace Octavo.Server.Library;

internal sealed record SnippetMatch(int Start, int Length);

/// <summary>The stretch of a passage that has most of a query's terms, and where they are in it.</summary>
internal sealed record Snippet(string Text, IReadOnlyList<SnippetMatch> Matches)
{
    private const int Length = 160;
    private const int Lead = 40;

    public static Snippet Of(string passage, IReadOnlyList<string> query)
    {
        var terms = Terms.Of(passage).ToList();
        var found = terms
            .Select(term => (Term: term, Asked: query.FirstOrDefault(asked => Answers(term, asked, query))))
            .Where(each => each.Asked is not null)
            .ToList();
        int VarietyFrom(int index) => found.Skip(index)
            .TakeWhile(each => each.Term.End <= found[index].Term.Start + Length - Lead)
            .DistinctBy(each => each.Asked)
            .Count();
        var best = found.Count == 0 ? default : found[Enumerable.Range(0, found.Count).MaxBy(VarietyFrom)].Term;

        // It begins and ends with whole words.
        var from = best.Start - Lead;
        var start = from <= 0 ? 0 : terms.Find(term => term.Start >= from).Start;
        var end = start + Length >= passage.Length
            ? passage.Length
            : Math.Max(best.End, terms.FindLast(term => term.End <= start + Length).End);
        var before = start > 0 ? "…" : "";
        var after = end < passage.Length ? "…" : "";
        var shown = found.Select(each => each.Term).Where(term => term.Start >= start && term.End <= end);
        return new(before + passage[start..end] + after, Merged(shown, before.Length - start));
    }

    private static bool Answers(Term term, string asked, IReadOnlyList<string> query) =>
        term.Text == asked || (asked == query[^1] && Terms.Begins(term, asked));

    // Pairs of characters overlap.
    private static List<SnippetMatch> Merged(IEnumerable<Term> terms, int shift)
    {
        var matches = new List<SnippetMatch>();
        foreach (var term in terms)
        {
            var start = term.Start + shift;
            if (matches is [.., var last] && start <= last.Start + last.Length)
            {
                start = Math.Min(start, last.Start);
                matches.RemoveAt(matches.Count - 1);
            }

            matches.Add(new(start, term.End + shift - start));
        }

        return matches;
    }
}
