namespace Octavo.Blazor.Chrome;

/// <summary>All of an action that changes with the selection.</summary>
internal readonly record struct ActionLook(
    bool IsEnabled, bool? IsActive, bool IsOpen, string? Icon, string? Value, string? Tint)
{
    public static ActionLook Of(EditorAction action, EditorContext context) => new(
        context.CanRun(action),
        action.IsActive?.Invoke(context),
        action.Popup is not null && context.Popup?.Anchor == action.Id,
        action.IconOf?.Invoke(context) ?? action.Icon,
        action.Value?.Invoke(context),
        action.Tint?.Invoke(context));

    /// <summary>As ARIA spells a state; null leaves the attribute out.</summary>
    public static string? Aria(bool? state) => state is null ? null : state.Value ? "true" : "false";

    /// <summary>A shortcut as this keyboard and language name it.</summary>
    public static string KeysOf(string keys, EditorContext context)
    {
        keys = keys.Replace("ArrowDown", "↓");
        return context.Browser.IsApple
            ? keys.Replace("Ctrl+", "⌘").Replace("Alt+", "⌥").Replace("Shift+", "⇧")
            : keys.Replace("Ctrl", context.Strings["Ctrl"]).Replace("Shift", context.Strings["Shift"]);
    }
}
