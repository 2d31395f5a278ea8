using Octavo.Formatting;

namespace Octavo.Layout.Blocks;

/// <summary>What one page has asked about the document. It is stale when an answer changes.</summary>
internal sealed class Lookups
{
    private readonly Dictionary<object, Func<DocumentFacts, bool>> _checks = [];

    /// <summary>How often anything has been asked.</summary>
    public int Count { get; private set; }

    /// <param name="subject">Tells the question from others.</param>
    /// <param name="facts">Who answers now.</param>
    /// <param name="question">It may be asked again of any later version.</param>
    public T Ask<T>(object subject, DocumentFacts facts, Func<DocumentFacts, T> question)
    {
        Count++;
        var answer = question(facts);
        _checks[subject] = later => EqualityComparer<T>.Default.Equals(question(later), answer);
        return answer;
    }

    public bool HoldIn(DocumentFacts facts) => _checks.Count == 0 || _checks.Values.All(holds => holds(facts));
}
