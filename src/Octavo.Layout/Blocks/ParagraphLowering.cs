using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Hyphenation;
using Octavo.Layout.Itemising;
using Octavo.Layout.Lines;
using Octavo.Layout.Shaping;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>A paragraph, and the box that stands for it in the flow: itself, or a frame around it.</summary>
internal sealed record LoweredParagraph(ParagraphBox Paragraph, Box Box);

/// <summary>Makes the box of a leaf: a block of text, or a run of inline nodes.</summary>
internal sealed class ParagraphLowering
{
    // The languages that write a decimal comma, among those that are widely set in Latin, Greek or Cyrillic.
    private static readonly string[] CommaLanguages =
        "bg ca cs da de el es et fi fr hr hu id it lt lv nb nl nn no pl pt ro ru sk sl sr sv tr uk vi".Split(' ');

    private readonly FontLibrary _fonts;
    private readonly TextShaper _shaper;
    private readonly TextStyles _styles;
    private readonly Itemiser _itemiser;
    private readonly PictureLowering _pictures;
    private readonly EquationLowering _equations;

    public ParagraphLowering(FontLibrary fonts, TextShaper shaper)
    {
        _fonts = fonts;
        _shaper = shaper;
        _styles = new TextStyles(fonts);
        _itemiser = new Itemiser(fonts, _styles);
        var drawingText = new DrawingText(_itemiser, _styles, shaper);
        _pictures = new PictureLowering(fonts, drawingText);
        _equations = new EquationLowering(fonts, drawingText);
    }

    public Stories Stories => field ??= new(this);

    public TextBoxFlow TextBoxes => field ??= new(Stories);

    /// <param name="leaf">The nodes.</param>
    /// <param name="parent">What they inherit.</param>
    /// <param name="earlier">An earlier version, whose lines are shared where they look the same.</param>
    /// <param name="tokenText">
    /// What a text node shows in place of its own text, or null. Such a token is one unbreakable grapheme, and keeps
    /// the length of its own text, so neither offsets nor cuts depend on what it shows.
    /// </param>
    /// <param name="inCycles">The fields that, when asked for their text, were found to refer to themselves.</param>
    public LoweredParagraph Lower(
        Node[] leaf,
        Inherited parent,
        ParagraphBox? earlier = null,
        Func<TextNode, string?>? tokenText = null,
        HashSet<NodeKey>? inCycles = null)
    {
        var first = leaf[0];
        var style = first.IsInline ? new BlockStyle(parent, BoxRules.None, Frame.None) : BlockStyle.Of(first, parent);
        var source = new ParagraphText(BlockTree.ContentOf(leaf), tokenText, LookIn(style.Inherited));

        // An empty paragraph is as high as the text that would be typed into it.
        var strut = first is ElementNode empty
            && (empty.Children.Count == 0 || (parent.Word is not null && empty.TextStyle.Length > 0))
            ? _styles.Resolve(style.Inherited.Text, empty.TextFormat, empty.TextStyle)
            : _styles.Resolve(style.Inherited.Text);

        // A reader's lines are of any length, so its author cannot have chosen a cap to suit them.
        var initial = Initial.Of(source, first.State.Get(DropCap.Key), parent.Medium == Medium.WindowPages);
        var text = _itemiser.Itemise(source, style.Inherited, strut, initial);
        AttachImages(source, text, style.Inherited);
        var (hyphenator, warning) = HyphenatorFor(style.Inherited);
        var shape = ShapeOf(style, text, hyphenator);
        if (text.Languages is { } languages && style.Inherited.Hyphenate)
        {
            shape = shape with { RunHyphenators = [] };
            foreach (var language in languages.OfType<string>().Distinct())
            {
                var (ofRun, lack) = HyphenatorFor(style.Inherited with { Language = language });
                shape.RunHyphenators[language] = ofRun;
                warning ??= lack;
            }
        }

        var paragraph = new ParagraphBox(style, shape, _shaper)
        {
            Key = first.Key,
            Source = source,
            Text = text,
            Pictures = source.Spans.Exists(IsAnchored) ? AnchoredIn(source, style.Inherited) : [],
            Warning = parent.Marker?.Warning ?? ProblemIn(source, first, parent.Styles, inCycles) ?? warning,
            Lines = earlier?.Lines,
        };
        return new LoweredParagraph(
            paragraph,
            ReferenceEquals(style.Frame, Frame.None)
                ? paragraph
                : new FramedBox(paragraph, style.Frame, paragraph.Text.RightToLeft));
    }

