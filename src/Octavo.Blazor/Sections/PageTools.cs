using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Footnotes, breaks, sections, drop caps, page setup, headers, footers and page counters.</summary>
public sealed class PageTools : EditorExtension
{
    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        var footnote = OfView("footnote", "Footnote", "Ctrl+Alt+F") with { IsSeldomUsed = true };
        var pageBreak = OfView("page-break", "Page break", "Ctrl+Enter");
        var dropCap = new EditorAction("drop-cap", "Drop cap", "drop-cap")
        {
            Popup = Popup.Popover(EditorPart.Of<DropCapForm>()),
            IsEnabled = context => IsInBody(context) && context.Look.Block is { } block
                && (BlockFormatting.MayHaveDropCap(block.Node)
                    || context.Editor.Selection is RangeSelection { IsCollapsed: false }),
            Priority = -1,
            IsSeldomUsed = true,
        };
        EditorAction[] stories =
        [
            Band("header", "Edit header", "Ctrl+Alt+H", view => view.EditHeader()),
            Band("footer", "Edit footer", "Ctrl+Alt+B", view => view.EditFooter()),
        ];
        EditorAction[] running =
        [
            new("show-running", "Show headers and footers")
            {
                Run = context => EditBodyAsync(
                    context,
                    "Headers and footers",
                    tx => tx.ShowHeadersAndFooters(!tx.Document.HasHeadersAndFooters())),
                IsActive = context => context.Editor.Document.HasHeadersAndFooters(),
            },
            .. stories,
            .. SectionTools.Variants,
            Counters("No page numbers", PageCounters.None),
            Counters("Page numbers in the header", PageCounters.Header),
            Counters("Page numbers in the footer", PageCounters.Footer),
            Counters("Page numbers in both", PageCounters.Both),
        ];

        parts.AddToToolbar("insert", footnote, pageBreak);
        parts.AddToToolbar(
            "page",
            dropCap,
            new("running", "Headers and footers", "footer") { Popup = Popup.Menu(_ => running), Priority = 1 },
            new("page-setup", "Page setup", "page-setup")
            {
                Popup = Popup.Dialog(EditorPart.Of<PageSetupForm>()),
                Keywords = "margins landscape orientation paper columns numbering",
                Priority = 1,
            });
        parts.SlashMenu.AddRange(
        [
            footnote,
            OfView("endnote", "Endnote", "Ctrl+Alt+D") with { Icon = "footnote" },
            pageBreak,
            new("column-break", "Column break", "page-break")
            {
                Edit = tx => tx.InsertAtNearestRoot(PageBreakNode.OfColumn()),
                IsEnabled = IsAtTopOfBody,
            },
            .. SectionTools.Breaks,
            new("rule", "Horizontal line", "rule")
            {
                Edit = tx => tx.InsertAtNearestRoot(new HorizontalRuleNode()),
                IsEnabled = ParagraphTools.HasBlocks,
                Keywords = "rule divider border",
            },
            new("contents", "Table of contents", "contents")
            {
                Run = context => context.EditAsync(
                    "Table of contents",
                    tx => tx.InsertAtNearestRoot(new Contents().ToNode(context.Strings["Contents"]))),
                IsEnabled = IsAtTopOfBody,
                Keywords = "toc index",
            },
            dropCap,
            .. stories,
            Field("page-number", "Page number", PageField.Number),
            Field("page-count", "Page count", PageField.Count),
        ]);
        parts.Commands.Add(SectionTools.Remove);
        parts.ContextMenu.Add(new("contents-depth", "Levels in the contents", "contents")
        {
            Popup = Popup.Menu(_ => Enumerable.Range(1, 6).Select(Depth)),
            IsEnabled = context => ContentsAt(context) is { Sequence: null },
            Group = "contents",
        });
    }

    /// <summary>Changes the main document, also while the caret is in a header or a note.</summary>
    internal static Task EditBodyAsync(EditorContext context, string name, Action<Transaction> edit)
    {
        context.Editor.Update(tx =>
        {
            tx.Name = name;
            edit(tx);
        });
        return context.FocusAsync();
    }

    private static EditorAction Band(string id, string label, string keys, Action<EditorView> go) => new(id, label, id)
    {
        Run = context => context.RunAsync(_ => go(context.View)),
        Keys = keys,
    };

    internal static Contents? ContentsAt(EditorContext context) => context.Look.Block?.Node.State.Get(Contents.Key);

    private static EditorAction Depth(int depth) => new($"contents-{depth}", $"{depth}")
    {
        Edit = tx =>
        {
            tx.Name = "Levels in the contents";
            tx.SetBlockState(Contents.Key, contents => contents is null ? null : contents with { Depth = depth });
        },
        IsActive = context => ContentsAt(context)?.Depth == depth,
        IsChoice = true,
    };

    private static bool IsInBody(EditorContext context) => context.View.IsInBody;

    internal static bool IsAtTopOfBody(EditorContext context) =>
        IsInBody(context) && context.Look.Node.Closest<TableCellNode>() is null;

    /// <summary>An action that does what one of the view's own shortcuts does in the body.</summary>
    private static EditorAction OfView(string id, string label, string keys) => new(id, label, id)
    {
        Run = context => context.RunAsync(_ => context.View.Bridge.Input.Keys.RunOwn(KeyChord.Normalize(keys))),
        IsEnabled = IsInBody,
        Keys = keys,
        IsBoundElsewhere = true,
    };

    private static EditorAction Field(string id, string label, PageField field) => new(id, label, "numbers")
    {
        Run = context =>
        {
            if (context.View.Region is PageRegion.Header or PageRegion.Footer)
            {
                return context.EditAsync(label, tx => tx.InsertNodes(field.ToNode()));
            }

            context.View.EditFooter();
            return context.View.Region == PageRegion.Footer
                ? context.EditAsync(label, tx => AddToFooter(tx, field))
                : context.FocusAsync();
        },
    };

    /// <summary>Gives the field a line of its own on the right, unless the footer has the field already.</summary>
    private static void AddToFooter(Transaction tx, PageField field)
    {
        if (tx.Root.Node.EveryNode().Any(node => node.State.Get(PageField.Key) == field))
        {
            return;
        }

        var line = tx.Root.LastChild is { Node: ParagraphNode, Length: 0 } empty
            ? empty
            : tx.Root.Append(new ParagraphNode());
        line.Set<ParagraphNode>(paragraph => paragraph with { Alignment = Alignment.Right });
        tx.Select(line.Append(field.ToNode()).End);
    }

    private static EditorAction Counters(string label, PageCounters places) => new($"counters-{places}", label)
    {
        Run = context => EditBodyAsync(
            context,
            "Page numbers",
            tx => tx.SetPageCounters(
                places, context.Strings.Format("Page {0} of {1}", PageField.Number, PageField.Count))),
        IsActive = context => context.Editor.Document.GetPageCounters() == places,
        IsChoice = true,
        Group = "counters",
    };
}
