using Octavo.Conversion;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>A list item that is being read. Its paragraphs are its lines, since an item holds only text.</summary>
internal sealed class OpenItem(ListItemNode blank, ListNode list, int depth)
{
    public ListItemNode Blank { get; set; } = blank;

    public ListNode List { get; set; } = list;

    public int Depth => depth;

    public List<Node> Lines { get; } = [];

    /// <summary>Something other than text has come. More text now follows that as an indented paragraph.</summary>
    public bool IsClosed { get; set; }
}

/// <summary>The blocks of one container: the page, a cell, a quote or a note.</summary>
internal sealed class Flow
{
    private readonly BlockList _blocks = new();

    public InlineBuffer Text { get; } = new();

    /// <summary>The kind of block that the text now being read makes.</summary>
    public ElementNode Blank { get; set; } = new ParagraphNode();

    public OpenItem? Item { get; set; }

    public bool BreaksBeforeNext { get; set; }

    /// <summary>How many blocks and lines of items have been made.</summary>
    public int Count { get; private set; }

    /// <summary>Ends the text so far. With <paramref name="evenIfEmpty"/>, no text makes an empty block.</summary>
    public void EndText(bool evenIfEmpty = false)
    {
        if (Text.IsEmpty && !evenIfEmpty)
        {
            return;
        }

        var children = Text.Take();
        if (Item is { IsClosed: false } item)
        {
            item.Lines.AddRange(item.Lines.Count > 0 ? [new LineBreakNode(), .. children] : children);
            item.Blank = item.Blank with
            {
                Alignment = Blank.Alignment,
                Direction = Blank.Direction,
            };
            Count++;
        }
        else
        {
            Put(Blank with { Children = [.. children], Indent = Item is null ? Blank.Indent : Item.Depth + 1 });
        }
    }

    public void Add(Node block)
    {
        CloseItem(evenIfEmpty: true);
        Put(block);
    }

    /// <summary>Makes the open item, unless it has no text and a nested list is to stand in its place.</summary>
    public void CloseItem(bool evenIfEmpty = false)
    {
        EndText();
        if (Item is { IsClosed: false } item && (item.Lines.Count > 0 || evenIfEmpty))
        {
            _blocks.AddItem(WithBreak(item.Blank) with { Children = [.. item.Lines] }, item.List, item.Depth);
            Count++;
        }

        Item?.IsClosed = true;
    }

    public Node[] Finish()
    {
        EndText();
        return _blocks.ToArray();
    }

    private void Put(Node block)
    {
        _blocks.Add(WithBreak(block));
        Count++;
    }

    private T WithBreak<T>(T block)
        where T : Node
    {
        var result = BreaksBeforeNext ? block.With(BlockFormat.BreakBeforeKey, true) : block;
        BreaksBeforeNext = false;
        return result;
    }
}