    /// <summary>In Word, a rule is all that a paragraph has in its line.</summary>
    public RuleBox Rule(HorizontalRuleNode rule, Inherited parent)
    {
        var thickness = Length.FromPoints(0.75);
        var style = BlockStyle.Of(parent.Word is null ? rule : new ParagraphNode { State = rule.State }, parent);
        var line = _styles.Resolve(style.Inherited.Text);
        return new RuleBox(style.Rules, thickness, Theme.Rule)
        {
            Height = parent.Word is null ? thickness : line.Above + line.Below,
        };
    }

    /// <summary>A floating picture, with a line of its own.</summary>
    public AnchoredPicture Floating(ImageNode picture, int offset, string? link, Inherited block)
    {
        var plain = PlainOf(block);
        var alone = TextBoxes.Fitted(picture, plain).With(Placement.Key, null);
        var source = new ParagraphText([link is null ? alone : new LinkNode(link, alone)]);
        var text = Itemise(source, plain);
        var style = new BlockStyle(plain, BoxRules.None, Frame.None);
        var box = new ParagraphBox(style, new(Alignment.Left), _shaper) { Key = default, Source = source, Text = text };
        var line = (ParagraphPiece)box.Fit(null, new Space(LineFrame.Unbounded, LineFrame.Unbounded, IsFresh: true))!;
        var image = line.Lines.ImageOf(text.Items[0]);
        return new AnchoredPicture(picture, offset, image.Width, image.Height)
        {
            Line = line,
            Inherited = plain,
            Overhang = new Margins(Length.Zero) with { Bottom = image.Below },
            Inset = text.Items[0].Image!.Frame is { Room: var room } frame
                ? (Length.FromPixels(-room.X - (frame.Width / 2)), Length.FromPixels(-room.Y - (frame.Height / 2)))
                : default,
        };
    }

    private static Inherited PlainOf(Inherited block) =>
        block.OfRoot is { } root ? root with { OfRoot = root } : block with { Marker = null };

    private static bool IsAnchored(SourceSpan span) => span.Node is ImageNode { State: { IsEmpty: false } state }
        && (state.Get(Placement.Key) is not null || state.Get(TextBox.Key).Count > 0);

    private AnchoredPicture[] AnchoredIn(ParagraphText source, Inherited block) =>
    [
        .. source.Spans.Where(IsAnchored).Select(span => span.Node.State.Get(Placement.Key) is null
            ? new AnchoredPicture((ImageNode)span.Node, span.Start, default, default) { Inherited = PlainOf(block) }
            : Floating((ImageNode)span.Node, span.Start, span.Link, block)),
    ];

    private static LayoutWarning? ProblemIn(
        ParagraphText text, Node block, StyleSheet styles, HashSet<NodeKey>? inCycles)
    {
        if (text.Spans.Exists(span => span.Token == ComputedField.Missing))
        {
            return new(LayoutWarningKind.NotDrawn, "A cross-reference has no target.");
        }

        if (inCycles is { Count: > 0 } && block.Inlines().Any(inline => inCycles.Contains(inline.Key)))
        {
            return new(LayoutWarningKind.RuleBroken, "A cross-reference refers to itself.");
        }

        return styles.Of(block) is { } style && styles.IsBasedOnItself(style)
            ? new(LayoutWarningKind.RuleBroken, "A paragraph's style is based on itself.")
            : null;
    }

    private Func<Node, Appearance> LookIn(Inherited block) => leaf =>
        leaf is TextNode { Style.Length: 0, State.IsEmpty: true }
            ? block.Text
            : _itemiser.StyleOf(leaf, block).Appearance;

