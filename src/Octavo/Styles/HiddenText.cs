using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Text with the CSS <c>display: none</c>, which is kept but neither shown nor printed.</summary>
internal static class HiddenText
{
    public static bool Is(Node node) => node is TextNode text && InlineStyle.Hides(text.Style);

    /// <summary>Whether a block has nothing else.</summary>
    public static bool IsAllOf(Node block) => block.Inlines().All(inline => inline is ElementNode || Is(inline));
}
