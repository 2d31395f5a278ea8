using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>Making, visiting, completing and locking anchors.</summary>
internal static class AnchorActions
{
    private const string Group = "anchors";
    private const string OfThis = "anchor";

    public static EditorAction Insert { get; } = new("anchor", "Anchor…", "anchor")
    {
        Popup = Popup.Popover(EditorPart.Of<AnchorForm>()),
        IsEnabled = context => context is { AnchorAtCaret: null, Active.Selection: RangeSelection },
        Group = Group,
    };

    /// <summary>In a text with no anchors, their keys go on to change the indent.</summary>
    public static EditorAction[] Moves { get; } =
    [
        Move("next-anchor", Anchors.Next, "Ctrl+]"),
        Move("previous-anchor", Anchors.Previous, "Ctrl+["),
    ];

    /// <summary>What can be done with the anchor that the caret is in.</summary>
    public static EditorAction[] AtCaret { get; } =
    [
        new("complete-anchor", Anchors.Complete.Name, "check")
        {
            Edit = tx => tx.Dispatch(Anchors.Complete),
            IsEnabled = context => context.AnchorAtCaret is { IsComplete: false },
            Keys = "Ctrl+Enter",
            Group = OfThis,
        },
        new("reopen-anchor", "Reopen anchor", "undo")
        {
            Edit = tx => Set(tx, mark => mark with { IsComplete = false }),
            IsEnabled = context => context.AnchorAtCaret is { IsComplete: true },
            Group = OfThis,
        },
        Lock("lock-rewrites", "Lock against rewrites", "shield", TextLock.Rewrites),
        Lock("lock-all", "Lock against all changes", "lock", TextLock.All),
        new("remove-anchor", "Remove anchor", "delete")
        {
            Edit = tx => Anchors.ChangeSelected(tx, Anchors.Dissolve),
            IsEnabled = context => context.AnchorAtCaret is { Lock: TextLock.None },
            Group = OfThis,
        },
    ];

    /// <summary>Has screen readers name each anchor that the caret enters, since its label is only drawn.</summary>
    public static void AnnounceIn(EditorContext context)
    {
        NodeKey? last = null;
        context.View.Changed += () =>
        {
            var anchor = context.AnchorAtCaret;
            if (anchor is not null && anchor.Key != last)
            {
                var strings = context.Strings;
                string?[] words =
                [
                    strings.Format("Anchor: {0}", anchor.Label),
                    anchor.IsComplete ? strings["complete"] : null,
                    anchor.Lock == TextLock.None ? null : strings["locked"],
                ];
                context.View.Announce(string.Join(", ", words.OfType<string>()));
            }

            last = anchor?.Key;
        };
    }

    private static EditorAction Move(string id, Command command, string keys) => new(id, command.Name)
    {
        Edit = tx => tx.Dispatch(command),
        IsEnabled = context => Anchors.In(context.View.Surface.Stories.Root).Count > 0,
        RunsWhenReadOnly = true,
        Keys = keys,
        Group = Group,
    };

    private static EditorAction Lock(string id, string label, string icon, TextLock level) => new(id, label, icon)
    {
        Edit = tx => Set(tx, mark => mark with { Lock = mark.Lock == level ? TextLock.None : level }),
        IsActive = context => context.AnchorAtCaret?.Lock == level,
        IsEnabled = context => context.AnchorAtCaret is not null,
        Group = OfThis,
    };

    private static void Set(Transaction tx, Func<MarkNode, MarkNode> change) =>
        Anchors.ChangeSelected(tx, mark => mark.Set(change));
}
