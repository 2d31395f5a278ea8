namespace Octavo.Analysis;

/// <summary>What a check asks of a document. A limit that is null, or a switch that is off, is not checked.</summary>
public sealed record CheckRules
{
    /// <summary>Whether there must be a stored title, a block in the Title style or a first-level heading.</summary>
    public bool RequireTitle { get; init; } = true;

    /// <summary>In characters: 200 by default.</summary>
    public int? MaxTitleLength { get; init; } = 200;

    /// <summary>For the body: 1 by default, so that an empty document is a finding.</summary>
    public int? MinWords { get; init; } = 1;

    /// <summary>For the body; no limit by default.</summary>
    public int? MaxWords { get; init; }

    /// <summary>How many lists, tables and quotations may be inside one another.</summary>
    public int? MaxDepth { get; init; } = 6;

    /// <summary>Whether addresses must be well formed and safe, and lead to a heading if they begin with #.</summary>
    public bool ValidLinks { get; init; } = true;

    /// <summary>Whether every image must have a description. On by default.</summary>
    public bool RequireAltText { get; init; } = true;

    /// <summary>Whether a heading may be only one level below the one before.</summary>
    public bool HeadingOrder { get; init; } = true;

    /// <summary>How many different looks the text of one block may have.</summary>
    public int? MaxLooks { get; init; } = 6;
}

/// <summary>A place where a document breaks a rule.</summary>
/// <param name="Rule">title, length, depth, link, alt-text, heading-order or formatting.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Place">Where, in words: the block's number, from 1, and how it starts.</param>
/// <param name="Path">The child indexes from the root to the node; none for the document as a whole.</param>
public sealed record Finding(string Rule, string Message, string Place, IReadOnlyList<int> Path);
