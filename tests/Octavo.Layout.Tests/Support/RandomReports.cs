namespace Octavo.Layout.Tests.Support;

/// <summary>
/// Seeded documents, and edits, that add tables, sections, headers, notes and contents to random blocks.
/// </summary>
internal sealed class RandomReports(int seed)
{
    private readonly RandomDocuments _random = new(seed);

    /// <summary>Whether pictures, text boxes, tables and frames float too.</summary>
    public bool HasFloats { get; init; }

    public int Next(int from, int to) => _random.Next(from, to);

    public Point Point(Document document) => _random.Point(document);

    public LayoutOptions Options() => Grid.Options(Next(12, 50), Next(3, 24), Next(0, 3) / 2.0);

    public Document Document(int blocks) => Doc(Many(blocks, TopLevel)).WithHeader(Running()).WithFooter(Running());

    public void Edit(Transaction transaction)
    {
        var nodes = Descendants(transaction.Root).ToArray();
        var node = nodes[Next(0, nodes.Length)];
        switch (node.Node, Next(0, 8))
        {
            case (_, 0):
                transaction.Root.Splice(Next(0, transaction.Root.Length + 1), 0, TopLevel());
                break;
            case (RootNode, _):
                node.SetState(Next(0, 2) == 0 ? RunningContent.HeaderKey : RunningContent.FooterKey, Running());
                break;
            case (ImageNode, < 6) when HasFloats:
                node.SetState(Placement.Key, Next(0, 5) == 0 ? null : Place());
                break;
            case (TableRowNode, < 5):
                node.InsertAfter(Row(Many(3, () => Cell(depth: 2, spans: Next(0, 4) == 0))));
                break;
            case (TableCellNode cell, < 4):
                node.Set(cell with { RowSpan = Next(1, 3), Header = (CellHeader)Next(0, 2) });
                break;
            case (TextNode, < 6) when node.Node.State.Get(Footnote.Key) is not null:
                node.SetState(Footnote.Key, new Footnote(Story(4)));
                break;
            case (TextNode, 1):
                node.InsertAfter(Token());
                break;
            case (TextNode { IsSimple: true }, < 6):
                node.SpliceText(0, 0, Words(Next(1, 3)));
                break;
            case (not TextNode, 6) when node.Depth == 1:
                node.SetState(SectionBreak.Key, Next(0, 2) == 0 ? null : Section());
                break;
            default:
                _random.Edit(transaction);
                break;
        }
    }

    /// <summary>Types in a header, a footer or a note, if there is one.</summary>
    public void EditStory(Transaction transaction)
    {
        var texts = transaction.Root.AndStories().Skip(1).SelectMany(Descendants)
            .Where(node => node.Node is TextNode { IsSimple: true })
            .ToArray();
        texts.ElementAtOrDefault(Next(0, Math.Max(1, texts.Length)))?.SpliceText(0, 0, Words(Next(1, 6)));
    }

    private static IEnumerable<NodeRef> Descendants(NodeRef node) =>
        node.Children.SelectMany(Descendants).Prepend(node);

    private Node[] Many(int most, Func<Node> make) => [.. Enumerable.Range(0, Next(1, most + 1)).Select(_ => make())];

    private string Words(int count) =>
        string.Concat(Enumerable.Range(0, count).Select(_ => new string((char)('a' + Next(0, 26)), Next(1, 7)) + " "));

    private Placement Place() => new((TextWrap)Next(0, 4))
    {
        Across = Position(),
        Down = Position(),
        Side = (WrapSide)Next(0, 4),
        Distance = new(Grid.Cell * Next(0, 2)),
        Outline = [new(0.5, 0), new(1, 1), new(0, 0.7)],
        IsBehindText = Next(0, 4) == 0,
        AvoidsOthers = Next(0, 3) == 0,
        LeavesCell = Next(0, 4) == 0,
    };

    private FloatPosition Position() => new(
        Next(0, 2) == 0 ? FloatBase.Text : (FloatBase)Next(0, 8),
        Grid.Cell * Next(-3, 12),
        Next(0, 2) == 0 ? FloatAlignment.None : (FloatAlignment)Next(0, 6));

    /// <summary>Some are larger than any page.</summary>
    private ImageNode Floating()
    {
        var most = Next(0, 8) == 0 ? 1200 : 150;
        var box = new TextBox(Doc(P(Words(Next(1, 9)), PageField.Number.ToNode()))) { FitsText = Next(0, 2) == 0 };
        return new ImageNode("missing.png") { Width = Next(10, most), Height = Next(10, most) }
            .With(Placement.Key, Place())
            .With(TextBox.Key, Next(0, 3) == 0 ? [box] : []);
    }

