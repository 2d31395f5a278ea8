namespace Octavo.Blazor;

/// <summary>
/// Something that the writer can choose. One action may be a toolbar button, a menu item, a suggestion and a shortcut.
/// </summary>
/// <param name="Id">The name by which code finds it, and its element's <c>data-action</c>.</param>
/// <param name="Label">Its English name, which is translated when it is shown.</param>
/// <param name="Icon">The end of a class <c>octavo-icon-…</c> that sets <c>--icon</c> to an image.</param>
public sealed record EditorAction(string Id, string Label, string? Icon = null)
{
    /// <summary>Changes the text that has the caret, as one step of the history.</summary>
    public Action<Transaction>? Edit { get; init; }

    /// <summary>Does anything else, after <see cref="Edit"/>.</summary>
    public Func<EditorContext, Task>? Run { get; init; }

    /// <summary>Opens a menu, a popover or a dialog instead.</summary>
    public Popup? Popup { get; init; }

    /// <summary>Whether the selection has what the action gives. Keep it cheap: it runs on every keystroke.</summary>
    public Func<EditorContext, bool>? IsActive { get; init; }

    /// <summary>Whether it is one of several of which only one is active.</summary>
    public bool IsChoice { get; init; }

    /// <summary>
    /// Whether it can be chosen now; null is always. It is asked on every keystroke, so keep it cheap.
    /// </summary>
    public Func<EditorContext, bool>? IsEnabled { get; init; }

    /// <summary>Whether a read-only editor still offers it. Set it on one that changes nothing.</summary>
    public bool RunsWhenReadOnly { get; init; }

    /// <summary>The icon of a toolbar button that shows the selection's state; null for <see cref="Icon"/>.</summary>
    public Func<EditorContext, string?>? IconOf { get; init; }

    /// <summary>Text that a toolbar button shows, such as the font's name.</summary>
    public Func<EditorContext, string>? Value { get; init; }

    /// <summary>A CSS colour that a toolbar button shows under its icon.</summary>
    public Func<EditorContext, string>? Tint { get; init; }

    /// <summary>The shortcut, such as <c>Ctrl+K</c>. It is bound if the action is in the parts' shortcuts.</summary>
    public string? Keys { get; init; }

    /// <summary>Further English words by which a search finds it. Their translation, as one text, does too.</summary>
    public string Keywords { get; init; } = "";

    /// <summary>Shown beside the label in a menu.</summary>
    public string? Detail { get; init; }

    /// <summary>Neighbours in different groups have a rule between them.</summary>
    public string Group { get; init; } = "";

    /// <summary>On a narrow toolbar, items with a lower one fold away first.</summary>
    public int Priority { get; init; }

    /// <summary>Whether the editor or the view binds the keys itself, so that they are only shown.</summary>
    internal bool IsBoundElsewhere { get; init; }

    /// <summary>Whether the toolbar leaves it out when there is a menu bar.</summary>
    internal bool IsSeldomUsed { get; init; }

    /// <summary>Whether the label is the document's or the host's own text, which is never translated.</summary>
    internal bool IsLiteral { get; init; }

    /// <summary>What finds it besides the label that is shown.</summary>
    internal string SearchWords(UiStrings strings) =>
        Keywords.Length == 0 ? Label : $"{Label} {Keywords} {strings[Keywords]}";
}
