using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Itemising;
using Octavo.Layout.Lines;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>The lines of a paragraph that lie on one page.</summary>
internal sealed class ParagraphPiece(
    ParagraphBox paragraph, BrokenParagraph lines, int first, int count, LayoutWarning? warning) : Piece
{
    // Words are measured in pairs with their neighbours, which a font's wider contexts can upset by a hair.
    private static readonly Length Tolerance = Length.FromPoints(0.5);

    private static readonly LayoutWarning TooWide = new(
        LayoutWarningKind.Overflow, "A line cannot be made as narrow as the page's body, and runs into the margin.");

    public ParagraphBox Paragraph => paragraph;

    public BrokenParagraph Lines => lines;

    /// <summary>The tokens on the piece's lines.</summary>
    public IEnumerable<TextNode> Tokens =>
        paragraph.TokensIn(lines.Ranges[first].Start, lines.Ranges[first + count - 1].End);

    public static LayoutWarning NotDrawn(Node node) =>
        new(LayoutWarningKind.NotDrawn, $"Nodes of type '{node.Type}' are kept in the document but not drawn.");

    public override void Draw(Canvas canvas, Length x, Length y)
    {
        canvas.Warn(warning);
        if (lines.Ranges[first].Start == 0)
        {
            canvas.Warn(paragraph.Warning);
            WarnOfDecorators(canvas);
        }

        var text = new PageRect(x, y - canvas.SpaceAbove, lines.Width, Height + canvas.SpaceAbove);
        for (var index = first; index < first + count; index++)
        {
            var line = lines.Line(index);
            y += line.Range.Gap;
            var source = (paragraph.Source, line.Range.Start, line.Range.End);
            canvas.Add(new PlacedLine(line.Line, x + line.Offset, y) { Source = source }, this, index);
            foreach (var each in line.Warnings ??= WarningsOf(line))
            {
                canvas.Warn(each);
            }

            foreach (var picture in paragraph.Pictures)
            {
                if (line.Range.Start <= picture.Offset && picture.Offset < line.Range.End)
                {
                    canvas.Anchor(picture, text, SpotOf(picture, line).MovedBy(x + line.Offset, y));
                }
            }

            y += line.Line.Height;
        }
    }

    /// <summary>A picture in a line, or the anchor of a floating one, from the line's top left corner.</summary>
    private PageRect SpotOf(AnchoredPicture picture, SetLine line)
    {
        var segment = Array.Find(line.Segments, each => each.Start <= picture.Offset && picture.Offset < each.End);
        if (segment is not { Item.Kind: ItemKind.Image })
        {
            return new PageRect(segment?.X ?? Length.Zero, Length.Zero, Length.Zero, line.Line.Height);
        }

        var image = lines.ImageOf(segment.Item);
        return new PageRect(segment.X, line.Line.Ascent - image.Height, image.Width, image.Height);
    }

    private LayoutWarning[] WarningsOf(SetLine line)
    {
        List<LayoutWarning>? found = null;
        void Note(LayoutWarning? each)
        {
            if (each is not null)
            {
                (found ??= []).Add(each);
            }
        }

        Note(line.Range.Inset + line.Line.Width > lines.Reach + Tolerance ? TooWide : null);
        foreach (var segment in line.Segments)
        {
            Note(segment.Item.Style.Warning);
            Note(segment.Item.Image?.Warning);
        }

        MissingCharacters? missing = null;
        foreach (var run in line.Line.Images.Count == 0 ? line.Line.Runs : line.Line.RunsWithDrawings)
        {
            foreach (var character in (run.IsMissing || run.Role == RunRole.DropCap ? run.Text : "").EnumerateRunes())
            {
                if (!run.Face.Covers(character.ToString()))
                {
                    (missing ??= new()).Add(character);
                }
            }
        }

        Note(missing?.Warning);
        return found?.ToArray() ?? [];
    }

    private void WarnOfDecorators(Canvas canvas)
    {
        foreach (var span in CollectionsMarshal.AsSpan(paragraph.Source.Spans))
        {
            if (span.Node is DecoratorNode && span.Start == span.End)
            {
                canvas.Warn(NotDrawn(span.Node));
            }
        }
    }
}
