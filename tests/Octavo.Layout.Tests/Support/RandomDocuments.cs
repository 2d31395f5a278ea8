namespace Octavo.Layout.Tests.Support;

/// <summary>Seeded documents that use every kind of block and rule, and seeded edits to them.</summary>
internal sealed class RandomDocuments(int seed)
{
    private static readonly string[] Words =
    [
        "a", "to", "the", "fish", "whale", "office", "sea-going", "hy\u00ADphen", "Nantucket,", "e\u0301te\u0301",
        "(12.5)", "שלום", "עולם", "مرحبا", "👩‍👩‍👧", "averyveryverylongwordthatfitsnowhere",
        "\t", "\n", " ", "never—mind",
    ];

    private readonly Random _random = new(seed);

    public int Next(int from, int to) => _random.Next(from, to);

    public LayoutOptions Options() => Grid.Options(Next(6, 30), Next(2, 14), Next(0, 3) / 2.0);

    public Document Document(int blocks) => Doc(Many(blocks, () => Block(depth: 0)));

    public Point Point(Document document)
    {
        var nodes = Descendants(document.Find(document.Root.Key)!).Where(at => at.Node is TextNode or ElementNode);
        var node = nodes.ElementAt(Next(0, nodes.Count()));
        return new Point(node.Key, Next(0, node.Length + 1));
    }

    public void Edit(Transaction transaction)
    {
        var nodes = Descendants(transaction.Root).ToArray();
        var node = nodes[Next(0, nodes.Length)];
        switch (node.Node, Next(0, 5))
        {
            case (RootNode, _):
                node.Splice(Next(0, node.Length + 1), 0, Block(depth: 0));
                break;
            case (TextNode { IsSimple: true, Text: var text }, < 4):
                var offset = Next(0, text.Length + 1);
                node.SpliceText(offset, Next(0, text.Length - offset + 1), Text(Next(0, 6)));
                break;
            case (ListNode, < 3):
                node.Splice(Next(0, node.Length + 1), 0, Item(depth: 2));
                break;
            case (ListItemNode, < 3):
                node.Splice(Next(0, node.Length + 1), 0, Next(0, 2) == 0 ? Text(3) : Ul(Item(depth: 2)));
                break;
            case (ElementNode { IsInline: false }, 3):
                node.SetState(BlockFormat.Key, Format());
                break;
            case (ParagraphNode or HeadingNode, < 2):
                node.InsertBefore(Block(depth: 1));
                break;
            case (ParagraphNode or HeadingNode, 2):
                node.InsertAfter(Block(depth: 1));
                break;
            default:
                node.Remove();
                break;
        }
    }

    private static IEnumerable<NodeRef> Descendants(NodeRef node) =>
        node.Children.SelectMany(Descendants).Prepend(node);

    private Node[] Many(int most, Func<Node> make) => [.. Enumerable.Range(0, Next(1, most + 1)).Select(_ => make())];

    private string Text(int words) => string.Concat(
        Enumerable.Range(0, words).Select(_ => Words[Next(0, Words.Length)] + (Next(0, 8) > 0 ? " " : "")));

    private Node Inline() => Next(0, 10) switch
    {
        0 => Br,
        1 => Bold(Text(2)),
        2 => Link("https://example.com", Text(2)),
        3 => Styled(Text(1), $"font-size: {Next(5, 25)}pt"),
        _ => Text(Next(1, 12)),
    };

    private BlockFormat Format() =>
        new() { KeepWithNext = Next(0, 2) == 0, KeepTogether = Next(0, 3) == 0 };

    private ListItemNode Item(int depth) =>
        depth < 2 && Next(0, 4) == 0 ? Li(Ul(Many(3, () => Item(depth + 1)))) : Li(Many(2, Inline));

    private Node Block(int depth)
    {
        Node block = Next(0, depth < 2 ? 14 : 11) switch
        {
            0 or 1 => H(Next(1, 7), Text(2)),
            2 => P(),
            3 => Quote(Many(2, Inline)),
            4 => Code(Text(6)),
            5 => Next(0, 2) == 0 ? Hr : new PageBreakNode(),
            11 => Ul(Many(8, () => Item(depth))),
            12 => Table(Many(3, () => Row(Many(2, () => Cell(Many(2, () => Block(depth + 1))))))),
            13 => Quote(Many(5, () => Block(depth + 1))) with { HoldsBlocks = true },
            _ => P(Many(3, Inline)) with { Alignment = (Alignment)Next(0, 7), Indent = Next(0, 6) / 5 },
        };
        return Next(0, 5) == 0 ? block.With(Format()).StartingAPage(Next(0, 6) == 0) : block;
    }
}
