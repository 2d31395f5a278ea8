using Octavo.Nodes;

namespace Octavo.Html.Writing;

internal sealed class ListWriter(BlockWriter blocks, Markup markup)
{
    public void Write(ListNode list)
    {
        void Items()
        {
            markup.Literal("\n");
            foreach (var (item, nested) in ItemsOf(list))
            {
                Item(list, item, nested);
            }
        }

        var isNumbered = list.ListType == ListType.Number;
        blocks.Block(
            isNumbered ? "ol" : "ul",
            list,
            Items,
            ("start", isNumbered && list.Start != 1 ? Markup.Number(list.Start) : null),
            ("type", isNumbered && list.Numbering != ListNumbering.Digits
                ? " aAiI"[(int)list.Numbering].ToString()
                : null),
            ("class", list.ListType == ListType.Check ? markup.ClassOf("checklist") : null));
    }

    /// <summary>HTML has a nested list inside the item before it; Lexical, inside an item of its own.</summary>
    private static List<(ElementNode? Item, List<Node> Nested)> ItemsOf(ListNode list)
    {
        var items = new List<(ElementNode? Item, List<Node> Nested)>();
        foreach (var child in list.Children)
        {
            if (child is ElementNode item and not ListItemNode { NestedList: not null })
            {
                items.Add((item, []));
                continue;
            }

            items.AddRange(items.Count == 0 ? [(null, [])] : []);
            items[^1].Nested.AddRange((child as ElementNode)?.Children ?? [child]);
        }

        return items;
    }

    private void Item(ListNode list, ElementNode? item, List<Node> nested)
    {
        void Body()
        {
            if (item is ListItemNode { IsChecked: var isChecked }
                && list.ListType == ListType.Check
                && !blocks.IsContinued(item))
            {
                markup.Element(
                    "input", null, ("type", "checkbox"), ("disabled", ""), ("checked", isChecked ? "" : null));
            }

            if (item is not null)
            {
                blocks.Content(item);
            }

            blocks.Write(nested);
        }

        if (item is null)
        {
            blocks.Line("li", Body, ("style", "display: block;"));
        }
        else
        {
            blocks.Block("li", item, Body);
        }
    }
}
