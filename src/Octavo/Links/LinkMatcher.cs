using System.Text.RegularExpressions;

namespace Octavo.Behaviors;

/// <summary>Finds text that should be a link, and says where it leads.</summary>
public sealed partial record LinkMatcher(Regex Pattern, Func<string, string> ToUrl)
{
    /// <summary>Addresses that start with <c>http://</c>, <c>https://</c> or <c>www.</c></summary>
    public static LinkMatcher Web { get; } = new(
        WebPattern(), text => text.StartsWith("www.", StringComparison.OrdinalIgnoreCase) ? $"https://{text}" : text);

    /// <summary>Mail addresses, which lead to <c>mailto:</c>.</summary>
    public static LinkMatcher Email { get; } = new(EmailPattern(), text => $"mailto:{text}");

    /// <summary>False for most prose, at a small part of what the bundled patterns would cost each keystroke.</summary>
    internal bool MayMatch(string text) =>
        Pattern == Email.Pattern ? text.Contains('@')
        : Pattern != Web.Pattern || text.Contains('/') || text.Contains("w.") || text.Contains("W.");

    // Brackets belong to an address only in pairs, and the punctuation after it is the sentence's.
    [GeneratedRegex(
        """(?<![\w@.])(?:https?://|www\.)\w(?:[^\s<>()"“”„«»「」\uFFFC]|\([^\s()]*\))*(?<![.,;:!?'’‘‹›\]])""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebPattern();

    [GeneratedRegex(@"(?<![\w.+%'-])\w[\w.+%'-]*@(?:[\w-]+\.)+\p{L}{2,}\b")]
    private static partial Regex EmailPattern();
}
