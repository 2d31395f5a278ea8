using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Blazor.Input;

/// <summary>What the input proxy holds: the text around the selection, and where in it the selection is.</summary>
internal readonly record struct ProxyContext(string Text, int Start, int End)
{
    private const int Reach = 200;
    private const int LongestSelection = 4000;

    // Stands for whatever is before the block, since a phone's Backspace does nothing at the start of a field.
    private const string Lead = "\n";

    public static ProxyContext Of(EditingSurface surface)
    {
        if (Locate(surface) is not var (block, start, end))
        {
            return surface.Selected.Ends.Anchor == surface.Selected.Ends.Focus
                ? new(Lead, 1, 1)
                : new($"{Lead}{BlockText.Placeholder}", 1, 2);
        }

        var text = block.Text;

        // The ends move in steps, so that after most keys the proxy has this text already and need not be rewritten.
        var from = Whole(text, ((start / Reach) - 1) * Reach);
        var to = Whole(text, text.Length - ((((text.Length - end) / Reach) - 1) * Reach));

        // A text area would turn CR LF into one character, and the offsets would no longer agree.
        return new(Lead + text[from..to].Replace('\r', ' '), 1 + start - from, 1 + end - from);
    }

    /// <summary>Replaces the selection, and some characters before and after it, as the proxy's user has.</summary>
    public static void Replace(EditingSurface surface, int before, int after, string text)
    {
        var editor = surface.Editor;
        if (before + after == 0 || Locate(surface) is not var (block, start, end))
        {
            _ = text.Length > 0 ? editor.Dispatch(Commands.InsertText, text) : editor.Dispatch(Commands.Backspace);
            return;
        }

        var isOneBack = before > start || start - before == TextBoundaries.PreviousGrapheme(block.Text, start);
        if (text.Length == 0 && after == 0 && start == end && isOneBack && surface.ComposingLength == 0)
        {
            editor.Dispatch(Commands.Backspace);
            return;
        }

        // A keyboard that corrects one word retypes all up to the caret. What it leaves alike keeps its format.
        var (from, to) = (Math.Max(0, start - before), Math.Min(block.Text.Length, end + after));
        var change = TextDifference.Between(block.Text.AsSpan(from..to), text);
        editor.Update(tx =>
        {
            var pending = tx.Range!;
            var caret = tx.Track(block.PointAt(to, leansBack: true));
            var (first, last) = (from + change.Start, from + change.Start + change.Removed);
            tx.Selection =
                pending with { Anchor = block.PointAt(first, first == last), Focus = block.PointAt(last, true) };
            tx.Dispatch(Commands.InsertText, text.Substring(change.Start, change.Inserted));
            if (last < to)
            {
                tx.Select(caret());
            }
        });
    }

    /// <summary>Moves the ends of the selection by some characters, as the proxy's user has.</summary>
    public static void Shift(EditingSurface surface, int startBy, int endBy)
    {
        if (Locate(surface) is var (block, start, end))
        {
            var (from, to) = (Whole(block.Text, start + startBy), Whole(block.Text, end + endBy));
            var focus = block.PointAt(to, leansBack: true);
            surface.Selected.Select(from == to ? focus : block.PointAt(from, leansBack: false), new(focus));
        }
    }

    /// <summary>The start of the text that is being composed, which ends at the caret.</summary>
    public static Point CompositionStart(EditingSurface surface) =>
        surface.ComposingLength > 0 && Locate(surface) is var (block, start, _)
            ? block.PointAt(Math.Max(0, start - surface.ComposingLength), leansBack: false)
            : surface.Selected.Ends.Focus;

    /// <summary>Null unless the selection is text within one block, and short enough to send.</summary>
    private static (BlockText Block, int Start, int End)? Locate(EditingSurface surface)
    {
        if (surface.Editor.Selection is not RangeSelection range
            || surface.Selected.Find(range.Anchor.Key).TextBlock is not { } block
            || block != surface.Selected.Find(range.Focus.Key).TextBlock)
        {
            return null;
        }

        var text = new BlockText(block);
        var (anchor, focus) = (text.OffsetOf(range.Anchor), text.OffsetOf(range.Focus));
        return Math.Abs(anchor - focus) > LongestSelection
            ? null
            : (text, Math.Min(anchor, focus), Math.Max(anchor, focus));
    }

    private static int Whole(string text, int offset) =>
        offset <= 0 ? 0 : offset >= text.Length ? text.Length : char.IsLowSurrogate(text[offset]) ? offset - 1 : offset;
}
