using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>
/// Designing templates. What is typed or pasted between double braces becomes a variable, directive, field or anchor.
/// It holds the definitions of one editor, so each needs its own.
/// </summary>
public sealed class Variables : Extension
{
    private Editor _editor = null!;

    /// <summary>Raised when <see cref="Definitions"/> is replaced.</summary>
    public event Action? DefinitionsChanged;

    /// <summary>Inserts a variable in the format of the caret.</summary>
    public static Command<Variable> Insert { get; } = new("Insert variable") { IsTyping = true };

    /// <summary>Makes the selected text an optional segment, or the segment at the selection ordinary text.</summary>
    public static Command ToggleOptional { get; } = new("Optional segment");

    /// <summary>Puts a directive and its end around the selected text, blocks or rows.</summary>
    public static Command<Directive> Enclose { get; } = new("Insert directive");

    /// <summary>The host's definitions, which may be replaced at any time.</summary>
    public IReadOnlyList<VariableDefinition> Definitions
    {
        get;
        set
        {
            field = value;
            DefinitionsChanged?.Invoke();
        }
    } = [];

    /// <summary>The host's definitions, and then the document's own.</summary>
    public IReadOnlyList<VariableDefinition> Available =>
        [.. Definitions.Concat(_editor.Document.Root.State.Get(VariableDefinition.Key)).DistinctBy(each => each.Name)];

    protected internal override bool HoldsState => true;

    protected internal override IEnumerable<Extension> Dependencies => [new Fields(), new Anchors()];

    /// <summary>The keys that a document's variables and directives name, in order and each once.</summary>
    public static IReadOnlyList<string> NamesIn(Document document) =>
    [
        .. NestedDocuments.EveryNode(Placeholders.Recognize(document).Root)
            .Select(node => node.State.Get(Variable.Key)?.Name ?? node.State.Get(Directive.Key)?.Name)
            .OfType<string>()
            .Distinct(),
    ];

    protected internal override void Register(Editor editor)
    {
        _editor = editor;
        editor.Provide(Insert, (tx, variable) => tx.InsertNodes(InCaretLook(tx, variable.ToNode())));
        editor.Provide(ToggleOptional, Toggle);
        editor.Handle(Enclose, EncloseSelection, CommandPriority.Editor);
        editor.TransformTextBlocks(Recognize);
    }

    private static Node InCaretLook(Transaction tx, Node node) =>
        Placeholders.InLookOf(node, new TextNode("", tx.Range?.Format ?? default) { Style = tx.Range?.Style ?? "" });

    private static void Recognize(NodeRef block)
    {
        if (block.Node is CodeNode || !block.TextContent.Contains("}}", StringComparison.Ordinal))
        {
            return;
        }

        // From the end, so that the offsets of the others hold.
        var (tx, text) = (block.Transaction, new BlockText(block));
        var masked = text.Masked(leaf => Placeholders.TakesPart(leaf.Node) && !leaf.IsLocked());
        foreach (var (start, end, inLookOf) in Placeholders.Find(masked).Reverse())
        {
            var (from, to) = (text.PointAt(start, leansBack: false), text.PointAt(end, leansBack: true));
            if (text.LeafAt(start + 2)?.Node is not TextNode look || tx.Get(from.Key).Parent != tx.Get(to.Key).Parent)
            {
                continue;
            }

            var hasCaret = tx.Range is { IsCollapsed: true, Focus: var caret }
                && tx.BlockAt(caret) == block
                && text.OffsetOf(caret) > start
                && text.OffsetOf(caret) <= end;
            var after = tx.Track(tx.CutText(to));
            var before = tx.CutText(from);
            var token = tx.Get(before.Key).Splice(before.Offset, after().Offset - before.Offset, inLookOf(look))[0];
            if (hasCaret)
            {
                tx.MoveCaret(token.End);
            }

            text = new BlockText(block);
        }
    }

    private static void Toggle(Transaction tx)
    {
        var segments = tx.SelectedNodes()
            .Select(node => node.Closest(each => each.Node.State.Get(OptionalSegment.Key)))
            .OfType<NodeRef>()
            .Distinct()
            .ToList();
        segments.ForEach(segment => segment.Unwrap());
        if (segments.Count == 0 && tx.Range is { IsCollapsed: false })
        {
            tx.WrapSelectedText(OptionalSegment.Create());
        }
    }

    private static bool EncloseSelection(Transaction tx, Directive directive)
    {
        var (start, end) = tx.Selection switch
        {
            RangeSelection range => tx.Ends(range),
            TableSelection cells => (cells.GetCells(tx.Root)[0].Start, cells.GetCells(tx.Root)[^1].End),
            _ => default((Point, Point)),
        };
        if (!directive.Opens || start == default)
        {
            return false;
        }

        // At a caret, a repeat means the row, and anything else the block.
        if (start == end)
        {
            var around = (directive.Kind == DirectiveKind.Each ? tx.Get(start.Key).Closest<TableRowNode>() : null)
                ?? tx.BlockAt(tx.EnsureBlock(start))!;
            (start, end) = (around.Start, around.End);
        }

        var first = tx.Track(start);
        tx.MoveCaret(end);
        tx.InsertInlines([new Directive(directive.Kind).ToNode()]);
        tx.MoveCaret(first());
        tx.InsertInlines([directive.ToNode()]);
        return true;
    }
}
