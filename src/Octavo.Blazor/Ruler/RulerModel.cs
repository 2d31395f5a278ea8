using Octavo.Blazor.Features;
using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Geometry;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Blazor.Rulers;

/// <summary>Where a distance is measured from on the page, and which way.</summary>
internal readonly record struct Axis(Length Origin, bool RunsLeft)
{
    public Length XOf(Length distance) => RunsLeft ? Origin - distance : Origin + distance;

    public Length DistanceOf(Length x) => RunsLeft ? Origin - x : x - Origin;

    public Axis From(Length distance) => this with { Origin = XOf(distance) };

    public Axis BackFrom(Length distance) => new(XOf(distance), !RunsLeft);
}

/// <summary>Something on the ruler that can be moved.</summary>
/// <param name="Kind">The end of its class.</param>
/// <param name="Label">Its English name, which is also that of the step in the history.</param>
/// <param name="Axis">What its value is measured along.</param>
/// <param name="Value">Where it is.</param>
/// <param name="Most">How far it can go.</param>
/// <param name="Move">Makes the change.</param>
internal sealed record RulerHandle(
    string Kind, string Label, Axis Axis, Length Value, Length Most, Action<Transaction, Length> Move)
{
    public Length Least { get; init; }

    /// <summary>For a tab stop: takes it away.</summary>
    public Action<Transaction>? Remove { get; init; }
}

/// <summary>What the ruler shows for the caret's page and paragraph.</summary>
internal sealed class RulerModel
{
    private static readonly Length NarrowestText = Length.FromInches(0.75);
    private static readonly Length NarrowestCell = Length.FromPixels(24);

    private readonly TabStop[] _stops = [];
    private readonly Axis _text;
    private readonly Length _textWidth;
    private readonly bool _isMirrored;

    private RulerModel(EditorContext context, PageLine line)
    {
        var (surface, block) = (context.View.Surface, line.Placed.Block!);
        var section = SectionTools.SectionAt(context);
        PageIndex = line.PageIndex;
        Page = PageStyle.Resolve(new(), section.GetPageSetup(), new());
        _isMirrored = Page.Setup.MirrorsMargins == true && surface.Layout.Pages[PageIndex].Folio.Number % 2 == 0;
        Page = Page with { Margins = Page.MarginsOn(_isMirrored) };
        AddMargins(section.Key);
        if (context.View.Region == Layout.PageRegion.Caption)
        {
            return;
        }

        var format = context.Look.BlockLook.Block;
        var isWord = context.Look.Settings.Get(WordRules.Key) is not null;
        Length Shown(Length? indent) => isWord || indent > Length.Zero ? indent ?? Length.Zero : Length.Zero;

        var (start, end) = (Shown(format.StartIndent), Shown(format.EndIndent));

        // A quote's or a code block's own padding lies outside the indents.
        var padding = Length.Max((block.Width - start - (line.Paragraph.Lines?.Width ?? block.Width)) / 2, Length.Zero);
        var edge = new Axis(line.RightToLeft ? block.X + block.Width : block.X, line.RightToLeft).From(padding);
        var width = block.Width - (padding * 2);
        (_text, _textWidth) = (edge.From(start), width - start - end);
        _stops = [.. format.TabStops ?? []];
        AddIndents(edge, width, start, end, format.FirstLineIndent ?? Length.Zero);
        if (isWord)
        {
            // Word measures tab stops from the margin.
            (_text, _textWidth) = (edge, width);
        }

        AddStops();

        var table = block.Chain.LastOrDefault(each => each.Node is TableNode);
        if (surface.Text.DrawingOf(PageIndex)!.Tables.Find(each => each.Block == table) is { } placed)
        {
            AddColumnEdges(placed);
        }
    }

    public int PageIndex { get; }

    public PageStyle Page { get; }

    public List<RulerHandle> Handles { get; } = [];

    /// <summary>Null while the caret is on no line. A caption has no indents or tab stops.</summary>
    public static RulerModel? Of(EditorContext context)
    {
        var surface = context.View.Surface;
        return surface.IsReady && context.View.SetupProblem is null
            && surface.LineAt(surface.Selected.Caret) is var (line, _)
            ? new RulerModel(context, line)
            : null;
    }

    /// <summary>The edit that adds a tab stop at a place on the page; null beside the paragraph's text.</summary>
    public Action<Transaction>? AddingStopAt(Length x, Length step)
    {
        var position = step * Math.Round((double)_text.DistanceOf(x).Emu / step.Emu);
        return position > Length.Zero && position <= _textWidth && !_stops.Any(stop => stop.Position == position)
            ? tx => SetStops(tx, [.. _stops, new(position)])
            : null;
    }

