using Octavo.Layout.Flow;
using Octavo.Layout.Sections;
using Octavo.Nodes;

namespace Octavo.Layout.Incremental;

/// <summary>
/// A page that is kept. Of the document it depends on nothing but what lies from its start to its reach.
/// </summary>
/// <param name="start">Where the page starts.</param>
/// <param name="next">Where the page after it starts; null for the last.</param>
/// <param name="reach">The last node that was looked at to fill it.</param>
/// <param name="filled">What it holds.</param>
internal sealed class PageRecord(Anchor start, Anchor? next, NodeKey reach, FilledPage filled)
{
    public Anchor Start => start;

    public Anchor? Next => next;

    public NodeKey Reach => reach;

    /// <summary>Whether its reach is other than the node at which the next page starts.</summary>
    public bool LooksFar { get; } = reach != next?.Key;

    public FilledPage Filled => filled;

    /// <summary>The folio that it was last found to suit.</summary>
    public Folio Folio { get; set; }

    /// <summary>False when the headers, the footers or the page count have changed since.</summary>
    public bool IsChecked { get; set; }

    public (Canvas Canvas, Trim Trim)? Drawing { get; set; }

    /// <summary>The keeper's revision at which the drawing was last found to be right.</summary>
    public int DrawingCheckedAt { get; set; }

    public Page? Page { get; set; }
}
