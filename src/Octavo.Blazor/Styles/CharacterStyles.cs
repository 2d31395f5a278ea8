using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>The menu that applies, makes, changes and deletes character styles.</summary>
internal static class CharacterStyles
{
    public static EditorAction Menu { get; } = new("character-styles", "Character style")
    {
        Popup = Popup.Menu(Items),
        Keywords = "defined term",
    };

    public static ValueList<CharacterStyle> In(EditorContext context) =>
        context.Editor.Document.Root.State.Get(CharacterStyle.Key);

    private static IEnumerable<EditorAction> Items(EditorContext context)
    {
        var current = context.Look.Styles.CharacterStyleOf(context.Look.Node.Node)?.Name;
        EditorAction Choice(string? name) => new($"character-style-{name}", name ?? "None")
        {
            Edit = tx => tx.ApplyCharacterStyle(name),
            IsActive = _ => name == current,
            IsChoice = true,
            IsLiteral = name is not null,
        };

        return
        [
            Choice(null),
            .. In(context).Select(style => Choice(style.Name)),
            Form("new-character-style", "New character style…", ""),
            Form("modify-character-style", "Modify character style…", current ?? "") with
            {
                IsEnabled = _ => current is not null,
                Detail = current,
            },
            new("delete-character-style", "Delete character style")
            {
                Edit = tx => tx.DeleteCharacterStyle(current!),
                IsEnabled = _ => current is not null,
                Detail = current,
                Group = "manage",
            },
        ];
    }

    private static EditorAction Form(string id, string label, string name) => new(id, label)
    {
        Popup = Popup.Dialog(builder =>
        {
            builder.OpenComponent<CharacterStyleForm>(0);
            builder.AddComponentParameter(1, nameof(CharacterStyleForm.Name), name);
            builder.CloseComponent();
        }),
        Group = "manage",
    };
}
