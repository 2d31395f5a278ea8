namespace Octavo.Layout;

/// <summary>What kind of thing layout could not set as asked.</summary>
public enum LayoutWarningKind
{
    /// <summary>No font has a family's name or metrics, so another stands in.</summary>
    FontSubstituted,

    /// <summary>No font has a character, so it is drawn as a box.</summary>
    MissingCharacter,

    /// <summary>A rule about where pages break could not be obeyed.</summary>
    RuleBroken,

    /// <summary>Something that cannot be split is larger than the page's body.</summary>
    Overflow,

    /// <summary>A node stays in the document but is not drawn, or not in its own form.</summary>
    NotDrawn,
}

/// <summary>Something that layout could not set as asked, in a sentence for the document's author.</summary>
public sealed record LayoutWarning(LayoutWarningKind Kind, string Message)
{
    /// <summary>The first of the characters that no font has, in a warning about those.</summary>
    internal string? Characters { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
