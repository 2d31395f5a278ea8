using Octavo.Formatting;
using Octavo.Layout.Floats;
using Octavo.Layout.Flow;
using Octavo.Layout.Styling;
using Octavo.Layout.Tables;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>
/// Lowers the nodes of one document to boxes as flow reaches them. A paragraph's box, and so its lines, are kept for
/// as long as its nodes are the same objects and its tokens show the same.
/// </summary>
internal sealed class BlockLowering(ParagraphLowering lowering) : ICellContent, IFloatSource
{
    private readonly ListCounter _lists = new();
    private readonly Dictionary<int, CachedParagraph> _paragraphs = [];
    private readonly Dictionary<int, TablePlan> _tables = [];
    private readonly Dictionary<int, CachedCell> _cells = [];
    private readonly HashSet<int> _visited = [];
    private (RootNode Root, int End, Inherited Defaults, Box Box) _body;

    public int ParagraphsLowered { get; private set; }

    public int FloatsSeen { get; private set; }

    public FloatingBlocks Floats { get; } = new();

    /// <summary>
    /// The last node, in document order, that flow has looked at since <see cref="Begin"/>. A row stands for all that
    /// is in it.
    /// </summary>
    public NodeKey Reach { get; private set; }

    public Tokens Tokens { get; set; } = new(null, "", 0);

    /// <summary>Starts the making of a page.</summary>
    public void Begin(RootNode root, Tokens tokens)
    {
        _visited.Clear();
        Floats.BeginPage();
        (Reach, Tokens) = (root.Key, tokens);
    }

    /// <summary>The box of the root's children as far as <paramref name="end"/>.</summary>
    public Box BoxOf(RootNode root, int end, Inherited defaults)
    {
        if (!ReferenceEquals(_body.Root, root) || _body.End != end || !ReferenceEquals(_body.Defaults, defaults))
        {
            _body = (root, end, defaults, Container(root, end, defaults, inCell: false));
        }

        return _body.Box;
    }

    public Box BoxOf(NodeList cells, int index, Inherited inherited)
    {
        var cell = (ElementNode)cells[index];
        var key = cell.Key.Value;
        _visited.Add(key);
        if (cell.Children.Count == 0 || cell.Children[0].IsInline)
        {
            return new EnclosingBox(Lower(cells, index, inherited, inCell: true), this);
        }

        if (!_cells.TryGetValue(key, out var kept) || !ReferenceEquals(kept.Cell, cell) || kept.Parent != inherited)
        {
            _cells[key] = kept = KeepCell(cells, index, inherited);
        }

        return kept.Box;
    }

    public Extent Measure(NodeList cells, int index, Inherited inherited)
    {
        var shown = Tokens;
        Tokens = Tokens.ForMeasuring(shown.Landmarks, shown.Facts);
        Tokens.InStory = shown.InStory;
        var extent = ExtentOf(cells, index, inherited);
        Tokens = shown;
        return extent;
    }

    /// <summary>The rows of a table that are set differently in its next version; null when all may be.</summary>
    public (int Start, int End)? RowsChanged(TableNode old, TableNode now) =>
        _tables.TryGetValue(old.Key.Value, out var plan) && ReferenceEquals(plan.Table, old)
        && PlanOf(now, plan.Parent) is { } later
            ? plan.RowsChangedIn(later)
            : null;

    /// <summary>Flow goes back only over what it has seen, so first visits come in document order.</summary>
    public void Visit(Node node, bool inCell = false)
    {
        if (_visited.Add(node.Key.Value) && !inCell)
        {
            Reach = node.Key;
        }
    }

    public void Forget(NodeKey key)
    {
        _paragraphs.Remove(key.Value);
        _tables.Remove(key.Value);
        _cells.Remove(key.Value);
    }

    public void ForgetTables() => _tables.Clear();

    /// <summary>Drops what the last page did not look at.</summary>
    public void ForgetUnvisited()
    {
        foreach (var key in _paragraphs.Keys.Concat(_tables.Keys).Concat(_cells.Keys))
        {
            if (!_visited.Contains(key))
            {
                Forget(new NodeKey(key));
            }
        }

        // A table is measured whole, and every later page would walk the room that its cells took.
        _paragraphs.TrimExcess(Math.Max(_paragraphs.Count * 2, 256));
    }

