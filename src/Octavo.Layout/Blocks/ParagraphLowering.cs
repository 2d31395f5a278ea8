using Octavo.Layout.Flow;
using Octavo.Layout.Fonts;
using Octavo.Layout.Itemising;
using Octavo.Layout.Shaping;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>A paragraph, and the box that stands for it in the flow: itself, or a frame around it.</summary>
internal sealed record LoweredParagraph(ParagraphBox Paragraph, Box Box);

/// <summary>Makes the box of a leaf: a block of text, or a run of inline nodes.</summary>
internal sealed class ParagraphLowering
{
    private readonly TextShaper _shaper;
    private readonly TextStyles _styles;
    private readonly Itemiser _itemiser;

    public ParagraphLowering(FontLibrary fonts, TextShaper shaper)
    {
        _shaper = shaper;
        _styles = new TextStyles(fonts);
        _itemiser = new Itemiser(fonts, _styles);
    }

    /// <param name="leaf">The nodes.</param>
    /// <param name="parent">What they inherit.</param>
    /// <param name="earlier">An earlier version, whose lines are shared where they look the same.</param>
    /// <param name="tokenText">
    /// What a text node shows in place of its own text, or null. Such a token is one unbreakable grapheme, and keeps
    /// the length of its own text, so neither offsets nor cuts depend on what it shows.
    /// </param>
    public LoweredParagraph Lower(
        Node[] leaf, Inherited parent, ParagraphBox? earlier = null, Func<TextNode, string?>? tokenText = null)
    {
        var first = leaf[0];
        var style = first.IsInline ? new BlockStyle(parent, BoxRules.None, Frame.None) : BlockStyle.Of(first, parent);
        var source = new ParagraphText(BlockTree.ContentOf(leaf), tokenText);

        // An empty paragraph is as high as the text that would be typed into it.
        var strut = first is ElementNode { Children.Count: 0 } empty
            ? _styles.Resolve(style.Inherited.Text, empty.TextFormat, empty.TextStyle)
            : _styles.Resolve(style.Inherited.Text);
        var paragraph = new ParagraphBox(style.Rules, style.Inherited.Alignment, _shaper)
        {
            Key = first.Key,
            Source = source,
            Text = _itemiser.Itemise(source, style.Inherited, strut),
            Lines = earlier?.Lines,
        };
        return new LoweredParagraph(
            paragraph,
            ReferenceEquals(style.Frame, Frame.None)
                ? paragraph
                : new FramedBox(paragraph, style.Frame, paragraph.Text.RightToLeft));
    }
}
