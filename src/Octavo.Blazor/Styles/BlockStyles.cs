using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Blazor;

/// <summary>The menu of block types, with the document's own named styles, and the dialogs that change them.</summary>
public sealed class BlockStyles : EditorExtension
{
    internal const string Body = "Normal text";

    private const string BodyHoldsLess =
        "Normal text cannot hold all of this look, such as bold or centring. Make a new style for that.";

    private static readonly string[] OfStories = ["Header", "Footer", "Footnote"];

    private static readonly EditorAction[] Standard =
    [
        Style("paragraph", Body) with { Icon = "paragraph", Keys = "Ctrl+Alt+0" },
        Named("Title"),
        Named("Subtitle"),
        Heading(1, "Heading 1"),
        Heading(2, "Heading 2"),
        Heading(3, "Heading 3"),
        Heading(4, "Heading 4"),
        Heading(5, "Heading 5"),
        Heading(6, "Heading 6"),
        Style("quote", "Quote") with { Icon = "quote" },
        Style("code-block", "Code") with { Icon = "code-block" },
        Named("Caption"),
    ];

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        var manage = new EditorAction("styles", "Change styles") { Popup = Popup.Menu(Changes), Group = "manage" };
        var characters = CharacterStyles.Menu with { Group = "manage" };
        parts.AddToToolbar("block", new EditorAction("block", "Text style")
        {
            Value = context => context.Strings[NameIn(context)],
            Popup = Popup.Menu(context =>
                [.. Standard.Select(style => style with { Icon = null }), .. Own(context), manage, characters]),
            IsEnabled = ParagraphTools.HasBlocks,
            Priority = 4,
        });
        parts.Commands.AddRange(manage, CharacterStyles.Menu);
        parts.SlashMenu.AddRange(Standard.Where(style => style.Icon is not null));
        parts.Shortcuts.AddRange(Standard.Where(style => style.Keys is not null));
    }

    private static string NameIn(EditorContext context) => context.Look.Style?.Name ?? Body;

    private static IEnumerable<EditorAction> Changes(EditorContext context)
    {
        var name = context.Look.Style?.Name;
        var shown = name is null || StyleSheet.IsBuiltIn(name) ? context.Strings[name ?? Body] : name;
        var isDefined = context.Editor.Document.Root.State.Get(ParagraphStyle.Key)
            .Any(style => ParagraphStyle.AreOneName(style.Name, name));
        return
        [
            Form("modify-style", "Modify style…", name ?? ParagraphStyle.Normal) with
            {
                Detail = shown,
                Keywords = "rename edit",
            },
            new("update-style", "Update style to match")
            {
                Run = UpdateAsync,
                IsEnabled = each => each.Look.Style == each.Look.OwnStyle,
                Detail = shown,
            },
            new("delete-style", name is null || StyleSheet.IsBuiltIn(name) ? "Reset style" : "Delete style")
            {
                Edit = tx => tx.DeleteStyle(name!),
                IsEnabled = _ => isDefined,
                Detail = shown,
            },
            Form("new-style", "New style…", "") with { Group = "others" },
            new("other-styles", "Modify another style") { Popup = Popup.Menu(AllForms), Group = "others" },
        ];
    }

    /// <summary>Says why, if the style has not come to look like the text.</summary>
    private static async Task UpdateAsync(EditorContext context)
    {
        var before = context.Editor.Document;
        await context.EditAsync("Update style to match", StyleEditing.UpdateStyleFromSelection);
        var look = context.Look;
        var left = look.DirectLook with { Block = look.DirectLook.Block with { KeepsSpaceBefore = null } };
        if (look.Style is null && left != new ParagraphStyle(""))
        {
            context.Notify(context.Strings[BodyHoldsLess]);
        }
        else if (before.Equals(context.Editor.Document))
        {
            context.Notify(context.Strings["The text has no formatting of its own that the style could take."]);
        }
    }

    private static IEnumerable<EditorAction> AllForms(EditorContext context) => context.Look.Styles.Styles
        .Select(style => Form($"modify-{style.Name}", style.Name, style.Name) with
        {
            IsLiteral = !StyleSheet.IsBuiltIn(style.Name),
        })
        .Prepend(Form("modify-body", Body, ParagraphStyle.Normal));

    internal static EditorAction Form(string id, string label, string name, ParagraphStyle? seed = null) =>
        new(id, label)
        {
            Popup = Popup.Dialog(builder =>
            {
                builder.OpenComponent<StyleForm>(0);
                builder.AddComponentParameter(1, nameof(StyleForm.Name), name);
                builder.AddComponentParameter(2, nameof(StyleForm.Seed), seed);
                builder.CloseComponent();
            }),
        };

    private static IEnumerable<EditorAction> Own(EditorContext context) =>
        context.Editor.Document.Root.State.Get(ParagraphStyle.Key)
            .Select(style => style.Name)
            .Except(Standard.Select(style => style.Label).Concat(OfStories), StringComparer.OrdinalIgnoreCase)
            .Select(name => Named(name) with { Group = "own", IsLiteral = true });

    private static EditorAction Named(string name) => Style($"style-{name}", name);

    private static EditorAction Heading(int level, string label) =>
        Style($"heading-{level}", label) with
        {
            Icon = level <= 3 ? $"heading-{level}" : null,
            Keys = $"Ctrl+Alt+{level}",
            Keywords = $"h{level}",
        };

    private static EditorAction Style(string id, string label) => new(id, label)
    {
        Edit = tx =>
        {
            if (label.StartsWith("Heading ", StringComparison.Ordinal))
            {
                // An item that becomes a heading keeps its number.
                NumberingEditing.LeaveList(tx);
            }

            tx.ApplyStyle(label == Body ? null : label);
        },
        IsActive = context => label.Equals(NameIn(context), StringComparison.OrdinalIgnoreCase),
        IsEnabled = ParagraphTools.HasBlocks,
        IsChoice = true,
    };
}
