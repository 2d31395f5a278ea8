using Octavo.Conversion;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads the text of text boxes.</summary>
internal sealed class TextBoxStories(Source source, Part part, Func<XElement, string?, Footnote?> noteOf)
{
    /// <summary>The runs under an element, but for those of the text boxes that it anchors.</summary>
    public static IEnumerable<XElement> RunsIn(XElement parent) =>
        parent.Elements().SelectMany(child => child.Name.LocalName == "r" ? [child] : RunsIn(child));

    /// <param name="content">A <c>txbxContent</c>.</param>
    /// <param name="ink">What its shape gives to text with the automatic colour.</param>
    public Document Read(XElement content, Color? ink)
    {
        if (ink is { } color && color != Color.Black)
        {
            Colour(content, $"{color with { A = 255 }}"[1..]);
        }

        // A text box is no part of the cell that anchors it.
        var cell = source.Cell;
        source.Cell = null;
        var blocks = new StoryReader(source, part, noteOf).Read(source.Accepted(content, opensControls: false));
        source.Cell = cell;
        return Imports.DocumentOf(new RootNode(blocks.Length > 0 ? blocks : [new ParagraphNode()]), source.Options);
    }

    private void Colour(XElement content, string hex)
    {
        foreach (var run in RunsIn(content).ToList())
        {
            var paragraph = run.Ancestors().FirstOrDefault(each => each.Name.LocalName == "p");
            var inherited = source.Styles.Paragraph(paragraph.Child("pPr").Child("pStyle").Get()).Run;
            var own = run.Child("rPr");
            var styled = source.Styles.Chain(own.Child("rStyle").Get())
                .Aggregate(inherited, (sum, style) => sum.With(style.Child("rPr")));
            if (styled.With(own)["color"] is null or "auto")
            {
                own?.Remove();
                var color = new XElement(Word.W + "color", new XAttribute(Word.W + "val", hex));
                run.AddFirst(new XElement(Word.W + "rPr", own?.Elements(), color));
            }
        }
    }
}
