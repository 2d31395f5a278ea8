using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Makes empty cells that look like others.</summary>
internal static class CellLook
{
    /// <summary>A cell of one place, with another's shading and format and the look of its first text.</summary>
    public static TableCellNode EmptyLike(TableCellNode model) => new(EmptyLineOf(model))
    {
        Header = model.Header,
        BackgroundColor = model.BackgroundColor,
        VerticalAlignment = model.VerticalAlignment,
        Alignment = model.Alignment,
        Direction = model.Direction,
        Width = model.ColumnSpan == 1 ? model.Width : null,
        State = NodeState.Empty.With(CellFormat.Key, model.State.Get(CellFormat.Key)),
    };

    public static ParagraphNode EmptyLineOf(TableCellNode model)
    {
        if (model.Children is not [ElementNode { IsTextBlock: true } first, ..] || first is CodeNode)
        {
            return new ParagraphNode();
        }

        var run = first.Children.OfType<TextNode>().FirstOrDefault(text => text.IsSimple);
        var line = new ParagraphNode
        {
            Alignment = first.Alignment,
            Direction = first.Direction,
            TextFormat = run?.Format ?? first.TextFormat,
            TextStyle = run?.Style ?? first.TextStyle,
        };
        return first is not ParagraphNode ? line : line
            .With(BlockFormat.Key, first.State.Get(BlockFormat.Key))
            .With(ParagraphStyle.NameKey, first.State.Get(ParagraphStyle.NameKey));
    }
}
