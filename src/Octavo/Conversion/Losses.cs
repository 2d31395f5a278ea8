using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Conversion;

/// <summary>
/// Names what a format cannot carry of a document. A writer says once what it can, and this finds the rest.
/// </summary>
internal static class Losses
{
    // In the order of the bits.
    private static readonly string[] Names =
    [
        "heading levels", "block quotes", "list markers", "list lettering", "list start numbers", "check boxes",
        "table grids", "table widths, borders and shading", "code blocks", "horizontal rules", "images",
        "the text of image captions", "link addresses", "bold, italic, underline and strikethrough",
        "code, highlight, subscript and superscript formats", "letter case formats", "fonts and sizes", "colours",
        "alignment", "indents", "text direction", "paragraph spacing and break rules", "named styles", "drop caps",
        "page breaks", "page setup and sections", "the text of headers and footers", "the text of footnotes",
        "the table of contents", "template variables and segments, except as text",
        "custom nodes, except for their text", "marks, anchors and mentions, except as text", "suggestions",
        "the places of floating objects, shapes and text boxes",
        "the crops, turns, borders and transparency of pictures",
        "the watermark",
        "embedded fonts",
        "equations, except in a linear form",
    ];

    public static void Report(Document document, string format, Features carried, Action<string>? warn)
    {
        if (warn is not null && (Of(document.Root, carried) & ~carried) is not Features.None and var lost)
        {
            var names = Names.Where((_, bit) => lost.HasFlag((Features)(1L << bit)));
            warn($"{format} cannot hold {string.Join("; ", names)}");
        }
    }

    private static Features Of(Node node, Features carried)
    {
        var found = OfKind(node) | (node.State.IsEmpty ? Features.None : OfState(node.State, carried));
        if (node is ElementNode element)
        {
            found |= When(element.Alignment != Alignment.None, Features.Alignment)
                | When(element.Indent > 0, Features.Indents)
                | When(!node.State.IsEmpty && StoredSuggestion.FoundIn(node).Any(), Features.Suggestions)
                | When(element.Direction == Direction.RightToLeft, Features.Direction);
            foreach (var child in element.Children)
            {
                found |= Of(child, carried);
            }
        }

        return found;
    }

    private static bool IsOwn(Node node) =>
        node is not EquationNode && Schema.Standard.Blank(node.Type) is null or EquationNode;

    private static Features OfKind(Node node) =>
        When(IsOwn(node), Features.OwnNodes) | node switch
        {
            TextNode text => OfText(text),
            HeadingNode => Features.Headings,
            QuoteNode => Features.Quotes,
            CodeNode => Features.CodeBlocks,
            ListNode list => Features.Lists
                | When(list.ListType == ListType.Check, Features.CheckBoxes)
                | When(list is { ListType: ListType.Number, Start: not 1 }, Features.ListStarts)
                | When(
                    list is { ListType: ListType.Number, Numbering: not ListNumbering.Digits }, Features.ListLettering),
            TableNode table =>
                Features.Tables | When(table.ColumnWidths is not null || table.HasRowStriping, Features.TableLooks),
            TableCellNode cell => When(cell.BackgroundColor is not null || cell.Width is not null, Features.TableLooks),
            HorizontalRuleNode => Features.Rules,
            PageBreakNode => Features.PageBreaks,
            ImageNode image => Features.Images | When(image.ShowCaption, Features.ImageCaptions),
            EquationNode => Features.Equations,
            LinkNode => Features.Links,
            MarkNode mark => When(mark.Ids.Count > 0 || mark.Label is not null, Features.Marks),
            _ => Features.None,
        };

    private static Features OfText(TextNode text)
    {
        const TextFormat Emphasis =
            TextFormat.Bold | TextFormat.Italic | TextFormat.Underline | TextFormat.Strikethrough;
        const TextFormat Cases = TextFormat.Lowercase | TextFormat.Uppercase | TextFormat.Capitalize;
        return When((text.Format & Emphasis) != 0, Features.Emphasis)
            | When((text.Format & Cases) != 0, Features.LetterCase)
            | When(
                (text.Format & ~(Emphasis | Cases)) != 0 && text.State.Get(Footnote.Key) is null, Features.OtherFormats)
            | When(text.Style.Contains("font", StringComparison.OrdinalIgnoreCase), Features.Fonts)
            | When(text.Style.Contains("color", StringComparison.OrdinalIgnoreCase), Features.Colours)
            | When(text is MentionNode, Features.Marks);
    }

    private static Features OfState(NodeState state, Features carried)
    {
        // No format warns of losing a language alone.
        var text = state.Get(TextDefaults.Key) with { Language = null };
        var found = Features.None;
        foreach (var entry in state.With(TextDefaults.Key, text).Entries)
        {
            var feature = entry.Rules?.Feature ?? Features.None;
            found |= feature;
            if (feature != Features.None && carried.HasFlag(feature))
            {
                found = (entry.Value.Stories ?? []).Aggregate(found, (all, story) => all | Of(story, carried));
            }
        }

        var section = state.Get(SectionBreak.Key);
        return found | When((section?.Header ?? section?.Footer) is not null, Features.Headers);
    }

    private static Features When(bool isPresent, Features feature) => isPresent ? feature : Features.None;
}
