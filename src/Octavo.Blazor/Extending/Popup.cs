using Microsoft.AspNetCore.Components;

namespace Octavo.Blazor;

/// <summary>What an action opens. It takes the focus, and gives it back to the caret when it closes.</summary>
public sealed class Popup
{
    private Popup()
    {
    }

    internal Func<EditorContext, IEnumerable<EditorAction>>? Items { get; private init; }

    internal RenderFragment? Content { get; private init; }

    internal bool IsModal { get; private init; }

    /// <summary>A list of actions, which are asked for when it is drawn.</summary>
    public static Popup Menu(Func<EditorContext, IEnumerable<EditorAction>> items) => new() { Items = items };

    /// <summary>Content beside the action's button, or else at the caret. A click elsewhere closes it.</summary>
    public static Popup Popover(RenderFragment content) => new() { Content = content };

    /// <summary>Content under the action's label, in front of an editor that waits.</summary>
    public static Popup Dialog(RenderFragment content) => new() { Content = content, IsModal = true };
}

/// <summary>A popup that is open: at a point of the editor, else by an action's button, else at the caret.</summary>
internal sealed record OpenPopup(EditorAction Action, string Anchor, (double X, double Y)? Point)
{
    /// <summary>The menu whose place it has taken.</summary>
    public OpenPopup? Parent { get; init; }
}
