using Octavo.Blazor.Features;

namespace Octavo.Blazor;

/// <summary>The page, the word count and the zoom in the status bar, and layout's warnings above it.</summary>
public sealed class StatusTools : EditorExtension
{
    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        parts.StatusBar["page"] = EditorPart.Of<PageStatus>();
        parts.StatusBar["words"] = EditorPart.Of<WordCount>();
        parts.StatusBar["zoom"] = EditorPart.Of<ZoomControl>();
        parts.Commands.AddRange(ZoomControl.Choose, PagelessToggle.Action);
        parts.Commands.Add(new("word-count", "Word count")
        {
            Popup = Popup.Dialog(EditorPart.Of<CountDialog>()),
            Keywords = "statistics characters length",
            RunsWhenReadOnly = true,
        });
        parts.Overlays["layout-warnings"] = EditorPart.Of<LayoutNotice>();
    }
}
