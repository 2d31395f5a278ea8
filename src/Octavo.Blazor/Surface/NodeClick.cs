namespace Octavo.Blazor;

/// <summary>A click or tap on a node.</summary>
/// <param name="Node">The text, image or other leaf. <c>Closest</c> finds a link or cell around it.</param>
/// <param name="Count">2 for a double click.</param>
/// <param name="HasCtrl">Whether Ctrl, or Command on macOS, was held.</param>
public sealed record NodeClick(NodeRef Node, int Count, bool HasCtrl);
