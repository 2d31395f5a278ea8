using Octavo.Blazor.Templating;
using Octavo.Templates;

namespace Octavo.Blazor;

/// <summary>Variables, conditions, repeats, fields, anchors and phrases: their chips, menus and panel.</summary>
public sealed class TemplateTools : EditorExtension
{
    private static readonly EditorAction Phrases = new("phrases", "Phrase…", "phrase")
    {
        Popup = Popup.Menu(context => PhrasesOf(context).Select(Insertion)),
        IsEnabled = context => PhrasesOf(context).Any(),
        Group = "fields",
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new TemplateSettings()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        var panel = parts.AddPanel("variables", "Variables", "variable", EditorPart.Of<VariablePanel>());
        IEnumerable<EditorAction> Menu(EditorContext context) =>
        [
            VariableActions.Insert,
            panel with { Label = "All variables", Icon = null },
            VariableActions.Optional,
            VariableActions.If,
            VariableActions.Unless,
            VariableActions.Else,
            VariableActions.Each,
            FieldActions.Insert,
            FieldActions.Next,
            Phrases,
            AnchorActions.Insert,
            .. AnchorActions.Moves,
            .. AnchorActions.AtCaret.Where(context.CanRun),
            VariableActions.Preview,
        ];

        parts.AddToToolbar(
            "insert", new EditorAction("template", "Template", "braces") { Popup = Popup.Menu(Menu), Priority = 1 });
        parts.SlashMenu.AddRange(
            VariableActions.Insert,
            VariableActions.If with { Keywords = "condition" },
            VariableActions.Each,
            FieldActions.Insert,
            AnchorActions.Insert,
            Phrases);
        parts.ContextMenu.AddRange(
            [VariableActions.Format, FieldActions.Choose, FieldActions.Change, .. AnchorActions.AtCaret]);
        parts.Shortcuts.AddRange([FieldActions.Choose, FieldActions.Next, .. AnchorActions.Moves]);

        // On Apple's systems Option+Down arrives as the key that moves by paragraphs elsewhere.
        parts.Shortcuts.Add(FieldActions.Choose with
        {
            Keys = "Ctrl+ArrowDown",
            IsEnabled = context => context.Browser.IsApple && context.CanRun(FieldActions.Choose),
        });
        parts.Commands.Add(panel);
        parts.Typeaheads.Add(VariableActions.Typeahead);
        parts.Overlays["token"] = EditorPart.Of<TokenBubble>();
    }

    internal override void Attach(EditorContext context)
    {
        context.View.Surface.Marks.Markers.Add(new TemplateMarker());
        context.View.NodeClicked += click => FieldActions.OnClick(context, click);
        context.Editor.Find<Variables>()!.DefinitionsChanged += context.Refresh;
        AnchorActions.AnnounceIn(context);
    }

    private static IEnumerable<SmartPhrase> PhrasesOf(EditorContext context) =>
        context.Editor.Find<SmartPhrases>()!.Available;

    private static EditorAction Insertion(SmartPhrase phrase) =>
        new(phrase.Trigger, phrase.Description ?? phrase.Trigger)
        {
            Run = context => context.RunAsync(editor => editor.Dispatch(SmartPhrases.Insert, phrase)),
            Detail = phrase.Description is null ? null : phrase.Trigger,
            IsLiteral = true,
        };
}