    private static void SetStops(Transaction tx, IEnumerable<TabStop> stops) =>
        tx.FormatBlocks(new() { TabStops = [.. stops] });

    private void AddMargins(NodeKey section)
    {
        var (margins, spare) = (Page.Margins, Page.BodyWidth - NarrowestText);
        var paper = new Axis(Length.Zero, RunsLeft: false);
        void Change(Transaction tx, Func<PageSetup, PageSetup> change) => tx.Get(section).SetPageSetup(change);

        // The ruler shows the page as it is, with its gutter and perhaps mirrored.
        Margins Stored(Margins shown)
        {
            var (inner, outer) = _isMirrored ? (shown.Right, shown.Left) : (shown.Left, shown.Right);
            return shown with { Left = Length.Max(inner - (Page.Setup.Gutter ?? default), default), Right = outer };
        }

        Handles.Add(new("edge", "Left margin", paper, margins.Left, margins.Left + spare, (tx, left) =>
            Change(tx, page => page with { Margins = Stored(margins with { Left = left }) })));
        var back = paper.BackFrom(Page.Size.Width);
        Handles.Add(new("edge", "Right margin", back, margins.Right, margins.Right + spare, (tx, right) =>
            Change(tx, page => page with { Margins = Stored(margins with { Right = right }) })));
        if (Page.Columns is > 1 and var count && Page.Setup.ColumnWidths?.Count != count)
        {
            var widest = Page.BodyWidth / count;
            var body = paper.From(margins.Left);
            Handles.Add(new("edge", "Column width", body, Page.ColumnWidth, widest, Move) { Least = widest * 0.6 });

            void Move(Transaction tx, Length width) =>
                Change(tx, page => page with { ColumnGap = (Page.BodyWidth - (width * count)) / (count - 1) });
        }
    }

    private void AddIndents(Axis edge, Length width, Length start, Length end, Length first)
    {
        var spare = Length.Max(_textWidth - NarrowestText, Length.Zero);
        var firstLine = new RulerHandle(
            "first", "First line", _text, first, spare, (tx, to) => tx.FormatBlocks(new() { FirstLineIndent = to }));
        Handles.Add(firstLine with { Least = -start });

        // A line cannot hang further than the others are indented.
        Handles.Add(new("indent", "Indent at start", edge, start, start + spare, (tx, to) =>
            tx.FormatBlocks(new() { StartIndent = to, FirstLineIndent = first < -to ? -to : null })));
        Handles.Add(new("indent", "Indent at end", edge.BackFrom(width), end, end + spare, (tx, to) =>
            tx.FormatBlocks(new() { EndIndent = to })));
    }

    private void AddStops()
    {
        foreach (var (index, stop) in _stops.Index())
        {
            IEnumerable<TabStop> Others() => _stops.Where((_, other) => other != index);
            IEnumerable<TabStop> MovedTo(Length to) =>
                [.. _stops[..index], stop with { Position = to }, .. _stops[(index + 1)..]];
            void Move(Transaction tx, Length to) => SetStops(tx, to > Length.Zero ? MovedTo(to) : Others());

            var kind = $"tab-{stop.Alignment.ToString().ToLowerInvariant()}";
            Handles.Add(new(kind, "Tab stop", _text, Length.Min(stop.Position, _textWidth), _textWidth, Move)
            {
                Remove = tx => SetStops(tx, Others()),
            });
        }
    }

    /// <summary>One column gains what the next loses. The last edge changes the table's width.</summary>
    private void AddColumnEdges(PlacedTable table)
    {
        var widths = table.Widths;
        var spare = table.Block.Width - new Length(widths.Sum(width => width.Emu));
        foreach (var (index, width) in widths.Index())
        {
            var isLast = index == widths.Length - 1;
            void Move(Transaction tx, Length to) => tx.SetColumnWidths(
                [.. widths.Select((each, at) => at == index ? to : at == index + 1 ? each + width - to : each)]);

            var axis = new Axis(table.Edges[index], RunsLeft: table.Edges[0] > table.Edges[^1]);
            var gain = Length.Max(isLast ? spare : widths[index + 1] - NarrowestCell, Length.Zero);
            Handles.Add(new("edge", "Column width", axis, width, width + gain, Move)
            {
                Least = Length.Min(NarrowestCell, width),
            });
        }
    }
}
