namespace Octavo.Blazor.Surface;

/// <summary>How the pages of an editor look and behave.</summary>
internal sealed record ViewOptions
{
    /// <inheritdoc cref="OctavoEditor.Placeholder"/>
    public string? Placeholder { get; init; }

    /// <summary>The text can be selected and copied, but not changed.</summary>
    public bool ReadOnly { get; init; }

    /// <inheritdoc cref="OctavoEditor.FullText"/>
    public bool FullText { get; init; }

    /// <inheritdoc cref="OctavoEditor.UploadImage"/>
    public Func<ImageUpload, Task<string>>? UploadImage { get; init; }

    /// <inheritdoc cref="OctavoEditor.LoadImage"/>
    public Func<string, Task<byte[]?>>? LoadImage { get; init; }

    /// <summary>The <see cref="NodeView"/> component that draws each type of node.</summary>
    public IReadOnlyDictionary<string, Type>? NodeViews { get; init; }

    /// <inheritdoc cref="OctavoEditor.ClipboardNamespace"/>
    public string ClipboardNamespace { get; init; } = "Octavo";

    public ViewStrings Strings { get; init; } = new();

    /// <summary>Hears, as a sentence for the writer, of a paste, a picture or a font that failed.</summary>
    public Action<string>? OnProblem { get; init; }
}
