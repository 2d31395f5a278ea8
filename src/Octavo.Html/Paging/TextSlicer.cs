using Octavo.Layout.Itemising;
using Octavo.Nodes;

namespace Octavo.Html.Paging;

/// <summary>Cuts a paragraph's nodes down to a stretch of its text, without visiting the others.</summary>
internal sealed class TextSlicer
{
    private readonly List<Piece> _pieces = [];

    public TextSlicer(ParagraphText text)
    {
        // An element's span follows those of its children. A leaf that is an element is only the line end at its edge.
        foreach (var span in text.Spans.Where(span => !(span.IsLeaf && span.Node is ElementNode)))
        {
            var count = (span.Node as ElementNode)?.Children.Count ?? 0;
            var piece = new Piece(span, count > 0 ? _pieces[^count..] : null);
            _pieces.RemoveRange(_pieces.Count - count, count);
            _pieces.Add(piece);
        }
    }

    /// <summary>A token has the text that it shows.</summary>
    public List<Node> Slice(int start, int end) => Slice(_pieces, start, end);

    private static List<Node> Slice(List<Piece> pieces, int start, int end)
    {
        var nodes = new List<Node>();
        for (var index = FirstAfter(pieces, start); index < pieces.Count && pieces[index].Span.Start < end; index++)
        {
            var (span, children) = pieces[index];
            var part = span.Node switch
            {
                ElementNode element => Slice(children ?? [], start, end) is [_, ..] kept
                    ? element with { Children = [.. kept] }
                    : null,
                TextNode text => text with
                {
                    Text = span.Token
                        ?? text.Text[Math.Max(start - span.Start, 0)..(Math.Min(end, span.End) - span.Start)],
                },
                var other => other,
            };
            if (part is not null)
            {
                nodes.Add(part);
            }
        }

        return nodes;
    }

    private static int FirstAfter(List<Piece> pieces, int offset) =>
        SortedSearch.CountWhile(pieces.Count, index => pieces[index].Span.End <= offset);

    private readonly record struct Piece(SourceSpan Span, List<Piece>? Children);
}
