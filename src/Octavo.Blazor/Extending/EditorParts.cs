using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;

namespace Octavo.Blazor;

/// <summary>A panel beside the pages, under its English title.</summary>
public sealed record SidePanel(string Title, RenderFragment Content);

/// <summary>All that surrounds an editor's pages. Extensions fill it, and the host may then change any of it.</summary>
public sealed class EditorParts
{
    /// <summary>The toolbar's last group, which has the buttons of the panels.</summary>
    public const string PanelGroup = "panels";

    internal EditorParts()
    {
    }

    /// <summary>The buttons, in order. Adding here binds no keys, as <see cref="AddToToolbar"/> does.</summary>
    public List<EditorAction> Toolbar { get; } = [];

    /// <summary>What the <c>/</c> menu offers.</summary>
    public List<EditorAction> SlashMenu { get; } = [];

    /// <summary>Those that are enabled are shown on a right click, and with Shift+F10.</summary>
    public List<EditorAction> ContextMenu { get; } = [];

    /// <summary>Actions whose <see cref="EditorAction.Keys"/> are bound. Of two with one key, the later wins.</summary>
    public List<EditorAction> Shortcuts { get; } = [];

    /// <summary>Actions that are in none of the lists above, for the menu bar, its search and code.</summary>
    public List<EditorAction> Commands { get; } = [];

    /// <summary>
    /// The menu bar: by English title, the ids of each menu's actions, with <c>-</c> for a rule. An id that no action
    /// has is left out.
    /// </summary>
    public OrderedDictionary<string, List<string>> Menus { get; } = [];

    /// <summary>The menus that open when their trigger is typed.</summary>
    public List<Typeahead> Typeaheads { get; } = [];

    /// <summary>By id. One shows at a time, beside the pages.</summary>
    public OrderedDictionary<string, SidePanel> Panels { get; } = [];

    /// <summary>By id, in the order shown.</summary>
    public OrderedDictionary<string, RenderFragment> StatusBar { get; } = [];

    /// <summary>Components that are always there, such as the pop-up of a link.</summary>
    public OrderedDictionary<string, RenderFragment> Overlays { get; } = [];

    /// <summary>What the font menu offers.</summary>
    public List<string> FontFamilies { get; } =
        ["Arial", "Calibri", "Cambria", "Courier New", "Georgia", "Inter", "Times New Roman"];

    internal Dictionary<string, Type> NodeViews { get; } = [];

    internal IEnumerable<EditorAction> Actions =>
        Commands.Concat(Toolbar).Concat(ContextMenu).Concat(SlashMenu).Concat(Shortcuts);

    /// <summary>The action with an id, in whichever list; null if there is none.</summary>
    public EditorAction? Find(string id) => Actions.FirstOrDefault(action => action.Id == id);

    /// <summary>Draws the nodes of a type, such as <c>mention</c>, with a component.</summary>
    public void AddNodeView<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TView>(string nodeType)
        where TView : NodeView => NodeViews[nodeType] = typeof(TView);

    /// <summary>Adds a group of toolbar items, and binds the keys that they have.</summary>
    public void AddToToolbar(string group, params IEnumerable<EditorAction> actions)
    {
        var added = actions.Select(action => action with { Group = group }).ToList();
        var last = Toolbar.FindLastIndex(action => action.Group == group);
        last = last >= 0 ? last : Toolbar.FindLastIndex(action => action.Group != PanelGroup);
        Toolbar.InsertRange(last + 1, added);
        Shortcuts.AddRange(added.Where(action => action is { Keys: not null, IsBoundElsewhere: false }));
    }

    /// <summary>Adds a panel, and returns an action that shows and hides it.</summary>
    public EditorAction AddPanel(string id, string title, string icon, RenderFragment content)
    {
        Panels[id] = new SidePanel(title, content);
        return new EditorAction(id, title, icon)
        {
            Run = context => context.ShowPanelAsync(context.PanelId == id ? null : id),
            IsActive = context => context.PanelId == id,
            RunsWhenReadOnly = true,
        };
    }

    /// <summary>Takes out every action, panel, status item and overlay that has one of these ids.</summary>
    public void Remove(params IEnumerable<string> ids)
    {
        foreach (var id in ids)
        {
            foreach (var actions in (List<EditorAction>[])[Toolbar, SlashMenu, ContextMenu, Shortcuts, Commands])
            {
                actions.RemoveAll(action => action.Id == id);
            }

            Panels.Remove(id);
            StatusBar.Remove(id);
            Overlays.Remove(id);
        }
    }

    /// <summary>The actions that a menu's ids name, in groups between its rules.</summary>
    internal IEnumerable<EditorAction> ItemsOf(IEnumerable<string> ids)
    {
        var rules = 0;
        foreach (var id in ids)
        {
            rules += id == "-" ? 1 : 0;
            if (Find(id) is { } action)
            {
                yield return action with { Group = $"menu-{rules}" };
            }
        }
    }
}
