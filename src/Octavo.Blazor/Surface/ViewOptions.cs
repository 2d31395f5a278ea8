namespace Octavo.Blazor.Surface;

/// <summary>A picture that a writer has inserted, pasted or dropped.</summary>
public sealed record ImageUpload(string FileName, string MediaType, ReadOnlyMemory<byte> Content);

/// <summary>How the pages of an editor look and behave.</summary>
public sealed record ViewOptions
{
    /// <summary>Shown while the document is empty.</summary>
    public string? Placeholder { get; init; }

    /// <summary>The text can be selected and copied, but not changed.</summary>
    public bool ReadOnly { get; init; }

    /// <summary>Puts the whole document in the DOM as headings, lists and tables, for screen readers.</summary>
    public bool FullText { get; init; }

    /// <summary>Stores a picture and returns its address. Without it, pictures are kept in the document.</summary>
    public Func<ImageUpload, Task<string>>? UploadImage { get; init; }

    /// <summary>Gives the bytes of the picture at an address, or null. The editor itself fetches nothing.</summary>
    public Func<string, Task<byte[]?>>? LoadImage { get; init; }

    /// <summary>The <see cref="NodeView"/> component that draws each type of node.</summary>
    public IReadOnlyDictionary<string, Type>? NodeViews { get; init; }

    /// <summary>A Lexical editor takes copied nodes as they are only if this is its own namespace.</summary>
    public string ClipboardNamespace { get; init; } = "Octavo";

    public ViewStrings Strings { get; init; } = new();

    /// <summary>Hears, as a sentence for the writer, of a paste, a picture or a font that failed.</summary>
    public Action<string>? OnProblem { get; init; }
}
