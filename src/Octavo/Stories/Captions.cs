using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Reads the captions of images, which Lexical's playground keeps as a nested editor's state.</summary>
internal static class Captions
{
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
