using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>The least width that breaks no word, and the width at which no line wraps.</summary>
internal readonly record struct Extent(Length Min, Length Max)
{
    public Extent Union(Extent other) => new(Length.Max(Min, other.Min), Length.Max(Max, other.Max));

    public Extent Plus(Length width) => new(Min + width, Max + width);
}

/// <summary>What a table needs to know of the blocks in its cells.</summary>
internal interface ICellContent
{
    Box BoxOf(NodeList cells, int index, Inherited inherited);

    Extent Measure(NodeList cells, int index, Inherited inherited);
}
