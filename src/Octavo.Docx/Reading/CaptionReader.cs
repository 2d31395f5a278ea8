using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Gives a picture back the caption that Octavo wrote after it. Other captions stay paragraphs.</summary>
internal static class CaptionReader
{
    /// <summary>
    /// Moves the captions that follow a paragraph onto it, as annotations, and leaves their controls empty.
    /// </summary>
    /// <param name="paragraph">The paragraph.</param>
    /// <param name="read">Reads the content of a content control.</param>
    public static void TakeCaptionsAfter(XElement paragraph, Func<XElement, Node[]> read)
    {
        foreach (var control in paragraph.ElementsAfterSelf().TakeWhile(each => PictureOf(each) is not null))
        {
            var (index, content) = (PictureOf(control)!.Value, control.Child("sdtContent"));
            if (content is not { HasElements: true } || content.Elements().Any(each => each.Name != paragraph.Name)
                || paragraph.Descendants(paragraph.Name.Namespace + "drawing").ElementAtOrDefault(index) is null)
            {
                continue;
            }

            // The paragraph was kept with its caption, which is kept with the next only if the paragraph was.
            if (content.Elements().Last().Child("pPr").Child("keepNext") is null)
            {
                paragraph.Child("pPr").Child("keepNext")?.Remove();
            }

            var lines = read(content).Select(line => line is ElementNode { IsTextBlock: true } text
                ? new ParagraphNode([.. text.Children])
                : line);
            paragraph.AddAnnotation(new Caption(index, [.. lines]));
            content.RemoveNodes();
        }
    }

    /// <summary>
    /// A paragraph's nodes, with the captions that were taken. One whose picture was left out is text.
    /// </summary>
    public static IEnumerable<Node> WithCaptionsOf(this IEnumerable<Node> nodes, XElement paragraph)
    {
        var captions = paragraph.Annotations<Caption>().ToList();
        var pictures = 0;
        Node Captioned(Node node)
        {
            if (node is ElementNode parent)
            {
                return parent with { Children = [.. parent.Children.Select(Captioned)] };
            }

            var index = node is ImageNode ? pictures++ : -1;
            var caption = captions.Find(each => each.Picture == index);
            return node is ImageNode image && caption is not null && captions.Remove(caption)
                ? Captions.With(image, caption.Lines)
                : node;
        }

        if (captions.Count == 0)
        {
            return nodes;
        }

        List<Node> captioned = [.. nodes.Select(Captioned)];
        return captioned.Concat(captions.SelectMany(left => Captions.LinesOf(Captions.With(new(), left.Lines))));
    }

    private static int? PictureOf(XElement control) => control.Child("sdtPr").Child("tag").Get() is { } tag
        && tag.StartsWith(Word.CaptionTag, StringComparison.Ordinal)
            ? Word.Number(tag[Word.CaptionTag.Length..])
            : null;

    /// <summary>The caption of a paragraph's picture, which is counted from zero.</summary>
    private sealed record Caption(int Picture, Node[] Lines);
}
