using System.Globalization;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>What the tokens on one page show. It notes what was asked, which is what the page depends on.</summary>
/// <param name="landmarks">Numbers the footnotes; null in a story, which can have none.</param>
/// <param name="label">The page's number.</param>
/// <param name="count">The number of pages.</param>
internal sealed class Tokens(Landmarks? landmarks, string label, int count)
{
    public Landmarks? Landmarks => landmarks;

    public bool SawMark { get; private set; }

    /// <summary>The page's number, if a field shows it.</summary>
    public string? LabelShown { get; private set; }

    /// <summary>The number of pages, if a field shows it.</summary>
    public int? CountShown { get; private set; }

    /// <summary>Tokens for measuring columns, whose widths must be the same on every page.</summary>
    public Tokens ForMeasuring() => new(landmarks, "00", 10);

    /// <summary>Null for text that is no token.</summary>
    public string? TextOf(TextNode node)
    {
        if (node.State.IsEmpty)
        {
            return null;
        }

        if (node.State.Get(Footnote.Key) is not null)
        {
            SawMark = true;
            return landmarks?.NumberOf(node.Key).ToString(CultureInfo.InvariantCulture);
        }

        var field = node.State.Get(PageField.Key);
        return field == PageField.Number ? LabelShown = label
            : field == PageField.Count ? (CountShown = count).Value.ToString(CultureInfo.InvariantCulture)
            : null;
    }
}
