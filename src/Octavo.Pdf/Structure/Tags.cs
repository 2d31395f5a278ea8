using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Structure;

/// <summary>Says what blocks are in the standard terms of tagged PDF.</summary>
internal static class Tags
{
    private static readonly string[] Headings = ["H1", "H2", "H3", "H4", "H5", "H6"];

    public static string TypeOf(Node node) => node switch
    {
        HeadingNode heading => Headings[heading.Level - 1],
        ListNode => "L",
        ListItemNode => "LI",
        TableNode => "Table",
        TableRowNode => "TR",
        TableCellNode cell => cell.Header == CellHeader.None ? "TD" : "TH",
        QuoteNode => "BlockQuote",
        CodeNode => "Code",
        ElementNode { IsInline: false, Children: [{ IsInline: false }, ..] } => "Div",
        _ => "P",
    };

    public static void WriteAttributes(PdfBuffer entries, Node node)
    {
        if (node.State.Get(BlockFormat.Key).Language is { } language)
        {
            entries.Raw("/Lang"u8).Text(language);
        }

        if (node is ListNode list)
        {
            entries.Raw("/A<</O/List/ListNumbering"u8).Name(NumberingOf(list)).Raw(">>"u8);
        }
        else if (node is TableCellNode cell && cell is not { Header: CellHeader.None, ColumnSpan: 1, RowSpan: 1 })
        {
            // A cell that Lexical marks as part of a header row heads its column.
            entries.Raw("/A<</O/Table/ColSpan "u8).Integer(cell.ColumnSpan).Raw("/RowSpan "u8).Integer(cell.RowSpan)
                .Raw(cell.Header switch
                {
                    CellHeader.None => [],
                    CellHeader.Row => "/Scope/Column"u8,
                    CellHeader.Column => "/Scope/Row"u8,
                    _ => "/Scope/Both"u8,
                })
                .Raw(">>"u8);
        }
    }

    private static string NumberingOf(ListNode list) => (list.ListType, list.Numbering) switch
    {
        (ListType.Bullet, _) => "Disc",
        (ListType.Check, _) => "None",
        (_, ListNumbering.LowerLetters) => "LowerAlpha",
        (_, ListNumbering.UpperLetters) => "UpperAlpha",
        (_, ListNumbering.LowerRoman) => "LowerRoman",
        (_, ListNumbering.UpperRoman) => "UpperRoman",
        _ => "Decimal",
    };
}
