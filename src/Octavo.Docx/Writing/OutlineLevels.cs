using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Writing;

/// <summary>
/// Word knows a heading by its outline level, from 0. A style that only headings of one level have says that level for
/// them, and any other heading says its own.
/// </summary>
internal sealed class OutlineLevels(Document document, StyleSheet sheet)
{
    private readonly Dictionary<string, int?> _ofHeadingStyles = document.Root.EveryNode()
        .Where(node => node.State.Get(ParagraphStyle.NameKey) is not null)
        .GroupBy(node => sheet.Of(node)?.Name ?? "", node => (node as HeadingNode)?.Level)
        .ToDictionary(style => style.Key, style => style.Distinct().ToList() is [var only] ? only : null);

    public int? Of(ParagraphStyle style) => FromZero(
        Word.HeadingNumber(style.Name) ?? _ofHeadingStyles.GetValueOrDefault(style.Name) ?? style.Block.OutlineLevel);

    /// <summary>What a paragraph has to say beyond its style.</summary>
    public int? Of(ElementNode block, ParagraphStyle? style, BlockFormat format) =>
        block is HeadingNode heading && (style is null || Of(style) is null)
            ? FromZero(heading.Level)
            : FromZero(format.OutlineLevel);

    private static int? FromZero(int? level) => level is >= 1 and <= 9 ? level - 1 : null;
}