    private static Box Framed(Box box, BlockStyle style) => ReferenceEquals(style.Frame, Frame.None)
        ? box
        : new FramedBox(box, style.Frame, style.Inherited.Direction == Direction.RightToLeft);

    private CachedCell KeepCell(NodeList cells, int index, Inherited parent)
    {
        var cell = (ElementNode)cells[index];
        var box = new EnclosingBox(Lower(cells, index, parent, inCell: true), this);
        return new CachedCell(cell, parent, new KeptBox(box, () => cell.Children.All(IsSteady)));

        bool IsSteady(Node block) =>
            _paragraphs.TryGetValue(block.Key.Value, out var text) && ReferenceEquals(text.Leaf[0], block)
            && block.State.Get(Placement.Key) is null
            && text.Plain?.Rules.SpaceNeeded == Length.Zero
            && (parent.Word is null || text.Plain.Rules is { SpaceBefore.Emu: 0, SpaceAfter.Emu: 0 });
    }

    private Box Container(ElementNode element, int end, Inherited parent, bool inCell)
    {
        var style = BlockStyle.Of(element, parent);
        Box box = element is TableNode table && PlanOf(table, parent) is { } plan
            ? new TableBox(style.Rules, plan, this, row => Visit(row, inCell))
            : new StackBox(
                style.Rules,
                end,
                index => Child(element.Children, index, _lists.ForChild(element, index, style.Inherited), inCell))
            {
                KeepsOuterSpace = parent.Word is not null
                    && (element is TableCellNode || (element is RootNode && Tokens.InStory is not null)),
            };
        return Framed(box, style);
    }

    private TablePlan? PlanOf(TableNode table, Inherited parent) =>
        TablePlan.Of(table, parent, this, _tables.GetValueOrDefault(table.Key.Value)) is { } plan
            ? _tables[table.Key.Value] = plan
            : null;

    private Box? Child(NodeList children, int index, Inherited parent, bool inCell) =>
        children[index] is ElementNode { State.IsEmpty: false, IsInline: false } block
        && block.State.Get(Placement.Key) is { } placement
            ? Floating(children, index, placement, parent, inCell)
            : InFlow(children, index, parent, inCell);

    private Box Floating(NodeList children, int index, Placement placement, Inherited parent, bool inCell)
    {
        FloatsSeen++;
        if (children[index] is not TableNode table || PlanOf(table, parent) is not { } plan)
        {
            return Floats.Frame(
                children,
                index,
                place => InFlow(children, place, parent, inCell)!,
                place => Measure(children, place, parent).Max);
        }

        Visit(table, inCell);
        return Floats.Table(table, placement, Lower(children, index, parent, inCell), plan);
    }

    private Box? InFlow(NodeList children, int index, Inherited parent, bool inCell)
    {
        var node = children[index];
        if (_paragraphs.TryGetValue(node.Key.Value, out var known) && known.Plain is { } plain
            && ReferenceEquals(known.Leaf[0], node) && known.Parent == parent)
        {
            Visit(node, inCell);
            return plain;
        }

        if (!BlockTree.StartsBox(children, index))
        {
            return null;
        }

        Visit(node, inCell);
        var box = Lower(children, index, parent, inCell);
        if (node.IsInline)
        {
            return box;
        }

        var isPlain = _paragraphs.TryGetValue(node.Key.Value, out var text)
            && text.Box == box && text.Shown.Length + text.Paragraph.Pictures.Length == 0
            && (text.Parent.Marker?.Level is null || node is ListItemNode);
        box = new NodeBox(node, box, isPlain ? BlockTraits.PlainText : BlockTraits.None);
        if (node is ElementNode && node.State.Get(Contents.Key) is { } contents)
        {
            return Tokens.EntriesOf(contents) is { } entries
                ? new ContentsBox(box, contents, entries, lowering, parent)
                : box;
        }

        return isPlain ? text!.Plain = new KeptBox(box) : box;
    }

