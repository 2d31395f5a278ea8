namespace Octavo.Docx.Vocabulary;

/// <summary>
/// In a table with Octavo's own look, plain paragraphs are half the body's spacing apart, with none after the last. A
/// Word style cannot say that, so each paragraph does, and it is taken off again when the file is read.
/// </summary>
internal static class OwnCellSpacing
{
    // The properties of a paragraph that come after its spacing.
    private static readonly string[] Later = ["ind", "contextualSpacing", "jc", "textAlignment", "outlineLvl", "rPr"];

    public static void Add(List<XElement> blocks, Length bodySpacing)
    {
        foreach (var paragraph in PlainParagraphs(blocks.SkipLast(1)))
        {
            if (paragraph.Child("pPr") is null)
            {
                paragraph.AddFirst(new XElement(Word.W + "pPr"));
            }

            var properties = paragraph.Child("pPr")!;
            var spacing = properties.Child("spacing") ?? AddSpacing(properties);
            spacing.SetAttributeValue(Word.W + "after", spacing.Get("after") ?? Half(bodySpacing));
        }
    }

    public static void Remove(XElement cell, Length bodySpacing) => PlainParagraphs(cell.Elements())
        .Select(paragraph => paragraph.Child("pPr").Child("spacing")?.Attribute(Word.W + "after"))
        .Where(after => after?.Value == Half(bodySpacing))
        .Remove();

    private static string Half(Length spacing) => Word.Text(Word.Twips(Length.Max(spacing, Length.Zero) / 2));

    private static IEnumerable<XElement> PlainParagraphs(IEnumerable<XElement> blocks) =>
        blocks.Where(block => block.Name.LocalName == "p" && block.Child("pPr").Child("pStyle") is null);

    private static XElement AddSpacing(XElement properties)
    {
        var spacing = new XElement(Word.W + "spacing");
        if (properties.Elements().FirstOrDefault(each => Later.Contains(each.Name.LocalName)) is { } later)
        {
            later.AddBeforeSelf(spacing);
        }
        else
        {
            properties.Add(spacing);
        }

        return spacing;
    }
}
