using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>How text wraps around an object, its place and its order; and the watermark.</summary>
public sealed class FloatTools : EditorExtension
{
    private const string WrapName = "Wrap text";
    private const string OrderName = "Order";

    internal static EditorAction Wrap { get; } = new("wrap", WrapName, "wrap")
    {
        Popup = Popup.Menu(_ =>
        [
            WrapChoice("inline", "In line with text", null),
            WrapChoice("square", "Around its rectangle", TextWrap.Square),
            WrapChoice("tight", "Along its outline", TextWrap.Tight),
            WrapChoice("top-bottom", "Above and below", TextWrap.TopAndBottom),
            WrapChoice("behind", "Behind text", TextWrap.None, isBehind: true),
            WrapChoice("front", "In front of text", TextWrap.None),
        ]),
        IsEnabled = context => PictureAt(context) is not null,
        Keywords = "float picture shape layout square tight",
        Group = "image",
    };

    internal static EditorAction Position { get; } = new("position", "Position…", "anchor")
    {
        Popup = Popup.Dialog(EditorPart.Of<PositionForm>()),
        IsEnabled = context => PlacedAt(context) is not null,
        Keywords = "float frame anchor align wrap",
        Group = "image",
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <summary>The selected picture, one in the line beside the caret, or the one whose text has the caret.</summary>
    internal static NodeRef? PictureAt(EditorContext context) => ImageTools.ImageAt(context)
        ?? (context.View.Surface.Stories.Root.Owner is { Node: ImageNode } owner ? owner : null);

    /// <summary>What can be given a position: a picture, or else the table or the paragraph at the caret.</summary>
    internal static NodeRef? PlacedAt(EditorContext context) => PictureAt(context)
        ?? context.Look.Node.Closest<TableNode>()
        ?? (context.Look.Block is { Node: ParagraphNode or HeadingNode, Parent.Node: RootNode } block ? block : null);

    /// <summary>An order that is in front of every object of the document.</summary>
    internal static long Foremost(Document document) =>
        Floating(document.RootRef).Select(OrderOf).DefaultIfEmpty().Max() + 1;

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        var next = new EditorAction("next-object", "Select the next object")
        {
            Run = context => context.RunAsync(_ => ObjectKeys.SelectNext(context.View.Surface)),
            Keys = "Ctrl+Alt+O",
            Keywords = "picture shape text box behind",
        };
        var order = new EditorAction("order", OrderName, "order")
        {
            Popup = Popup.Menu(_ =>
            [
                Restack("to-front", "Bring to front", int.MaxValue),
                Restack("forward", "Bring forward", 1),
                Restack("backward", "Send backward", -1),
                Restack("to-back", "Send to back", int.MinValue),
            ]),
            IsEnabled = context => PictureAt(context) is { } picture && ObjectPlaces.IsFloating(picture.Node),
            Keywords = "arrange layer front back",
            Group = "image",
        };
        var ofPicture = Position with { Id = "object-position", IsEnabled = Wrap.IsEnabled };
        parts.ContextMenu.AddRange(Wrap, order, ofPicture);
        parts.Shortcuts.Add(next);
        parts.Commands.AddRange(Position, new("watermark", "Watermark…", "watermark")
        {
            Popup = Popup.Dialog(EditorPart.Of<WatermarkForm>()),
            Keywords = "draft confidential background stamp",
        });
    }

    private static long OrderOf(NodeRef picture) => picture.Node.State.Get(Placement.Key)!.Order;

    private static IEnumerable<NodeRef> Floating(NodeRef root) =>
        root.Node.EveryNode().Where(ObjectPlaces.IsFloating).Select(node => root.Find(node.Key)!);

    private static EditorAction WrapChoice(string id, string label, TextWrap? wrap, bool isBehind = false) =>
        new($"wrap-{id}", label)
        {
            Run = context => context.RunAsync(_ => SetWrap(context, wrap, isBehind)),
            IsActive = context => PictureAt(context)?.Node.State.Get(Placement.Key) is var own && own?.Wrap == wrap
                && (wrap != TextWrap.None || own!.IsBehindText == isBehind),
            IsChoice = true,
        };

    /// <summary>A picture that leaves its line stays where it is seen.</summary>
    private static void SetWrap(EditorContext context, TextWrap? wrap, bool isBehind)
    {
        var (surface, picture) = (context.View.Surface, PictureAt(context)!);
        var (old, place) = (picture.Node.State.Get(Placement.Key), surface.PlaceOf(picture.Key));
        var fresh = Placement.At(FloatAlignment.None) with
        {
            AvoidsOthers = false,
            Order = Foremost(context.Editor.Document),
        };
        var placing = new ObjectPlacing(surface, picture.Key, WrapName);
        placing.Change(node =>
        {
            var own = wrap is { } kind ? (old ?? fresh) with { Wrap = kind, IsBehindText = isBehind } : null;
            own = own is { Wrap: TextWrap.Tight, Outline.Count: 0 }
                ? own with { Outline = WrapOutline.Of(node.As<ImageNode>()) }
                : own;
            node.SetState(Placement.Key, own);
            if (old is null && place is { Rect: var shown } && node.Node is ImageNode { ShowCaption: false })
            {
                // Only in a line is a picture scaled down to its room.
                node.Set<ImageNode>(image => image.Width == 0 || image.Width > shown.Width.Pixels + 1
                    ? image with { Width = Math.Round(shown.Width.Pixels), Height = Math.Round(shown.Height.Pixels) }
                    : image);
            }

            node.Transaction.Selection = new NodeSelection([node.Key]);
        });
        if (old is null && wrap is not null && place is var (pageIndex, rect))
        {
            placing.Pin(pageIndex, rect.X, rect.Y);
            placing.Rebase(FloatBase.Text, FloatBase.Text);
        }
    }

    /// <param name="id">The end of the action's id.</param>
    /// <param name="label">Its name.</param>
    /// <param name="steps">How many of the objects on its page it passes, towards the front.</param>
    private static EditorAction Restack(string id, string label, long steps) => new($"order-{id}", label)
    {
        Run = context =>
        {
            var (surface, picture) = (context.View.Surface, PictureAt(context)!);
            var onPage = surface.Layout.GetPage(surface.PlaceOf(picture.Key)?.PageIndex ?? 0)!.Objects;
            var stack = Floating(picture.MainRoot)
                .Where(each => each == picture || onPage.Any(placed => placed.Key == each.Key))
                .Where(each => each.Root == picture.Root)
                .OrderBy(OrderOf)
                .ToList();
            var (least, index) = (OrderOf(stack[0]), stack.IndexOf(picture));
            stack.RemoveAt(index);
            stack.Insert((int)Math.Clamp(index + steps, 0, stack.Count), picture);
            return PageTools.EditBodyAsync(context, OrderName, tx =>
            {
                foreach (var (place, each) in stack.Index())
                {
                    var own = each.Node.State.Get(Placement.Key)!;
                    tx.Get(each.Key).SetState(Placement.Key, own with { Order = least + place });
                }
            });
        },
    };
}
