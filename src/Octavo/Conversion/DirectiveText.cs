using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Conversion;

/// <summary>Finds directives in markup, where they may stand in places that have no room for text.</summary>
internal static class DirectiveText
{
    private static readonly TextNode Plain = new();

    public static IEnumerable<(int Start, int End)> In(string text) => Placeholders.Find(text)
        .Where(found => found.InLookOf(Plain).State.Get(Directive.Key) is not null)
        .Select(found => (found.Start, found.End));

    /// <summary>Whether a text has one or more directives, and otherwise only white space.</summary>
    public static bool IsAll(string text)
    {
        var done = 0;
        foreach (var (start, end) in text.AsSpan().TrimStart().StartsWith("{{") ? In(text) : [])
        {
            if (!text.AsSpan(done..start).IsWhiteSpace())
            {
                return false;
            }

            done = end;
        }

        return done > 0 && text.AsSpan(done).IsWhiteSpace();
    }
}
