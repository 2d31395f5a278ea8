using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Flow;

/// <summary>A table on a page, with the edges of its columns from the first column's outer one.</summary>
internal sealed record PlacedTable(PlacedBlock Block, Length[] Edges)
{
    public Length[] Widths => [.. Edges.Zip(Edges.Skip(1), (a, b) => Length.Max(a - b, b - a))];
}

/// <summary>A column of the body, with the index of its section and those of its lines on the page.</summary>
internal readonly record struct PlacedColumn(Length X, Length Width, int Section = 0, Range Lines = default);

/// <summary>Collects what the pieces of one page draw.</summary>
internal class Canvas
{
    private readonly Dictionary<LayoutWarning, PlacedBlock?> _warned = [];
    private PlacedBlock? _outermostRow;

    public List<PlacedLine> Lines { get; } = [];

    /// <summary>For each line, the piece that drew it and the index by which that piece knows it.</summary>
    public List<(Piece Piece, int Index)> Origins { get; } = [];

    public List<Fill> Fills { get; } = [];

    public List<LayoutWarning> Warnings { get; } = [];

    public List<PlacedBlock> Blocks { get; } = [];

    public List<Strip> Strips { get; } = [new(null, 0, 0)];

    public List<PlacedLine> LinesWithImages { get; } = [];

    public List<PlacedTable> Tables { get; } = [];

    public List<PlacedBlock> PageBreaks { get; } = [];

    /// <summary>The anchors of floating objects, and the pictures that have text boxes.</summary>
    public List<Anchored> Anchors => field ??= [];

    /// <summary>The places that floaters were given while the text was flowed.</summary>
    public Dictionary<NodeKey, PageRect> Places => field ??= [];

    /// <summary>What is drawn apart from the flow, from the back to the front.</summary>
    public List<PlacedObject> Objects => field ??= [];

    /// <summary>The lines of each text box, and of each floating picture, which has no story.</summary>
    public List<(Canvas Drawing, PageRect Area)> Overlays => field ??= [];

    /// <summary>How much of the gap above the block that is being drawn is its own.</summary>
    public Length SpaceAbove { get; set; }

    /// <summary>What the first block of a page keeps above it, until that is drawn.</summary>
    public Length SpaceAtTop { get; set; }

    public bool HasCheckList { get; private set; }

    /// <summary>The columns of the body, empty ones too.</summary>
    public List<PlacedColumn> Columns { get; } = [];

    /// <summary>The numbers beside lines, which are no part of the text.</summary>
    public List<PlacedLine> LineNumbers { get; } = [];

    /// <summary>Whether it only finds out what is on the page, so that plain text need not be set.</summary>
    public bool IsSurvey { get; init; }

    /// <summary>Whether the page's number is even, so that margins may be mirrored.</summary>
    public bool IsEven { get; init; }

    /// <summary>Gives the number of the page that a heading is on.</summary>
    public Func<NodeKey, string> PageOf { get; init; } = _ => "";

    /// <summary>The answers of <see cref="PageOf"/> that are shown.</summary>
    public List<(NodeKey Heading, string Label)> References { get; } = [];

    /// <summary>The story that is being drawn; null for the body.</summary>
    public Story? Story { get; set; }

    /// <summary>The block that is being drawn.</summary>
    public PlacedBlock? Block { get; private set; }

    /// <summary>Puts what is drawn until <see cref="Leave"/> inside a block.</summary>
    public void Enter(Node node, Length x, Length y, Length width, Length height, BlockTraits traits)
    {
        var parent = Block;
        Block = new PlacedBlock
        {
            Node = node,
            Parent = parent,
            Story = Story,
            X = x,
            Y = y,
            Width = width,
            Height = height,
            IsContinued = (traits & BlockTraits.Continued) != 0,
            IsRepeated = (traits & BlockTraits.Repeated) != 0 || parent is { IsRepeated: true },
            IsGenerated = (traits & BlockTraits.Generated) != 0,
        };
        Blocks.Add(Block);
        HasCheckList |= node is ListNode { ListType: ListType.Check };
        if (node is PageBreakNode)
        {
            PageBreaks.Add(Block);
        }

        if (_outermostRow is null)
        {
            Strips.Add(new Strip(Block, Lines.Count, Fills.Count));
            _outermostRow = node is TableRowNode ? Block : null;
        }
    }

    public void Leave()
    {
        _outermostRow = Block == _outermostRow ? null : _outermostRow;
        Block = Block!.Parent;
    }

    public void Add(PlacedLine line, Piece origin, int index)
    {
        Lines.Add(line with { Block = Block, Region = Story?.Region ?? PageRegion.Body });
        Origins.Add((origin, index));
        if (line.Line.Images.Count > 0)
        {
            LinesWithImages.Add(Lines[^1]);
        }
    }

    /// <summary>Notes an anchor in the block that is being drawn.</summary>
    /// <param name="floater">What is anchored.</param>
    /// <param name="text">The anchor's paragraph.</param>
    /// <param name="spot">Its place in the line.</param>
    public Anchored Anchor(Floater floater, PageRect text, PageRect spot)
    {
        var outer = Block;
        while (outer is { Node: not TableCellNode, Parent.Node: not TableCellNode })
        {
            outer = outer.Parent;
        }

        // Indents do not move the column's edges.
        var column = outer is { Node: not TableCellNode } ? text with { X = outer.X, Width = outer.Width } : text;
        Anchors.Add(new Anchored(floater, column, spot, Block)
        {
            Cell = outer?.Node is TableCellNode ? outer : outer?.Parent,
            Place = floater.Placement is null ? spot : Places.Remove(floater.Key, out var place) ? place : null,
        });
        return Anchors[^1];
    }

    /// <summary>Draws what another canvas has, which is one whole block, with its corner at a place.</summary>
    public void Copy(Canvas other, Length x, Length y)
    {
        var (outer, strips, line) = (Block, Strips.Count, 0);
        var lines = CollectionsMarshal.AsSpan(other.Lines);
        PlacedBlock? open = null;
        foreach (var block in CollectionsMarshal.AsSpan(other.Blocks))
        {
            for (; open != block.Parent; open = open!.Parent)
            {
                Leave();
            }

            Enter((open = block).Node, x + block.X, y + block.Y, block.Width, block.Height, BlockTraits.None);
            for (; line < lines.Length && lines[line].Block == block; line++)
            {
                var (origin, index) = other.Origins[line];
                Add(lines[line] with { X = x + lines[line].X, Top = y + lines[line].Top }, origin, index);
            }
        }

        while (Block != outer)
        {
            Leave();
        }

        foreach (ref var fill in CollectionsMarshal.AsSpan(other.Fills))
        {
            Fills.Add(fill with { X = x + fill.X, Y = y + fill.Y });
        }

        foreach (var warning in CollectionsMarshal.AsSpan(other.Warnings))
        {
            Warn(warning, Blocks.LastOrDefault());
        }

        if (Strips.Count == strips + 1)
        {
            Strips[strips].Original = other;
        }
    }

    /// <summary>The block that first gave a warning; null for one about the whole page.</summary>
    public PlacedBlock? PlaceOf(LayoutWarning warning) => _warned.GetValueOrDefault(warning);

    public void Warn(LayoutWarning? warning, PlacedBlock? place = null)
    {
        if (warning is not null && _warned.TryAdd(warning, place ?? Block))
        {
            Warnings.Add(warning);
        }
    }
}
