using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Inserting an equation, and editing one, as LaTeX.</summary>
public sealed class EquationTools : EditorExtension
{
    private static readonly EditorAction Insert = new("equation", "Equation…", "equation")
    {
        Popup = Popup.Dialog(EditorPart.Of<EquationForm>()),
        Keywords = "maths math formula latex fraction",
        Keys = "Alt+=",
    };

    private static readonly EditorAction Edit = new("edit-equation", "Edit equation…", "edit")
    {
        Popup = Insert.Popup,
        IsEnabled = context => Selected(context) is not null,
        Group = "equation",
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <summary>The equation that is selected alone, by a click or with Shift and an arrow key.</summary>
    internal static NodeRef? Selected(EditorContext context)
    {
        var node = context.Look.Node;
        if (context.Active.Selection is not RangeSelection range)
        {
            return context.Active.Selection is NodeSelection && node.Node is EquationNode ? node : null;
        }

        if (range.IsCollapsed)
        {
            return null;
        }

        var root = context.Look.Document.RootRef;
        var (start, end) = SelectionRules.InOrder(root, range.Anchor, range.Focus);
        var (first, last) = (root.Find(start.Key)!, root.Find(end.Key)!);
        var after = first.Node is not TextNode ? first.Child(start.Offset)
            : start.Offset == first.Length ? first.NextSibling
            : null;
        var before = last.Node is not TextNode ? last.Child(end.Offset - 1)
            : end.Offset == 0 ? last.PreviousSibling
            : null;
        return after?.Node is EquationNode && after.Key == before?.Key ? after : null;
    }

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        parts.Commands.Add(Insert);
        parts.SlashMenu.Add(Insert);
        parts.Shortcuts.Add(Insert);
        parts.ContextMenu.Add(Edit);
    }

    internal override void Attach(EditorContext context)
    {
        context.View.Surface.TryOpenSelected = () => TryEdit(context);
        context.View.NodeClicked += click =>
        {
            if (click is { Count: 2, Node.Node: EquationNode })
            {
                TryEdit(context);
            }
        };
    }

    private static bool TryEdit(EditorContext context)
    {
        var canEdit = context.CanRun(Edit);
        if (canEdit)
        {
            context.Show(new OpenPopup(Edit, "", null));
        }

        return canEdit;
    }
}
