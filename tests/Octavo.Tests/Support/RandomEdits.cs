using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Tests.Support;

/// <summary>Seeded documents, selections and edits.</summary>
internal sealed class RandomEdits(int seed)
{
    private static readonly string[] Words =
        ["amber ", "a", "Go ", "well-kept", "🙂", "👩‍👩‍👧", "cafe\u0301", "שלום ", "日本語", " "];

    private readonly Random _random = new(seed);

    public Document Document() => Doc(Some(4, Block));

    /// <summary>The same with a header, and with sections and notes here and there.</summary>
    public Document DocumentWithStories()
    {
        Node Note() => new Footnote(Document()).ToNode();
        Node WithStories(Node block) => (block, _random.Next(3)) switch
        {
            (ElementNode { IsTextBlock: true } text and not CodeNode, 0) =>
                text with { Children = [.. text.Children, Note()] },
            (_, 1) => block.With(new SectionBreak { Footer = new(Document()) }),
            _ => block,
        };

        return Doc([.. Some(4, Block).Select(WithStories)]).WithHeader(new(Document()) { First = Doc(P(Run())) });
    }

    /// <summary>Selects anywhere that a point can be, between blocks and across tables too.</summary>
    public void Select(Transaction tx)
    {
        var stories = tx.Root.AndStories().ToArray();
        var root = stories.Length > 1 && _random.Next(2) == 0 ? Pick(stories) : tx.Root;
        var nodes = Edits.All(root).Where(node => node.Root == root).ToList();
        var decorators = nodes.Where(node => node.Node is DecoratorNode).ToArray();
        var cells = nodes
            .FirstOrDefault(node => node.Node is TableNode)?.Children.SelectMany(row => row.Children)
            .ToArray();
        if (_random.Next(5) == 0 && (cells?.Length > 0 || decorators.Length > 0))
        {
            tx.Selection = cells?.Length > 0
                ? new TableSelection(Pick(cells).Key, Pick(cells).Key)
                : new NodeSelection([Pick(decorators).Key]);
            return;
        }

        var points = Edits.Points(root)
            .Where(point => tx.Get(point.Key).Root == root)
            .Where(point => tx.Get(point.Key).Node is not TextNode text || IsBoundary(text.Text, point.Offset))
            .ToArray();
        var anchor = Pick(points);
        tx.Select(anchor, _random.Next(2) == 0 ? anchor : Pick(points));
    }

    public Action<Transaction> Edit() => Pick<Action<Transaction>>(
        tx => tx.Dispatch(Commands.InsertText, Pick(Words)),
        tx => tx.Dispatch(Commands.InsertText, "a\tb\nc"),
        tx => tx.Dispatch(Commands.InsertParagraph),
        tx => tx.Dispatch(Commands.InsertLineBreak),
        tx => tx.Dispatch(Commands.Backspace),
        tx => tx.Dispatch(Commands.DeleteBackward, Pick(Enum.GetValues<TextUnit>())),
        tx => tx.Dispatch(Commands.DeleteForward, Pick(Enum.GetValues<TextUnit>())),
        tx => tx.Dispatch(Commands.ToggleFormat, Pick(Enum.GetValues<TextFormat>())),
        tx => tx.PatchStyle("color", Pick("red", null)),
        tx => tx.Dispatch(Commands.InsertText, Pick("www.x.org ", "#tag", "# ", "- ", "**a**")),
        tx => tx.Dispatch(Commands.SetBlockType, Pick<ElementNode>(P(), H(3), Quote(), Code())),
        tx => tx.Dispatch(Commands.Align, Alignment.Center),
        tx => tx.Dispatch(Pick(Commands.Indent, Commands.Outdent, Lists.Remove)),
        tx => tx.Dispatch(Commands.Tab, Pick(true, false)),
        tx => tx.Dispatch(Lists.Insert, Pick(Enum.GetValues<ListType>())),
        tx => tx.Dispatch(Links.Toggle, Pick(Link("new"), null)),
        tx => tx.InsertNodes(Inlines()),
        tx => tx.InsertAtNearestRoot(Block()),
        tx => tx.Dispatch(Commands.Paste, Pick(Document(), tx.Document.Copy(tx.Selection!))),
        tx => tx.ReplaceAll(new SearchQuery("a"), Pick("", "x\ty")),
        tx => tx.Dispatch(
            Pick(Tables.InsertRowAbove, Tables.InsertColumnAfter, Tables.DeleteRows, Tables.DeleteColumns)),
        tx => tx.Dispatch(Pick(Tables.MergeCells, Tables.SplitCells)));

    private static bool IsBoundary(string text, int offset) =>
        offset == text.Length || System.Globalization.StringInfo.ParseCombiningCharacters(text).Contains(offset);

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private Node[] Some(int most, Func<Node> make, int least = 1) =>
        [.. Enumerable.Range(0, _random.Next(least, most + 1)).Select(_ => make())];

    private Node Run() =>
        new TextNode(Pick(Words) + Pick(Words), Pick(TextFormat.None, TextFormat.None, TextFormat.Bold));

    private Node[] Inlines() => Some(3, least: 0, make: () => _random.Next(14) switch
    {
        0 => Br,
        1 => Tab,
        2 => Token("@ada"),
        3 => new MentionNode("Ada King"),
        4 => new ImageNode("picture.png"),
        5 => new MarkNode(Run(), Link("inner", Run())),
        6 or 7 => Link("u", Some(2, Run)),
        _ => Run(),
    });

    private Node ListOf(int depth) => List(
        Pick(Enum.GetValues<ListType>()),
        Some(3, () => depth < 2 && _random.Next(4) == 0 ? ListOf(depth + 1) : Li(Inlines())));

    private Node Block() => _random.Next(11) switch
    {
        0 => H(2, Inlines()),
        1 => Quote(Inlines()),
        2 => Code("let n", Br, Tab, "n++") with { Language = "js" },
        3 => Hr,
        4 => Table(Some(2, () => Row(Cell(P(Inlines())), Cell(Block())))),
        5 or 6 => ListOf(0),
        _ => P(Inlines()) with { Indent = Pick(0, 0, 1) },
    };
}
