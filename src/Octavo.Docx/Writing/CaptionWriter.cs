using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>
/// Writes a picture's caption as paragraphs in the Caption style, after the paragraph that has the picture. They are
/// in a content control, whose tag says which picture they belong to.
/// </summary>
internal static class CaptionWriter
{
    // As on Octavo's pages.
    private static readonly Length NarrowestCaption = Length.FromInches(2);

    /// <summary>Notes on a picture's run which picture it is.</summary>
    public static XElement Marked(XElement run, ImageNode image)
    {
        run.AddAnnotation(image);
        return run;
    }

    /// <summary>A block, and then the captions of its pictures. A table's cells have had theirs.</summary>
    public static IEnumerable<XElement> WithCaptions(this StoryWriter story, XElement block)
    {
        var pictures = block.Name.LocalName == "tbl"
            ? []
            : block.Descendants().Where(run => run.Annotation<ImageNode>() is not null).ToList();
        var captions = pictures.Index()
            .Where(each => Captions.Of(each.Item.Annotation<ImageNode>()!).Any(line => line.TextContent.Length > 0))
            .ToList();
        if (captions.Count == 0)
        {
            return [block];
        }

        var keepsWithNext = KeepWithNext(block);
        return
        [
            block,
            .. captions.Select(each => Caption(story, each.Item, each.Index, keepsWithNext || each != captions[^1])),
        ];
    }

    /// <summary>Tells whether the paragraph was kept with the next already.</summary>
    private static bool KeepWithNext(XElement paragraph)
    {
        if (paragraph.Name.LocalName != "p")
        {
            return false;
        }

        if (paragraph.Child("pPr") is not { } properties)
        {
            paragraph.AddFirst(properties = Element("pPr"));
        }

        var wasKept = properties.Child("keepNext").IsOn() == true;
        properties.Child("keepNext")?.Remove();
        if (properties.Child("pStyle") is { } style)
        {
            style.AddAfterSelf(Element("keepNext"));
        }
        else
        {
            properties.AddFirst(Element("keepNext"));
        }

        return wasKept;
    }

    private static XElement Caption(StoryWriter story, XElement run, int index, bool keepsWithNext)
    {
        var lines = Captions.Of(run.Annotation<ImageNode>()!).Where(line => line.TextContent.Length > 0).ToList();
        if (run.Annotation<ImageNode>()!.State.Get(Placement.Key) is not null)
        {
            story.Target.Warn("the caption of a floating picture stands under the paragraph that has its anchor");
        }

        var (alignment, indents) = PlaceUnder(run, story.Width);
        var paragraphs = lines.Select((line, number) =>
            new ParagraphNode([.. line is ElementNode { IsTextBlock: true } text ? text.Children : [line.TextContent]])
            {
                Alignment = alignment,
            }
            .With(ParagraphStyle.NameKey, "Caption")
            .With(BlockFormat.Key, indents with
            {
                KeepWithNext = keepsWithNext || number < lines.Count - 1 ? true : null,
                SpaceAfter = number < lines.Count - 1 ? Length.Zero : null,
            }));
        return Element(
            "sdt",
            Element("sdtPr", Value("tag", $"{Word.CaptionTag}{Word.Text(index)}")),
            Element("sdtContent", story.Write(paragraphs)));
    }

    /// <summary>
    /// A caption is centred under a picture that has its paragraph to itself, and else aligned as that is.
    /// </summary>
    private static (Alignment Alignment, BlockFormat Indents) PlaceUnder(XElement run, Length room)
    {
        var paragraph = run.Ancestors().First(each => each.Name.LocalName == "p");
        var properties = paragraph.Child("pPr");
        var side = properties.Child("jc").Get() switch
        {
            "center" => Alignment.Center,
            "right" or "end" => Alignment.End,
            _ => Alignment.Start,
        };
        var isAlone = paragraph.Descendants(run.Name).Count() == 1 && properties.Child("ind") is null
            && properties.Child("numPr") is null;
        if (!isAlone || side == Alignment.Center)
        {
            return (side, new());
        }

        var spare = Length.Max(room - Length.Max(PictureWriter.WidthOf(run), NarrowestCaption), Length.Zero);
        BlockFormat indents = side == Alignment.Start ? new() { EndIndent = spare } : new() { StartIndent = spare };
        return (Alignment.Center, indents);
    }
}
