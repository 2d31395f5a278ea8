using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout.Flow;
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

        for (var index = first; index < first + count; index++)
        {
            var line = lines.Line(index);
            var source = (paragraph.Source, line.Range.Start, line.Range.End);
            canvas.Add(new PlacedLine(line.Line, x + line.Offset, y) { Source = source }, this, index);
            foreach (var each in line.Warnings ??= WarningsOf(line))
            {
                canvas.Warn(each);
            }

            y += line.Line.Height;
        }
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
        foreach (var run in line.Line.Runs)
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
