using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The captions of images, which Lexical's playground keeps as a nested editor's state.</summary>
internal static class Captions
{
    private static readonly JsonText Frame = JsonText.Parse("""{"editorState":{"root":0}}"""u8);

    /// <summary>Shows a picture's caption, which it makes if there is none, and returns its root.</summary>
    public static NodeRef Show(NodeRef picture)
    {
        picture.Set<ImageNode>(image => image with
        {
            ShowCaption = true,
            Caption = image.Caption is { Stories: [_, ..] } own ? own : new StoredValue(Frame, [new RootNode()]),
        });
        return picture.Stories[^1];
    }

    /// <summary>The picture, showing a caption of these blocks.</summary>
    public static ImageNode With(ImageNode image, IEnumerable<Node> blocks) =>
        image with { ShowCaption = true, Caption = new StoredValue(Frame, [new RootNode([.. blocks])]) };

    /// <summary>The blocks of the caption, if it is shown.</summary>
    public static NodeList Of(ImageNode image) =>
        image is { ShowCaption: true, Caption.Stories: [var story, ..] } ? story.Children : [];

    /// <summary>The caption as lines to write after the image, for formats that have no place for it.</summary>
    public static Node[] LinesOf(ImageNode image) =>
    [
        .. Of(image).Where(block => block.TextContent.Length > 0).SelectMany(block => (Node[])
        [
            new LineBreakNode(),
            .. block is ElementNode { IsTextBlock: true } text ? text.Children : [block.TextContent],
        ]),
    ];
}