    private Box Lower(NodeList children, int index, Inherited parent, bool inCell) => children[index] switch
    {
        ElementNode element when BlockTree.IsContainer(element) =>
            Container(element, element.Children.Count, parent, inCell),
        PageBreakNode => new MarkerBox(endsPage: Tokens.Landmarks is not null),
        HorizontalRuleNode rule => lowering.Rule(rule, parent),
        DecoratorNode node when !BlockTree.HasLines(node) =>
            new MarkerBox(false, ParagraphPiece.NotDrawn(node), Length.FromPixels(node.BlockHeight)),
        _ => Paragraph(BlockTree.LeafAt(children, index), parent).Box,
    };

    private Extent ExtentOf(NodeList children, int index, Inherited parent)
    {
        var node = children[index];
        var style = node.IsInline ? null : BlockStyle.Of(node, parent);
        Extent extent = default;
        if (node is TableNode { Children.Count: > 0 } table && PlanOf(table, parent) is { } plan)
        {
            extent = plan.Extent;
        }
        else if (node is ElementNode element && BlockTree.IsContainer(element))
        {
            for (var child = 0; child < element.Children.Count; child++)
            {
                extent = BlockTree.StartsBox(element.Children, child)
                    ? extent.Union(ExtentOf(element.Children, child, _lists.ForChild(element, child, style!.Inherited)))
                    : extent;
            }
        }
        else if (BlockTree.HasLines(node))
        {
            var (min, max) = Paragraph(BlockTree.LeafAt(children, index), parent).Paragraph.ContentWidths;
            extent = new Extent(min, max);
        }

        // In Word the indent of an empty paragraph does not widen its column.
        return style is null || (parent.Word is not null && extent.Max == Length.Zero)
            ? extent
            : extent.Plus(style.Frame.Indent + (style.Frame.PaddingAcross * 2));
    }

    private CachedParagraph Paragraph(Node[] leaf, Inherited parent)
    {
        if (parent.Styles.NumberOf(leaf[0]) is { } number)
        {
            var text = Tokens.MarkerOf(leaf[0].Key);
            var marker = ListMarker.Of((ElementNode)leaf[0], number, parent.Styles.SchemeOf(number), text);
            parent = parent with { Marker = marker };
        }

        if (_paragraphs.TryGetValue(leaf[0].Key.Value, out var cached) && cached.IsFor(leaf, parent, Tokens))
        {
            FloatsSeen += cached.Paragraph.Pictures.Length;
            return cached;
        }

        ParagraphsLowered++;
        var (paragraph, box) = lowering.Lower(leaf, parent, cached?.Paragraph, Tokens.TextOf, Tokens.Facts?.InCycles);
        FloatsSeen += paragraph.Pictures.Length;
        (TextNode, string?)[] shown =
        [
            .. paragraph.Source.Spans.Where(span => span.Node is TextNode text && Tokens.IsComputed(text))
                .Select(span => ((TextNode)span.Node, Tokens.TextOf((TextNode)span.Node))),
        ];
        return _paragraphs[leaf[0].Key.Value] = new CachedParagraph(leaf, parent, shown, paragraph, box);
    }

    private sealed record CachedCell(Node Cell, Inherited Parent, Box Box);

    private sealed record CachedParagraph(
        Node[] Leaf, Inherited Parent, (TextNode Token, string? Text)[] Shown, ParagraphBox Paragraph, Box Box)
    {
        // Text that follows from the landmarks alone need not be checked on each page of a long paragraph.
        private Landmarks? _followsFrom;
        private bool _hasMark;

        /// <summary>The whole of a block's box, if it shows the same on every page.</summary>
        public Box? Plain { get; set; }

        public bool IsFor(Node[] leaf, Inherited parent, Tokens tokens) =>
            Leaf.AsSpan().SequenceEqual(leaf, ReferenceEqualityComparer.Instance)
            && Parent == parent
            && (Shown.Length == 0 || ShowsTheSame(tokens));

        private bool ShowsTheSame(Tokens tokens)
        {
            if (_followsFrom is not null && _followsFrom == tokens.Landmarks)
            {
                tokens.SawMark |= _hasMark;
                return true;
            }

            var asked = tokens.Questions;
            var isSame = Array.TrueForAll(Shown, shown => tokens.TextOf(shown.Token) == shown.Text);
            _followsFrom = isSame && asked == tokens.Questions && tokens.Lookups is not null ? tokens.Landmarks : null;
            _hasMark = Array.Exists(Shown, shown => shown.Token.State.Get(Footnote.Key) is not null);
            return isSame;
        }
    }
}
