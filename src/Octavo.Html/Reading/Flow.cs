using Octavo.Conversion;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>A list item that is being read.</summary>
internal sealed class OpenItem(ListItemNode blank, ListNode list, int depth)
{
    public ListItemNode Blank { get; set; } = blank;

    public ListNode List { get; set; } = list;

    public int Depth => depth;

    public List<Node> Blocks { get; } = [];

    /// <summary>A nested list has come. More text now follows that as an indented paragraph.</summary>
    public bool IsClosed { get; set; }

    /// <summary>An item of one paragraph holds its text, as Lexical's do.</summary>
    public ListItemNode ToNode() => Blocks is [ParagraphNode only] && only.State.Get(BlockNumber.Key) is null
        ? Blank.With(Bookmarks.Key, only.State.Get(Bookmarks.Key)) with
        {
            Children = only.Children,
            Alignment = only.Alignment,
            Direction = only.Direction,
        }
        : Blank with { Children = [.. Blocks] };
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

    /// <summary>Where the blocks that are being read float.</summary>
    public Placement? Placement { get; set; }

    /// <summary>What the next block of text is numbered with.</summary>
    public BlockMarker? NextMarker { get; set; }

    /// <summary>The bookmarks of the text that is being read, or else of the next.</summary>
    public List<string> NextBookmarks { get; } = [];

    /// <summary>How many blocks have been made.</summary>
    public int Count { get; private set; }

    /// <summary>Ends the text so far. With <paramref name="evenIfEmpty"/>, no text makes an empty block.</summary>
    public void EndText(bool evenIfEmpty = false)
    {
        if (Text.IsEmpty && !evenIfEmpty)
        {
            return;
        }

        var block = Blank with
        {
            Children = [.. Text.Take()],
            Indent = Item is null ? Blank.Indent : Item.IsClosed ? Item.Depth + 1 : 0,
        };
        Put(TakeWaiting(block));
    }

    /// <summary>Gives a block of text the marker and the bookmarks that are waiting for one.</summary>
    public ElementNode TakeWaiting(ElementNode block)
    {
        block = NextBookmarks.Aggregate(NextMarker?.On(block) ?? block, Bookmarks.WithBookmark);
        NextBookmarks.Clear();
        NextMarker = null;
        return block;
    }

    public void Add(Node block)
    {
        EndText(evenIfEmpty: NextMarker is not null);
        if (block is PageBreakNode)
        {
            CloseItem(evenIfEmpty: true);
        }

        Put(block);
    }

    /// <summary>Makes the open item, unless it has no text and a nested list is to stand in its place.</summary>
    public void CloseItem(bool evenIfEmpty = false)
    {
        EndText();
        if (Item is { IsClosed: false } item && (item.Blocks.Count > 0 || evenIfEmpty))
        {
            _blocks.AddItem(WithBreak(item.ToNode()), item.List, item.Depth);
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
        block = Placement is not null && block is ElementNode ? block.With(Placement.Key, Placement) : block;
        if (Item is { IsClosed: false } item)
        {
            item.Blocks.Add(block);
        }
        else
        {
            _blocks.Add(WithBreak(block));
        }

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
