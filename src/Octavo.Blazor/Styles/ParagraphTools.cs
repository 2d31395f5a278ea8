using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Alignment, line spacing, lists, indents and the paragraph dialog.</summary>
public sealed class ParagraphTools : EditorExtension
{
    private static readonly double[] LineHeights = [1, 1.15, 1.4, 1.5, 2, 2.5];

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new Lists()];

    /// <summary>Whether the text at the caret has blocks with a kind and a format. A caption is only lines.</summary>
    internal static bool HasBlocks(EditorContext context) => !context.View.Surface.Stories.Root.IsInCaption;

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        EditorAction[] alignments =
        [
            Align("align-left", "Align left", Alignment.Left, "Ctrl+Shift+L"),
            Align("align-center", "Centre", Alignment.Center, "Ctrl+Shift+E") with { Keywords = "center middle" },
            Align("align-right", "Align right", Alignment.Right, "Ctrl+Shift+R"),
            Align("align-justify", "Justify", Alignment.Justify, "Ctrl+Shift+J"),
        ];
        EditorAction[] lists =
        [
            List("bullets", "Bulleted list", ListType.Bullet, "Ctrl+Shift+8") with { Priority = 4 },
            List("numbers", "Numbered list", ListType.Number, "Ctrl+Shift+7") with
            {
                Edit = ToggleNumbers,
                IsActive = context => ListOf(context.Look.Block)?.ListType == ListType.Number
                    || context.Look.Number is not null,
                Priority = 3,
            },
            List("checklist", "Checklist", ListType.Check, "Ctrl+Shift+9") with { Keywords = "todo task" },
        ];
        parts.Shortcuts.AddRange(alignments);
        parts.SlashMenu.AddRange(lists);
        parts.AddToToolbar(
            "paragraph",
            [
                new("align", "Alignment", "align-left")
                {
                    IconOf = context => Array.Find(alignments, each => each.IsActive!(context))?.Icon,
                    Popup = Popup.Menu(_ => alignments),
                    IsEnabled = HasBlocks,
                    Priority = 2,
                },
                new("spacing", "Line spacing", "spacing")
                {
                    Popup = Popup.Menu(_ => LineHeights.Select(Spacing)),
                    IsEnabled = HasBlocks,
                },
                .. lists,
                new("outdent", "Decrease indent", "outdent")
                {
                    Edit = tx => tx.Dispatch(Commands.Outdent),
                    IsEnabled = HasBlocks,
                    Keys = "Ctrl+[",
                },
                new("indent", "Increase indent", "indent")
                {
                    Edit = tx => tx.Dispatch(Commands.Indent),
                    IsEnabled = HasBlocks,
                    Keys = "Ctrl+]",
                },
            ]);
        parts.ContextMenu.AddRange(
            new("paragraph-format", "Paragraph…", "paragraph")
            {
                Popup = Popup.Dialog(EditorPart.Of<ParagraphForm>()),
                IsEnabled = context => context.Look.Block is not null && HasBlocks(context),
                Keywords = "indent hanging spacing tab keep widow orphan language hyphenation direction",
                Group = "paragraph",
            },
            Numbering("1, 2, 3", ListNumbering.Digits),
            Numbering("a, b, c", ListNumbering.LowerLetters),
            Numbering("i, ii, iii", ListNumbering.LowerRoman));
    }

    private static ListNode? ListOf(NodeRef? block) => block?.Parent?.Node as ListNode;

    /// <summary>A heading could not be an item, so it is numbered where it stands.</summary>
    private static void ToggleNumbers(Transaction tx)
    {
        var blocks = tx.SelectedBlocks();
        if (blocks is [var first, ..] && NumberingEditing.SheetOf(first).NumberOf(first.Node) is not null)
        {
            tx.RemoveNumbering();
        }
        else if (blocks.Exists(block => block.Node is HeadingNode))
        {
            tx.ApplyNumbering(NumberingScheme.Legal);
        }
        else
        {
            tx.Dispatch(Lists.Toggle, ListType.Number);
        }
    }

    private static Alignment SideOf(SelectionLook look) =>
        (look.Alignment, (look.Block?.Node as ElementNode)?.Direction == Direction.RightToLeft) switch
        {
            (Alignment.Start, false) or (Alignment.End, true) => Alignment.Left,
            (Alignment.Start, true) or (Alignment.End, false) => Alignment.Right,
            var (alignment, _) => alignment,
        };

    private static EditorAction Align(string id, string label, Alignment alignment, string keys) => new(id, label, id)
    {
        Edit = tx => tx.Dispatch(Commands.Align, alignment),
        IsActive = context => SideOf(context.Look) == alignment,
        IsEnabled = HasBlocks,
        IsChoice = true,
        Keys = keys,
    };

    private static EditorAction Spacing(double lines) => new($"spacing-{lines}", $"{lines}")
    {
        Edit = tx =>
        {
            tx.Name = "Line spacing";
            tx.SetBlockState(BlockFormat.Key, format => format with { LineHeight = lines, FixedLines = null });
        },
        IsActive = context => context.Look.LineHeight == lines && context.Look.BlockLook.Block.FixedLines is null,
        IsChoice = true,
    };

    private static EditorAction List(string id, string label, ListType type, string keys) => new(id, label, id)
    {
        Edit = tx => tx.Dispatch(Lists.Toggle, type),
        IsActive = context => ListOf(context.Look.Block)?.ListType == type,
        IsEnabled = HasBlocks,
        Keys = keys,
    };

    private static EditorAction Numbering(string label, ListNumbering numbering) => new($"numbers-{numbering}", label)
    {
        Edit = tx => tx.Dispatch(Lists.InsertNumbered, numbering),
        IsEnabled = context => ListOf(context.Look.Block)?.ListType == ListType.Number,
        IsActive = context => ListOf(context.Look.Block)?.Numbering == numbering,
        IsChoice = true,
        Group = "numbering",
    };
}
