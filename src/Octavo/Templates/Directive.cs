using System.Text.RegularExpressions;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>What a <see cref="Directive"/> does with the content that it encloses.</summary>
public enum DirectiveKind
{
    /// <summary>Keeps it when the value is true: not null, empty, zero, <c>false</c> or <c>no</c>.</summary>
    If,

    /// <summary>Keeps it when the value is false.</summary>
    Unless,

    /// <summary>Repeats it for each item of a list.</summary>
    Each,

    /// <summary>
    /// Starts what is kept when the condition fails or the list is empty; with a name, only if that value is true.
    /// </summary>
    Else,
}

/// <summary>
/// One end of a conditional or repeated part of a template, such as <c>{{#each items}}</c> or <c>{{/each}}</c>.
/// </summary>
/// <param name="Kind">What it does.</param>
/// <param name="Name">
/// The key of the value that it goes by. Null in one that ends a part, and in <c>{{else}}</c> without <c>if</c>.
/// </param>
public sealed partial record Directive(DirectiveKind Kind, string? Name = null)
{
    /// <summary>Where the token keeps it.</summary>
    public static StateKey<Directive?> Key { get; } =
        StateKey.Octavo("directive", null, json => Parse(json.GetString() ?? ""), directive => directive?.Words, new());

    internal bool Opens => Name is not null && Kind != DirectiveKind.Else;

    private string Words => (Kind, Name) switch
    {
        (DirectiveKind.Else, null) => "else",
        (DirectiveKind.Else, _) => $"else if {Name}",
        (_, null) => $"/{Verb}",
        _ => $"#{Verb} {Name}",
    };

    private string Verb => Kind.ToString().ToLowerInvariant();

    /// <summary>The token to put in a template. Its text is the directive as it is typed.</summary>
    public TextNode ToNode() => Placeholders.Token(ToString(), Key, this);

    /// <inheritdoc/>
    public override string ToString() => $"{{{{{Words}}}}}";

    internal static Directive? Parse(string words) => Syntax().Match(words) is { Success: true } match
        ? new Directive(
            Enum.Parse<DirectiveKind>(match.Groups["kind"].Value, ignoreCase: true),
            match.Groups["name"].Success ? match.Groups["name"].Value : null)
        : null;

    [GeneratedRegex(
        @"^(?:#\s*(?<kind>if|unless|each)\s+(?<name>\S.*)|/\s*(?<kind>if|unless|each)"
            + @"|(?<kind>else)(?:\s*if\s+(?<name>\S.*))?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Syntax();
}
