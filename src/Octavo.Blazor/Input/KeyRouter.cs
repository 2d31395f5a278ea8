using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Offers a key to an open menu, then to the editor's bindings, then to the view's own.</summary>
internal sealed class KeyRouter
{
    private const string Escape = "ESCAPE";
    private const string Enter = "ENTER";
    private const string Up = "ARROWUP";
    private const string Down = "ARROWDOWN";
    private const string Tab = "TAB";
    private const string BackTab = "SHIFT+TAB";

    private static readonly string[] ContextMenuKeys = ["CONTEXTMENU", "SHIFT+F10"];

    private static readonly Dictionary<string, string> MenuKeys =
        new[] { "ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Enter", "Tab", "Escape" }
            .ToDictionary(KeyChord.Normalize);

    private readonly EditingSurface _surface;
    private readonly Dictionary<string, Action> _own;
    private readonly string _ownChords;
    private (string Bound, bool CanLeave, bool HasMenu) _chordsOf;
    private string? _chords;

    public KeyRouter(EditingSurface surface)
    {
        _surface = surface;
        _own = new CaretKeys(surface).All.Concat(new PageKeys(surface).All).Concat(new ResizeKeys(surface).All)
            .ToDictionary(each => KeyChord.Normalize(each.Keys), each => each.Run);
        _ownChords = string.Join(' ', [.. _own.Keys, Tab, BackTab]);
    }

    /// <summary>The keys that the bridge must keep from the browser.</summary>
    public string Chords
    {
        get
        {
            var bound = _surface.Editor.BoundKeys;
            var canLeave = _surface.Menu is not null || _surface.Stories.Root.Owner is not null
                || _surface.SelectedFloat is not null;
            var hasMenu = _surface.OnContextMenu is not null;
            if (_chords is null || _chordsOf != (bound, canLeave, hasMenu))
            {
                _chordsOf = (bound, canLeave, hasMenu);
                _chords = string.Join(
                    ' ', [_ownChords, bound, canLeave ? Escape : null, .. hasMenu ? ContextMenuKeys : []]);
            }

            return _chords;
        }
    }

    /// <summary>The keys that may move the focus. The bridge keeps what is typed next until it knows where.</summary>
    public string FocusChords => field ??= string.Join(' ', [Tab, BackTab, .. ContextMenuKeys, .. _surface.FocusKeys]);

    /// <summary>Counts the Tabs that nothing took, so that the bridge moves the focus. Negative for Shift.</summary>
    public int Exits { get; private set; }

    public void Press(string chord)
    {
        if (MenuKeys.TryGetValue(chord, out var name))
        {
            // What was typed just before may open a menu, or close one.
            _surface.TellListeners();
            if (_surface.Menu?.OnKey(name) == true)
            {
                return;
            }
        }

        if (TryLeaveCaption(chord) || ObjectKeys.Press(_surface, chord)
            || (chord == Enter && _surface.TryOpenSelected?.Invoke() == true))
        {
            return;
        }

        var editor = _surface.Editor;
        var selection = editor.Selection;
        var document = editor.Document;
        var story = _surface.Stories.Root;
        var (page, scrolls) = (_surface.CaretBox?.PageIndex, _surface.Window.ScrollCount);
        var isMove = !editor.Press(chord) && PressOwn(chord);
        var hasChanged = selection != editor.Selection || !ReferenceEquals(document, editor.Document);
        if ((isMove || hasChanged) && chord != "CTRL+A" && scrolls == _surface.Window.ScrollCount)
        {
            _surface.RevealCaret();
        }

        if (isMove && !_surface.IsPageless && story == _surface.Stories.Root
            && _surface.CaretBox?.PageIndex is { } now && now != page)
        {
            _surface.Announce(ViewStrings.Fill(_surface.Options.Strings.Page, now + 1, _surface.Layout.PageCount));
        }
    }

    /// <summary>Does what the view does for a key, whatever the editor has bound to it.</summary>
    public void RunOwn(string chord) => _own[chord]();

    private bool TryLeaveCaption(string chord)
    {
        if (chord is not (Escape or Enter or Up or Down) || !_surface.Stories.Root.IsInCaption)
        {
            return false;
        }

        var (text, caret) = (_surface.Text, _surface.Selected.Caret);
        if (chord is Up or Down && _surface.CaretBox is { } box)
        {
            var moved = chord is Up ? text.MoveUp(caret, box.X) : text.MoveDown(caret, box.X);
            if (text.GetCaretBox(moved)?.Top != box.Top)
            {
                return false;
            }
        }

        _surface.Stories.LeaveCaption(backward: chord is Up);
        _surface.Announce(_surface.Label);
        _surface.RevealCaret();
        return true;
    }

    private bool PressOwn(string chord)
    {
        if (_own.TryGetValue(chord, out var run))
        {
            run();
            return true;
        }

        if (chord is Escape)
        {
            _surface.Edit(null);
        }
        else if (chord is Tab or BackTab && !IndentItem(backward: chord is BackTab))
        {
            Exits = (Math.Abs(Exits) + 1) * (chord is Tab ? 1 : -1);
        }
        else if (ContextMenuKeys.Contains(chord))
        {
            _surface.OnContextMenu?.Invoke(_surface.OnScreen(_surface.BoxOf(_surface.Selected.Caret)));
        }

        return false;
    }

    private bool IndentItem(bool backward) =>
        _surface.Selected.Find(_surface.Selected.Ends.Focus.Key).Closest<ListItemNode>() is not null
        && _surface.Editor.Dispatch(backward ? Commands.Outdent : Commands.Indent);
}