    private ParagraphShape ShapeOf(BlockStyle style, ItemisedText text, Hyphenator? hyphenator)
    {
        var (format, block) = (style.Format, style.Inherited);
        var (first, end) = (format.FirstLineIndent ?? Length.Zero, format.EndIndent ?? Length.Zero);
        var isWord = block.Word is not null;
        var stops = format.TabStops
            ?.Select(stop => isWord ? stop with { Position = stop.Position - style.Frame.Indent } : stop)
            .OrderBy(stop => stop.Position)
            .ToLookup(stop => stop.Alignment == TabAlignment.Bar);
        return new ParagraphShape(block.Alignment)
        {
            Word = block.Word,
            FirstLineIndent = isWord ? first : Length.Max(first, -style.Frame.Indent),
            EndIndent = isWord ? end : Length.Max(end, Length.Zero),
            TabStops = stops is null ? [] : [.. stops[false]],
            Bars = stops is null ? [] : [.. stops[true].Select(bar => bar.Position)],
            DecimalSeparator = format.TabStops is not null
                && CommaLanguages.Contains(block.Language?.Split('-')[0], StringComparer.OrdinalIgnoreCase) ? ',' : '.',
            Hyphenator = hyphenator,
            Marker = block.Marker is { } marker ? Itemise(marker, block, text.RightToLeft) : null,
            MarkerRoom = block.Marker?.Room ?? Length.Zero,
            MarkerLevel = block.Marker?.Level,
            Indent = style.Frame.Indent,
        };
    }

    private (Hyphenator?, LayoutWarning?) HyphenatorFor(Inherited block)
    {
        if (!block.Hyphenate)
        {
            return (null, null);
        }

        return _fonts.Patterns is not null && PatternFiles.NameFor(block.Language) is { } name
            ? (_fonts.TryOpen(_fonts.Patterns.Named(name)), null)
            : (null, new LayoutWarning(
                LayoutWarningKind.RuleBroken,
                $"Text in the language '{block.Language ?? "en"}' is not hyphenated. "
                + $"The bundled fonts come with patterns for {PatternFiles.Languages}."));
    }

    private void AttachImages(ParagraphText source, ItemisedText text, Inherited block)
    {
        foreach (var span in source.Spans)
        {
            if (span.Node is EquationNode equation)
            {
                var item = text.Items[text.ItemAt(span.Start)];
                item.Image = _equations.Lower(equation, item.Style.Appearance, block);
            }
            else if (span.Node is ImageNode own && own.State.Get(Placement.Key) is null)
            {
                var node = IsAnchored(span) ? TextBoxes.Fitted(own, PlainOf(block)) : own;
                text.Items[text.ItemAt(span.Start)].Image = ImageOf(node, block);
            }
        }
    }

    private InlineImage ImageOf(ImageNode node, Inherited block)
    {
        var image = _pictures.Lower(node, block);
        var isBox = image is { File: null, Drawing: null };
        return image with
        {
            Caption = [.. CaptionOf(Captions.Of(node), block.In("Caption"))],
            Label = isBox ? Itemise([node.AltText is "" ? "Image" : node.AltText], block.In("Caption")) : null,
        };
    }

    private IEnumerable<CaptionBlock> CaptionOf(NodeList blocks, Inherited look)
    {
        for (var index = 0; index < blocks.Count; index++)
        {
            if (blocks[index] is ElementNode container && BlockTree.IsContainer(container))
            {
                foreach (var inner in CaptionOf(container.Children, look))
                {
                    yield return inner;
                }
            }
            else if (BlockTree.StartsBox(blocks, index) && BlockTree.HasLines(blocks[index]))
            {
                var source = new ParagraphText(
                    BlockTree.ContentOf(BlockTree.LeafAt(blocks, index)), lookOf: LookIn(look));
                yield return new CaptionBlock(blocks[index], source, Itemise(source, look));
            }
        }
    }

    private ItemisedText Itemise(ListMarker marker, Inherited block, bool rightToLeft) => Itemise(
        [new TextNode(marker.Text) { Style = marker.Style }],
        block with
        {
            Direction = rightToLeft ? Direction.RightToLeft : Direction.LeftToRight,
            Text = block.Text with { Family = marker.Family ?? block.Text.Family, Underline = false },
        });

    /// <summary>Text that is drawn with a paragraph but is no part of it.</summary>
    private ItemisedText Itemise(IEnumerable<Node> nodes, Inherited block) => Itemise(new ParagraphText(nodes), block);

    private ItemisedText Itemise(ParagraphText source, Inherited block)
    {
        var text = _itemiser.Itemise(source, block, _styles.Resolve(block.Text));
        AttachImages(source, text, block);
        return text;
    }
}
