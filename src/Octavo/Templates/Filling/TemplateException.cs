namespace Octavo;

/// <summary>A template's directives do not pair up, or the data does not suit it.</summary>
public sealed class TemplateException(string message) : Exception(message)
{
    /// <summary>Every key that the data lacks.</summary>
    public IReadOnlyList<string> MissingKeys { get; init; } = [];

    /// <summary>Whether a value could be read in two ways, which a culture would settle.</summary>
    internal bool NeedsCulture { get; init; }
}
