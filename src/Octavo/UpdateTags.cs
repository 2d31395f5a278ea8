namespace Octavo;

/// <summary>The tags of an update that Octavo itself sets or heeds.</summary>
public static class UpdateTags
{
    /// <summary>The update opened another document. The history starts afresh.</summary>
    public const string Open = "open";

    /// <summary>The update is an undo or a redo.</summary>
    public const string Historic = "historic";

    /// <summary>The update is a history entry of its own, even in the middle of typing.</summary>
    public const string HistoryPush = "history-push";

    /// <summary>The update joins the last history entry.</summary>
    public const string HistoryMerge = "history-merge";

    /// <summary>The update inserts what was on the clipboard.</summary>
    public const string Paste = "paste";

    /// <summary>
    /// The update only prepares for an edit, as by making an empty header, or takes that back. It is no step of the
    /// history, and no reason to save. The next edit takes it along.
    /// </summary>
    internal const string Provisional = "provisional";

    /// <summary>The update types text that an input method may still replace.</summary>
    internal const string Composing = "composing";

    /// <summary>The update replaces what an input method was composing, so no pause parts it from the last.</summary>
    internal const string Recomposing = "recomposing";

    /// <summary>What the update pastes has no look of its own, and takes that of the cells that it fills.</summary>
    internal const string PlainText = "plain-text";
}
