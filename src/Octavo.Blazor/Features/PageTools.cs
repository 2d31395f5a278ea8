using Octavo.Behaviors;
using Octavo.Blazor.Extending;
using Octavo.Blazor.View;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>Footnotes, breaks, drop caps, page setup, headers, footers and page counters.</summary>
public sealed class PageTools : EditorExtension
{
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    protected internal override void Contribute(EditorParts parts)
    {
        var footnote = new EditorAction("footnote", "Footnote", "footnote")
        {
            Edit = tx => tx.InsertNodes(new Footnote("").ToNode()),
            Run = context => ShowAsync(context, view => view.EditFootnote(MarkBefore(view.Editor))),
            IsEnabled = IsInBody,
            Keys = "Ctrl+Alt+F",
            IsBoundElsewhere = true,
        };
        var pageBreak = Block("page-break", "Page break", new PageBreakNode()) with
        {
            Keys = "Ctrl+Enter",
            IsBoundElsewhere = true,
        };
        var dropCap = new EditorAction("drop-cap", "Drop cap", "drop-cap")
        {
            Popup = Popup.Popover(EditorPart.Of<DropCapForm>()),
            IsEnabled = context => IsInBody(context) && context.Look.Block?.Node is ParagraphNode,
            Priority = -1,
        };
        EditorAction[] stories =
        [
            new("header", "Edit header", "header") { Run = context => ShowAsync(context, view => view.EditHeader()) },
            new("footer", "Edit footer", "footer") { Run = context => ShowAsync(context, view => view.EditFooter()) },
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
                Priority = 1,
            });
        parts.SlashMenu.AddRange(
        [
            footnote,
            pageBreak,
            Block("rule", "Horizontal line", new HorizontalRuleNode()) with { IsEnabled = null },
            new("contents", "Table of contents", "contents")
            {
                Run = context => context.EditAsync(
                    "Table of contents",
                    tx => tx.InsertAtNearestRoot(new Contents().ToNode(context.Strings["Contents"]))),
                IsEnabled = IsAtTopOfBody,
            },
            dropCap,
            .. stories,
            Field("page-number", "Page number", PageField.Number),
            Field("page-count", "Page count", PageField.Count),
        ]);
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

    private static Task ShowAsync(EditorContext context, Action<EditorView> moveCaret)
    {
        moveCaret(context.View);
        return context.FocusAsync();
    }

    private static NodeKey MarkBefore(Editor editor)
    {
        if (editor.Selection is not RangeSelection { Focus: var caret }
            || editor.Document.Find(caret.Key)?.TextBlock is not { } block)
        {
            return NodeKey.None;
        }

        var text = new BlockText(block);
        return text.LeafAt(text.OffsetOf(caret) - 1)?.Key ?? NodeKey.None;
    }

    private static bool IsInBody(EditorContext context) => context.Active == context.Editor;

    private static bool IsAtTopOfBody(EditorContext context) =>
        IsInBody(context) && context.Look.Node.Closest<TableCellNode>() is null;

    private static EditorAction Block(string id, string label, Node block) => new(id, label, id)
    {
        Edit = tx => tx.InsertAtNearestRoot(block),
        IsEnabled = IsAtTopOfBody,
    };

    private static EditorAction Field(string id, string label, PageField field) => new(id, label, "numbers")
    {
        Edit = tx => tx.InsertNodes(field.ToNode()),
        IsEnabled = context => context.View.Region is PageRegion.Header or PageRegion.Footer,
    };

    private static EditorAction Counters(string label, PageCounters places) => new($"counters-{places}", label)
    {
        Run = context => EditBodyAsync(
            context,
            "Page numbers",
            tx => tx.SetPageCounters(places, context.Strings.Format("Page {0} of {1}", PageField.Number, PageField.Count))),
        IsActive = context => context.Editor.Document.GetPageCounters() == places,
        IsChoice = true,
        Group = "counters",
    };
}
