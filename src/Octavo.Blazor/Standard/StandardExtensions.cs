using Octavo.Behaviors;

namespace Octavo.Blazor.Features;

/// <summary>What an editor has unless it is told otherwise, in the order of the toolbar.</summary>
internal static class StandardExtensions
{
    public static IEnumerable<Extension> For(bool isPlainText) =>
    [
        new FileTools(),
        new NavigationTools(),
        new UndoTools(),
        new ClipboardTools(),
        new StatusTools(),
        .. isPlainText ? [new PlainText()] : Rich(),
        new SuggestionTools(),
    ];

    private static Extension[] Rich() =>
    [
        new MenuTools(),
        new FormatPainter(),
        new BlockStyles(),
        new TextTools(),
        new ParagraphTools(),
        new NumberingTools(),
        new LinkTools(),
        new ReferenceTools(),
        new ImageTools(),
        new FloatTools(),
        new ShapeTools(),
        new EquationTools(),
        new TableTools(),
        new PageTools(),
        new SlashCommands(),
        new AutoLinks(),
        new MarkdownShortcuts(),
        new SmartPunctuation(),
        new CodeHighlighting(),
        new TabIndentation(),
        new TemplateTools(),
    ];
}
