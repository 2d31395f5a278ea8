using Octavo.Behaviors;
using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>The shortcuts that word processors share. A binding on the editor takes the place of any of them.</summary>
internal sealed class StandardKeys(EditingSurface surface)
{
    private const string PageBreakName = "Page break";
    private const string FootnoteName = "Footnote";

    public IEnumerable<(string Keys, Action Run)> All =>
    [
        Send("Ctrl+Shift+X", Commands.ToggleFormat, TextFormat.Strikethrough),
        Send("Ctrl+.", Commands.ToggleFormat, TextFormat.Superscript),
        Send("Ctrl+,", Commands.ToggleFormat, TextFormat.Subscript),
        Send("Ctrl+Shift+L", Commands.Align, Alignment.Left),
        Send("Ctrl+Shift+E", Commands.Align, Alignment.Center),
        Send("Ctrl+Shift+R", Commands.Align, Alignment.Right),
        Send("Ctrl+Shift+J", Commands.Align, Alignment.Justify),
        Send("Ctrl+]", Commands.Indent, default),
        Send("Ctrl+[", Commands.Outdent, default),
        Send("Ctrl+Alt+0", Commands.SetBlockType, new ParagraphNode()),
        .. Enumerable.Range(1, 6).Select(level => Send($"Ctrl+Alt+{level}", Commands.SetBlockType, new HeadingNode(level))),
        Send("Ctrl+Shift+7", Lists.ToggleList, ListType.Number),
        Send("Ctrl+Shift+8", Lists.ToggleList, ListType.Bullet),
        Send("Ctrl+Shift+9", Lists.ToggleList, ListType.Check),
        ("Ctrl+Alt+Enter", () => ToggleCheck(surface, NodeKey.None)),
        ("Ctrl+\\", () => InRichText(tx => tx.ClearFormatting())),
        ("Ctrl+Enter", BreakPage),
        ("Ctrl+Alt+H", () => EditBand(PageRegion.Header)),
        ("Ctrl+Alt+B", () => EditBand(PageRegion.Footer)),
        ("Ctrl+Alt+F", EditFootnote),
    ];

    private NodeRef AtCaret => surface.Selected.Find(surface.Selected.Ends.Focus.Key);

    /// <summary>Ticks or clears an item, or with no key the one at the caret, and says which.</summary>
    public static void ToggleCheck(EditingSurface surface, NodeKey key)
    {
        if (surface.Editor.Dispatch(Lists.ToggleChecked, key))
        {
            var item = surface.Selected.Find(key == NodeKey.None ? surface.Selected.Ends.Focus.Key : key);
            var isChecked = item.Closest<ListItemNode>()?.Node is ListItemNode { IsChecked: true };
            surface.Announce(isChecked ? surface.Options.Strings.Checked : surface.Options.Strings.Unchecked);
        }
    }

    private (string, Action) Send<T>(string keys, Command<T> command, T payload) =>
        (keys, () => surface.Editor.Dispatch(command, payload));

    private void InRichText(Action<Transaction> change)
    {
        if (surface.IsRich)
        {
            surface.Editor.Update(change);
        }
    }

    private void BreakPage() => InRichText(tx =>
    {
        if (surface.Stories.Place is not null)
        {
            return;
        }

        tx.Name = PageBreakName;
        if (AtCaret.Ancestors.LastOrDefault(node => node.Node is TableNode) is { } table)
        {
            tx.Select(table.After);
        }

        tx.RemoveSelection();
        tx.InsertAtNearestRoot(new PageBreakNode());
    });

    private void EditBand(PageRegion region) => surface.Edit(
        surface.Stories.Place?.Region == region ? null : new(region, surface.CaretBox?.PageIndex ?? 0));

    /// <summary>Goes into the note whose mark is at the caret, or a new one; from a note, back to the body.</summary>
    private void EditFootnote()
    {
        if (surface.Stories.Place is not null)
        {
            surface.Edit(null);
            return;
        }

        var (text, caret) = (AtCaret.TextBlock is { } block ? new BlockText(block) : null, surface.Selected.Ends.Focus);
        NodeKey? MarkAt(int step) =>
            text?.LeafAt(text.OffsetOf(caret) + step) is { } leaf && leaf.Node.State.Get(Footnote.Key) is not null
                ? leaf.Key
                : null;
        var mark = MarkAt(-1) ?? MarkAt(0);
        if (mark is null)
        {
            InRichText(tx =>
            {
                tx.Name = FootnoteName;
                tx.Select(caret);
                var at = tx.CutInlines(tx.EnsureBlock(caret));
                var inserted = tx.Get(at.Key).Splice(at.Offset, 0, new Footnote("").ToNode())[0];
                tx.Selection = new RangeSelection(inserted.End);
                mark = inserted.Key;
            });
        }

        surface.Edit(mark is { } key ? new(PageRegion.Footnote, 0, key) : null);
    }
}
