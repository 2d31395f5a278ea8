namespace Octavo.Analysis;

/// <summary>What a document holds.</summary>
public sealed record Statistics
{
    /// <summary>Those of headers, footers, notes and captions too, each counted once.</summary>
    public required int Words { get; init; }

    /// <summary>With spaces, and without the ends of paragraphs.</summary>
    public required int Characters { get; init; }

    /// <summary>An estimate from punctuation.</summary>
    public required int Sentences { get; init; }

    /// <summary>Blocks of any kind that have text.</summary>
    public required int Paragraphs { get; init; }

    /// <summary>At 238 words a minute.</summary>
    public required double ReadingMinutes { get; init; }

    /// <summary>
    /// Flesch's reading ease, from about 0 for hard to 100 for easy. Null unless the text may be English.
    /// </summary>
    public required double? Readability { get; init; }

    /// <summary>Null until a program that has laid the document out sets it.</summary>
    public int? Pages { get; init; }

    /// <summary>The headings, in document order.</summary>
    public required IReadOnlyList<HeadingInfo> Outline { get; init; }

    /// <summary>In document order.</summary>
    public required IReadOnlyList<ImageInfo> Images { get; init; }

    /// <summary>In document order, repeats included.</summary>
    public required IReadOnlyList<LinkInfo> Links { get; init; }
}

/// <summary>A heading's level, from 1 to 6, and its plain text.</summary>
public sealed record HeadingInfo(int Level, string Text);

/// <summary>A picture that a document refers to or holds.</summary>
/// <param name="Source">The address; of a data URI, only its start.</param>
/// <param name="AltText">The description.</param>
public sealed record ImageInfo(string Source, string AltText);

/// <summary>A link's address as it is stored, and its plain text.</summary>
public sealed record LinkInfo(string Url, string Text);
