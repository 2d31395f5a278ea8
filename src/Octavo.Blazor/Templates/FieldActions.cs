using Octavo.Nodes;
using Octavo.Templates;
using Octavo.Traversal;

namespace Octavo.Blazor.Templating;

/// <summary>Making fields, and opening their pickers.</summary>
internal static class FieldActions
{
    private const string Group = "fields";

    private static readonly EditorAction Picker = new("field-picker", "Field")
    {
        Popup = Popup.Popover(EditorPart.Of<FieldPicker>()),
        IsEnabled = IsAtField,
    };

    public static EditorAction Insert { get; } = new("field", "Field…", "field")
    {
        Popup = Popup.Popover(EditorPart.Of<FieldForm>()),
        Group = Group,
    };

    public static EditorAction Change { get; } = Insert with
    {
        Id = "edit-field",
        Label = "Edit field",
        Icon = "edit",
        IsEnabled = IsAtField,
        Group = "template",
    };

    public static EditorAction Choose { get; } = new("choose", "Choose", "field")
    {
        Run = context => OpenAsync(context, context.TokenAtCaret(Field.Key)),
        IsEnabled = IsAtField,
        Keys = "Alt+ArrowDown",
        Group = "template",
    };

    public static EditorAction Next { get; } = new("next-field", "Next field")
    {
        Run = context => OpenAsync(context, Following(context)),
        Keys = "F2",
        Group = Group,
    };

    public static void OnClick(EditorContext context, NodeClick click)
    {
        if (click is { Count: 1, Node.Node: TextNode token } && token.State.Get(Field.Key) is not null
            && context is { IsReadOnly: false, Active.Selection: RangeSelection { IsCollapsed: true } })
        {
            context.Start(() => OpenAsync(context, click.Node));
        }
    }

    private static bool IsAtField(EditorContext context) => context.TokenAtCaret(Field.Key) is not null;

    /// <summary>The first field that ends after the caret, going round at the end.</summary>
    private static NodeRef? Following(EditorContext context)
    {
        var (root, caret) = (context.View.Surface.Stories.Root, context.View.Surface.Selected.Ends.Focus);
        var fields = root.Descendants<TextNode>().Where(text => text.Node.State.Get(Field.Key) is not null).ToList();
        return fields.Find(token => SelectionRules.Compare(root, token.End, caret) > 0) ?? fields.FirstOrDefault();
    }

    private static Task OpenAsync(EditorContext context, NodeRef? token)
    {
        if (token is not null)
        {
            context.View.Surface.Batch(() =>
            {
                context.Active.Update(tx => tx.Select(token.End));
                context.View.RevealCaret();
                context.Show(new OpenPopup(Picker, "", null));
            });
        }

        return Task.CompletedTask;
    }
}