    private Document Story(int most) =>
        Doc(Many(2, () => Next(0, 8) == 0 ? Table(depth: 2) : P(Words(Next(1, most * 4)))));

    private Node Token() => Next(0, 8) == 0 ? PageField.Number.ToNode() : new Footnote(Story(Next(1, 6))).ToNode();

    private RunningContent? Running() => Next(0, 2) == 0 ? null
        : RunningContent.FromText(Words(Next(0, 9)) + "{page} of {pages}") with
        {
            First = Next(0, 2) == 0 ? null : Doc(HasFloats ? P(Floating(), Words(3)) : P(Words(Next(0, 30)))),
            Even = Next(0, 2) == 0 ? null : Doc(P(Words(Next(0, 30)))),
        };

    private SectionBreak Section() => new()
    {
        Page = new()
        {
            Columns = Next(1, 3),
            ColumnGap = Grid.Cell,
            FirstNumber = Next(0, 3) == 0 ? Next(1, 12) : null,
            ColumnWidths = Next(0, 2) == 0 ? [new(Grid.Cell * 6, Grid.Cell), new(Grid.Cell * 9, default)] : null,
            HasColumnRules = Next(0, 2) == 0,
            HeaderDistance = Next(0, 3) == 0 ? Grid.Cell * Next(0, 12) : null,
            Gutter = Grid.Cell * Next(0, 2),
            MirrorsMargins = Next(0, 2) == 0,
            VerticalAlignment = (PageAlignment)Next(0, 3),
            LineNumbers = new(Next(0, 3)) { Restart = (LineRestart)Next(0, 3) },
        },
        Header = Running(),
        IsContinuous = Next(0, 2) == 0,
        StartsOn = (PageParity)Next(0, 3),
    };

    private Node TopLevel()
    {
        var block = Next(0, 25) == 0 ? new Contents().ToNode("Contents")
            : Next(0, 20) == 0 ? PageBreakNode.OfColumn()
            : Block(depth: 0);
        return Next(0, 8) == 0 ? block.With(Section()) : block;
    }

    private Node Block(int depth) => (HasFloats ? Next(0, 12) : -1) switch
    {
        0 or 1 or 2 => P(Words(Next(0, 12)), Floating(), Words(Next(0, 12))),
        3 => P(Words(Next(1, 12))).With(Placement.Key, Place()),
        4 when depth == 0 => Table(depth: 2).With(Placement.Key, Place()),
        _ => InFlow(depth),
    };

    private Node InFlow(int depth) => Next(0, 10) switch
    {
        < 2 when depth < 2 && (depth == 0 || Next(0, 4) == 0) => Table(depth),
        2 => P(Words(Next(1, 9)), Token(), Words(Next(0, 9))),
        3 or 4 when depth < 2 => _random.Document(1).Root.Children[0],
        5 => Next(0, 3) switch
        {
            0 => P(Words(Next(1, 20))).With(DropCap.Key, new DropCap()),
            1 => P(Words(1), new ImageNode("missing.png") { Width = Next(10, 400), Height = Next(10, 400) }),
            _ => P(Words(9), ". ", Words(9))
                .With(new BlockFormat { BreakPreference = new(BreakBoundary.Sentence), SpaceNeeded = Grid.Cell * 3 }),
        },
        _ => P(Words(Next(1, depth == 0 ? 30 : 6))),
    };

    private TableCellNode Cell(int depth, bool spans) => new(Many(2, () => depth > 2 ? P(Words(2)) : Block(depth)))
    {
        RowSpan = spans && Next(0, 5) == 0 ? Next(2, 5) : 1,
        ColumnSpan = spans && Next(0, 5) == 0 ? 2 : 1,
        VerticalAlignment = (VerticalAlignment)Next(0, 3),
    };

    private TableNode Table(int depth)
    {
        var spans = Next(0, 2) == 0;
        var rows = Many(depth == 0 ? 8 : 2, () => Row(Many(3, () => Cell(depth + 1, spans))));
        return new TableNode(Next(0, 2) == 0 ? rows : [Sheet.Head("h", "i"), .. rows])
        {
            HasRowStriping = Next(0, 2) == 0,
            Direction = Next(0, 5) == 0 ? Direction.RightToLeft : Direction.Auto,
            ColumnWidths = Next(0, 3) == 0 ? [Next(40, 200), Next(40, 200), Next(40, 200)] : null,
        };
    }
}
