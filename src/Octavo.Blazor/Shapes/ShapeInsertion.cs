using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;

namespace Octavo.Blazor.Shapes;

/// <summary>Puts a text box or a shape in the middle of the column, at the paragraph that has the caret.</summary>
internal static class ShapeInsertion
{
    private const string TextBoxName = "Text box";

    private static readonly Shape Filled = new()
    {
        Fill = Color.FromRgb(0xDCE6F5),
        Line = new(Color.FromRgb(0x2F5496), Length.FromPoints(1)),
    };

    public static EditorAction NewTextBox { get; } = new("text-box", TextBoxName, "text-box")
    {
        Run = context => InsertAsync(
            context,
            TextBoxName,
            Shape.Box.ToNode(220, 60, new(new Document(new ParagraphNode())) { FitsText = true })),
        IsEnabled = MayInsert,
        Keywords = "frame sidebar callout",
    };

    public static EditorAction NewShape { get; } = new("shape", "Shape", "shape")
    {
        Popup = Popup.Menu(_ =>
        [
            Item("rect", "Rectangle"),
            Item("roundRect", "Rounded rectangle"),
            Item("ellipse", "Oval"),
            Item("triangle", "Triangle"),
            Item("diamond", "Diamond"),
            Item("star5", "Star"),
            Item("rightArrow", "Broad arrow"),
            Item("wedgeRoundRectCallout", "Speech bubble"),
            Item("line", "Straight line", Shape.StraightLine.ToNode(200, 0.1)),
            Item("arrow", "Arrow", Shape.Arrow.ToNode(200, 0.1)),
        ]),
        IsEnabled = MayInsert,
        Keywords = "draw rectangle circle line arrow",
    };

    public static EditorAction AddText { get; } = new("shape-text", "Add text", "text-box")
    {
        Run = context => context.RunAsync(_ => ObjectKeys.TryAddText(context.View.Surface)),
        IsEnabled = context => ObjectKeys.MayAddText(context.View.Surface),
        Group = "image",
    };

    // As in Word, which has none in notes or in other text boxes.
    private static bool MayInsert(EditorContext context) =>
        context.View.Region is PageRegion.Body or PageRegion.Header or PageRegion.Footer
        && context.Look.Node.Closest<CodeNode>() is null;

    private static EditorAction Item(string preset, string label, ImageNode? node = null) =>
        new($"shape-{preset}", label)
        {
            Run = context => InsertAsync(context, "Shape", node ?? (Filled with { Preset = preset }).ToNode(140, 90)),
        };

    private static Task InsertAsync(EditorContext context, string name, ImageNode node) => context.RunAsync(editor =>
    {
        var surface = context.View.Surface;
        var placement = Placement.At(FloatAlignment.Center) with
        {
            Wrap = ObjectPlaces.IsLine(node) ? TextWrap.None : TextWrap.Square,
            AvoidsOthers = false,
            Order = FloatTools.Foremost(context.Editor.Document),
        };
        var caret = surface.Selected.Ends.Focus;
        editor.Update(tx =>
        {
            tx.Name = name;
            var at = tx.CutInlines(tx.EnsureBlock(caret));
            var inserted = tx.Get(at.Key).Splice(at.Offset, 0, node.With(Placement.Key, placement))[0];
            tx.Selection = new NodeSelection([inserted.Key]);
        });
        surface.TryEnterSelectedBox();
        surface.RevealCaret();
    });
}
