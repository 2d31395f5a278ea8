using Octavo.Blazor.Features;

namespace Octavo.Blazor;

/// <summary>The standard menus, the search for commands, and the switches for the ruler and formatting marks.</summary>
public sealed class MenuTools : EditorExtension
{
    private static readonly (string Title, string Ids)[] Menus =
    [
        ("File", "save open download print - page-setup"),
        ("Edit", "undo redo - cut copy paste paste-text - copy-format paste-format - select-all next-object find"),
        ("View", "pageless ruler formatting-marks - outline history - zoom"),
        (
            "Insert",
            "image text-box shape caption table equation link - footnote endnote cross-reference numbered-caption "
            + "references - page-break column-break section-break continuous-break rule contents - header footer "
            + "page-number page-count watermark - template"),
        (
            "Format",
            "text-formats font size color highlight - block styles character-styles - paragraph-format align spacing "
            + "lists numbering drop-cap contents-depth contents-format note-format - image-size wrap position order "
            + "format-shape - page-setup running remove-section - clear"),
        (
            "Table",
            "table - row-above row-below column-before column-after - merge split - header-row header-column "
            + "table-style cell-shading cell-alignment distribute table-format cell-format - delete-row delete-column "
            + "delete-table"),
        ("Tools", "suggestions language word-count smart-punctuation - variables - search-commands"),
    ];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        foreach (var (title, ids) in Menus)
        {
            parts.Menus[title] = [.. ids.Split(' ')];
        }

        parts.Shortcuts.Add(new(CommandSearch.Id, "Search commands", "command")
        {
            Popup = Popup.Popover(EditorPart.Of<CommandSearch>()),
            Keys = "Alt+/",
            RunsWhenReadOnly = true,
        });
        parts.Commands.AddRange(
            PunctuationToggle.Action,
            Submenu(
                "text-formats",
                "Text",
                "bold",
                "bold italic underline strikethrough - subscript superscript code - text-effects reveal-hidden"),
            Submenu("lists", "Lists and indents", "bullets", "bullets numbers checklist - indent outdent"),
            new("ruler", "Ruler")
            {
                Run = context => context.RunAsync(_ => context.IsRulerShown = !context.IsRulerShown),
                IsActive = context => context.IsRulerShown,
                IsEnabled = context => !context.View.IsPageless,
            },
            new("formatting-marks", "Formatting marks")
            {
                Run = context => context.RunAsync(_ => context.View.ShowsFormattingMarks ^= true),
                IsActive = context => context.View.ShowsFormattingMarks,
                Keywords = "invisible non-printing characters pilcrow",
                RunsWhenReadOnly = true,
            });
    }

    private static EditorAction Submenu(string id, string label, string icon, string ids) =>
        new(id, label, icon) { Popup = Popup.Menu(context => context.Parts.ItemsOf(ids.Split(' '))) };
}
