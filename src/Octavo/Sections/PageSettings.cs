using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Sets how pages look, in code. Each method returns a copy, in which every node keeps its key.</summary>
public static class PageSettings
{
    /// <summary>Replaces the document's whole page setup.</summary>
    public static Document With(this Document document, PageSetup page) => document.With(PageSetup.Key, page);

    /// <summary>Replaces all of the document's defaults for text.</summary>
    public static Document With(this Document document, TextDefaults text) => document.With(TextDefaults.Key, text);

    /// <summary>Replaces the document's headers; null removes them. A section keeps its own.</summary>
    public static Document WithHeader(this Document document, RunningContent? header) =>
        document.With(RunningContent.HeaderKey, header);

    /// <summary>Replaces the document's footers; null removes them. A section keeps its own.</summary>
    public static Document WithFooter(this Document document, RunningContent? footer) =>
        document.With(RunningContent.FooterKey, footer);

    /// <summary>Sets any value on the root.</summary>
    public static Document With<T>(this Document document, StateKey<T> key, T value)
    {
        var adoption = new Adoption(document.Schema, document.Tree.NextKey);
        var root = adoption.AdoptNewStories(document.Root.With(key, value), document.Root);
        return new(new NodeTree(root, adoption.NextKey), document.Schema);
    }

    /// <summary>Starts a section at a block, which must become a child of the root.</summary>
    public static TNode With<TNode>(this TNode block, SectionBreak section)
        where TNode : Node => block.With(SectionBreak.Key, section);

    /// <summary>Replaces the table's rules and padding.</summary>
    public static TableNode With(this TableNode table, TableFormat format) => table.With(TableFormat.Key, format);

    /// <summary>The row with a format.</summary>
    public static TableRowNode With(this TableRowNode row, RowFormat format) => row.With(RowFormat.Key, format);

    /// <summary>The cell with a format.</summary>
    public static TableCellNode With(this TableCellNode cell, CellFormat format) => cell.With(CellFormat.Key, format);

    /// <summary>Sets any value on a node.</summary>
    public static TNode With<TNode, T>(this TNode node, StateKey<T> key, T value)
        where TNode : Node => (TNode)((Node)node with { State = node.State.With(key, value) });
}
