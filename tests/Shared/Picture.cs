using System.Text;
using Octavo.Nodes;

namespace Octavo.Testing;

/// <summary>
/// Draws a document on one line: <c>h1("Title") p("a|b" "bold"f1)</c>. A bar is the caret, square brackets are the
/// anchor and focus, and a star marks a selected node.
/// </summary>
internal sealed class Picture(Selection? selection)
{
    private readonly StringBuilder _text = new();

    public static string Of(Editor editor) => Of(editor.Document, editor.Selection);

    public static string Of(Document document, Selection? selection = null)
    {
        var picture = new Picture(selection);
        picture.DrawChildren(document.Root);
        return picture._text.ToString();
    }

    private static string NameOf(Node node) => node switch
    {
        HeadingNode heading => $"h{heading.Level}",
        ListNode list => new[] { "ol", "ul", "cl" }[(int)list.ListType] + (list.Start == 1 ? "" : $"{list.Start}"),
        ListItemNode item => item.IsChecked ? "li✓" : "li",
        TableCellNode cell => (cell.Header == CellHeader.None ? "td" : $"th{(int)cell.Header}")
            + (cell is { ColumnSpan: 1, RowSpan: 1 } ? "" : $"{cell.ColumnSpan}x{cell.RowSpan}"),
        LinkNode link => $"{(link is AutoLinkNode ? "auto" : "a")}:{link.Url}",
        CodeHighlightNode token => token.HighlightType ?? "_",
        TextNode { Type: "text" } text => new[] { "", "token", "segmented" }[(int)text.Mode],
        _ => node.Type switch
        {
            "paragraph" => "p",
            "linebreak" => "br",
            "horizontalrule" => "hr",
            "tablerow" => "tr",
            var type => type,
        },
    };

    private string MarksAt(Node node, int offset) =>
        selection is not RangeSelection range ? ""
        : range.IsCollapsed ? (range.Anchor == new Point(node.Key, offset) ? "|" : "")
        : (range.Anchor == new Point(node.Key, offset) ? "[" : "")
            + (range.Focus == new Point(node.Key, offset) ? "]" : "");

    private void DrawChildren(ElementNode parent)
    {
        for (var index = 0; index < parent.Children.Count; index++)
        {
            _text.Append(index > 0 ? " " : "").Append(MarksAt(parent, index));
            Draw(parent.Children[index]);
        }

        _text.Append(MarksAt(parent, parent.Children.Count));
    }

    private void Draw(Node node)
    {
        _text.Append(NameOf(node));
        if (selection is NodeSelection nodes && nodes.Keys.Contains(node.Key))
        {
            _text.Append('*');
        }

        if (node is ElementNode element)
        {
            _text.Append(element.Alignment == Alignment.None ? "" : $"@{element.Alignment}");
            _text.Append(element.Indent == 0 ? "" : $">{element.Indent}");
            var remembersLook = element.Children.Count == 0 && (element.TextFormat, element.TextStyle) != (0, "");
            _text.Append(remembersLook ? $"#{(int)element.TextFormat}{element.TextStyle}(" : "(");
            DrawChildren(element);
            _text.Append(')');
        }
        else if (node is TextNode text)
        {
            _text.Append('\'').AppendJoin("", text.Text.Select((unit, index) => MarksAt(node, index) + unit));
            _text.Append(MarksAt(node, text.Text.Length)).Append('\'');
            _text.Append(text.Format == 0 ? "" : $"f{(int)text.Format}")
                .Append(text.Style == "" ? "" : $"{{{text.Style}}}");
        }
    }
}
