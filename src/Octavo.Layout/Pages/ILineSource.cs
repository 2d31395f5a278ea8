using Octavo.Nodes;

namespace Octavo.Layout.Pages;

/// <summary>The text that lines were made from.</summary>
internal interface ILineSource
{
    /// <summary>The nodes, cut down to a stretch of their text. A token has the text that it shows.</summary>
    IEnumerable<Node> Slice(int start, int end);
}
