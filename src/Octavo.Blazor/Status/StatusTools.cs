using Octavo.Blazor.Features;

namespace Octavo.Blazor;

/// <summary>The page, the word count and the zoom in the status bar.</summary>
public sealed class StatusTools : EditorExtension
{
    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        parts.StatusBar["page"] = EditorPart.Of<PageStatus>();
        parts.StatusBar["words"] = EditorPart.Of<WordCount>();
        parts.StatusBar["zoom"] = EditorPart.Of<ZoomControl>();
    }
}
