namespace Octavo.Nodes;

/// <summary>What may not change the text of a mark. Every editor enforces it.</summary>
public enum TextLock
{
    /// <summary>Any edit may change it.</summary>
    None,

    /// <summary>A writer may type there, but suggestions and programs may not rewrite it.</summary>
    Rewrites,

    /// <summary>Nothing may change it, nor how it looks.</summary>
    All,
}
