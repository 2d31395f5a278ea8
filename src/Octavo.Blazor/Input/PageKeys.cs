using Octavo.Behaviors;
using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>The keys for what only pages have: breaks, headers, footers, notes and boxes to tick.</summary>
internal sealed class PageKeys(EditingSurface surface)
{
    private const string PageBreakName = "Page break";
    private const string FootnoteName = "Footnote";
    private const string EndnoteName = "Endnote";

    public IEnumerable<(string Keys, Action Run)> All =>
    [
        ("Ctrl+Alt+Enter", () => ToggleCheck(surface, NodeKey.None)),
        ("Ctrl+Enter", BreakPage),
        ("Ctrl+Alt+H", () => EditBand(PageRegion.Header)),
        ("Ctrl+Alt+B", () => EditBand(PageRegion.Footer)),
        ("Ctrl+Alt+F", () => EditNote(isEndnote: false)),
        ("Ctrl+Alt+D", () => EditNote(isEndnote: true)),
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

    private void EditBand(PageRegion region)
    {
        var pageIndex = surface.IsPageless ? surface.CurrentPageIndex : surface.CaretBox?.PageIndex ?? 0;
        surface.Edit(surface.Stories.Place?.Region == region ? null : new(region, pageIndex));
    }

    /// <summary>Goes into the note whose mark is at the caret, or a new one; from a note, back to the body.</summary>
    private void EditNote(bool isEndnote)
    {
        if (surface.Stories.Place is not null)
        {
            surface.Edit(null);
            return;
        }

        var caret = surface.Selected.Ends.Focus;
        var mark = AtCaret.LeavesBeside(caret)
            .FirstOrDefault(leaf => leaf.Node.State.Get(Footnote.Key) is not null)?.Key;
        if (mark is null)
        {
            InRichText(tx =>
            {
                tx.Name = isEndnote ? EndnoteName : FootnoteName;
                tx.Select(caret);
                var at = tx.CutInlines(tx.EnsureBlock(caret));
                var note = new Footnote("") { IsEndnote = isEndnote };
                var inserted = tx.Get(at.Key).Splice(at.Offset, 0, note.ToNode())[0];
                tx.Selection = new RangeSelection(inserted.End);
                mark = inserted.Key;
            });
        }

        surface.Edit(mark is { } key ? new(PageRegion.Footnote, 0, key) : null);
    }
}
