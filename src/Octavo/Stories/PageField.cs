using System.Globalization;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A token of text that a header or footer shows as a number.</summary>
public sealed class PageField
{
    private readonly string _name;

    private PageField(string name) => _name = name;

    /// <summary>The page's number, in its section's numbering.</summary>
    public static PageField Number { get; } = new("page");

    /// <summary>How many pages the document has.</summary>
    public static PageField Count { get; } = new("pages");

    /// <summary>Where a text node keeps the field that it stands for.</summary>
    public static StateKey<PageField?> Key { get; } = StateKey.Octavo<PageField?>(
        "pageField",
        null,
        json => json.ValueEquals(Number._name) ? Number : json.ValueEquals(Count._name) ? Count : null,
        value => value?._name,
        new() { ComputeText = TextOf });

    /// <summary>The token. Its own text, <c>{page}</c> or <c>{pages}</c>, shows where there are no pages.</summary>
    public TextNode ToNode() => new(ToString()) { Mode = TextMode.Token, State = NodeState.Empty.With(Key, this) };

    /// <inheritdoc/>
    public override string ToString() => $"{{{_name}}}";

    private static string? TextOf(TextNode token, IPageFacts facts) => token.State.Get(Key) switch
    {
        null => null,
        var field when field == Number => facts.PageNumber,
        _ => facts.PageCount.ToString(CultureInfo.InvariantCulture),
    };
}
