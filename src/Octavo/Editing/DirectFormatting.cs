using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>The formatting that a block and its text have of their own, in the terms of a style.</summary>
internal static class DirectFormatting
{
    // As in Lexical.
    private static readonly Length IndentStep = Length.FromPixels(40);

    public static ParagraphStyle Of(ElementNode block, TextNode text)
    {
        var format = block.State.Get(BlockFormat.Key);
        return new ParagraphStyle("")
        {
            FontFamily = InlineStyle.Get(text.Style, "font-family"),
            FontSize = SizeOf(text),
            Color = ColorOf(text),
            Bold = ShownLook.OwnSetting(text, TextFormat.Bold),
            Italic = ShownLook.OwnSetting(text, TextFormat.Italic),
            Underline = ShownLook.OwnSetting(text, TextFormat.Underline),
            Capitals = text.Format.HasFlag(TextFormat.Uppercase) ? true : null,
            Alignment = block.Alignment == Alignment.None ? null : block.Alignment,
            BreakBefore = block.State.Get(BlockFormat.BreakBeforeKey),
            Block = LevelsOf(block) > Length.Zero
                ? format with { StartIndent = (format.StartIndent ?? Length.Zero) + LevelsOf(block) }
                : format,
        };
    }

    /// <summary>What "increase indent" has added to a block. A list item's only repeats its depth.</summary>
    public static Length LevelsOf(ElementNode block) =>
        block is ListItemNode ? Length.Zero : IndentStep * Math.Max(block.Indent, 0);

    /// <summary>Changes the fields that are not null. A start indent replaces the block's levels of indent.</summary>
    public static void Change(NodeRef block, BlockFormat changes) => block.Set<ElementNode>(element => element with
    {
        Indent = changes.StartIndent is null || element is ListItemNode ? element.Indent : 0,
        State = element.State.With(BlockFormat.Key, changes.Over(element.State.Get(BlockFormat.Key))),
    });

    /// <summary>What text defaults can hold of a look.</summary>
    public static TextDefaults AsDefaults(ParagraphStyle look) => new()
    {
        FontFamily = look.FontFamily,
        FontSize = look.FontSize,
        Color = look.Color,
        Style = look.Style,
        SpaceBefore = look.Block.SpaceBefore,
        StartIndent = look.Block.StartIndent,
        EndIndent = look.Block.EndIndent,
        FirstLineIndent = look.Block.FirstLineIndent,
        Justify = look.Alignment == Alignment.Justify ? true : look.Alignment is Alignment.Start ? false : null,
        LineHeight = look.Block.LineHeight,
        ParagraphSpacing = look.Block.SpaceAfter,
        Widows = look.Block.Widows,
        Orphans = look.Block.Orphans,
        BreakPreference = look.Block.BreakPreference,
        Language = look.Block.Language,
        Hyphenate = look.Block.Hyphenate,
    };

    public static ParagraphStyle AsStyle(TextDefaults text) => new(ParagraphStyle.Normal)
    {
        FontFamily = text.FontFamily,
        FontSize = text.FontSize,
        Color = text.Color,
        Style = text.Style,
        Alignment = text.Justify == true ? Alignment.Justify : null,
        Block = (text.OfPlainParagraphs ?? new()) with
        {
            LineHeight = text.LineHeight,
            SpaceAfter = text.ParagraphSpacing,
            Widows = text.Widows,
            Orphans = text.Orphans,
            BreakPreference = text.BreakPreference,
            Language = text.Language,
            Hyphenate = text.Hyphenate,
        },
    };

    /// <summary>Takes off a block and its text what a look says just the same.</summary>
    public static void Remove(NodeRef block, ParagraphStyle look)
    {
        var element = block.As<ElementNode>();
        var own = Of(element, new TextNode(""));
        var isIndentTaken = own.Block.StartIndent == look.Block.StartIndent && element is not ListItemNode;
        var kept = (isIndentTaken ? own.Block : element.State.Get(BlockFormat.Key)).Without(look.Block);
        block.Set(element with
        {
            Alignment = own.Alignment == look.Alignment ? Alignment.None : element.Alignment,
            Indent = isIndentTaken ? 0 : element.Indent,
            State = element.State.With(BlockFormat.Key, kept)
                .With(BlockFormat.BreakBeforeKey, own.BreakBefore == look.BreakBefore ? null : own.BreakBefore),
        });
        foreach (var text in block.Descendants<TextNode>().ToList())
        {
            text.Set<TextNode>(run => Without(run, look));
        }

        var tx = block.Transaction;
        if (tx.Range is { } range)
        {
            var typed = Without(new TextNode("", range.Format) { Style = range.Style }, look);
            tx.Selection = range with { Format = typed.Format, Style = typed.Style };
        }
    }

    private static TextNode Without(TextNode text, ParagraphStyle look)
    {
        var style = text.Style;
        (string Property, bool IsSame)[] properties =
        [
            ("font-family", look.FontFamily is not null && InlineStyle.Get(style, "font-family") == look.FontFamily),
            ("font-size", look.FontSize is not null && SizeOf(text) == look.FontSize),
            ("color", look.Color is not null && ColorOf(text) == look.Color),
        ];
        foreach (var (property, _) in properties.Where(each => each.IsSame))
        {
            style = InlineStyle.Set(style, property, null);
        }

        var taken = look.Capitals == true ? TextFormat.Uppercase : TextFormat.None;
        return ShownLook.Without(text with { Style = style, Format = text.Format & ~taken }, look);
    }

    private static Length? SizeOf(TextNode text) =>
        Length.TryParse(InlineStyle.Get(text.Style, "font-size"), out var size) ? size : null;

    private static Color? ColorOf(TextNode text) =>
        Color.TryParse(InlineStyle.Get(text.Style, "color"), out var color) ? color : null;
}
