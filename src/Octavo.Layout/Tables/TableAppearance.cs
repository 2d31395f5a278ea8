using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>
/// How a table looks, apart from its content. One with a style is set by Word's rules. In any other, lines take no
/// room: they are drawn over the padding.
/// </summary>
internal sealed class TableAppearance
{
    private readonly Inherited _body;
    private readonly Inherited _header;
    private readonly ListMarker? _marker;
    private readonly Alignment _alignment;
    private readonly Dictionary<ParagraphStyle, Inherited> _styled = new(ReferenceEqualityComparer.Instance);

    public TableAppearance(TableNode table, Inherited parent, int columnCount)
    {
        var inside = BlockStyle.Of(table, parent).Inherited;
        var isOnPaper = parent.Medium == Medium.Paper;
        Em = inside.Text.Size;
        Cascade = new TableCascade(table, parent.Styles, columnCount, Em);
        RepeatsHeader = (Cascade.Format.RepeatHeader ?? true) && parent.Medium != Medium.Pageless;
        IsStriped = table.HasRowStriping && !IsStyled;
        RightToLeft = inside.Direction == Direction.RightToLeft;
        AlignsText = IsStyled && isOnPaper && parent is { Word.Mode: < 15, InCell: false };
        Fit = isOnPaper ? Cascade.Format.Fit : null;
        _alignment = table.Alignment;
        _marker = inside.Marker;

        var indent = StandsAtStart ? Cascade.Format.Indent ?? Length.Zero : Length.Zero;
        Indent = isOnPaper ? indent : Length.Zero;

        // A table's alignment is its own place, and narrow cells are not stretched as the body is.
        _body = IsStyled && parent.Word is not null
            ? inside with { Alignment = parent.Alignment, Marker = null, InCell = true }
            : inside with { Alignment = Alignment.None, Marker = null, InCell = true };

        // By Word's rules the last paragraph's spacing would be in the cell too, below the padding.
        var spacing = parent.Word is null ? inside.ParagraphSpacing / 2 : Length.Zero;
        _body = IsStyled ? _body : _body with { ParagraphSpacing = spacing };
        _header = IsStyled ? _body : _body with { Text = _body.Text with { Bold = true } };
    }

    public TableCascade Cascade { get; }

    public bool IsStyled => Cascade.Style is not null;

    public Length Em { get; }

    /// <summary>That of a cell with none of its own.</summary>
    public Margins Padding => Cascade.Padding;

    public bool RepeatsHeader { get; }

    public bool IsStriped { get; }

    public bool RightToLeft { get; }

    /// <summary>Whether the text of the outer cells lines up with the margin, as it did before Word 2013.</summary>
    public bool AlignsText { get; }

    /// <summary>Null in a window, where every table is fitted.</summary>
    public ColumnFit? Fit { get; }

    public Length Indent { get; }

    public bool StandsAtStart => _alignment switch
    {
        Alignment.Center or Alignment.End => false,
        Alignment.Left => !RightToLeft,
        Alignment.Right => RightToLeft,
        _ => true,
    };

    /// <summary>What a cell inherits. The first carries the marker of a list item that begins with the table.</summary>
    public Inherited For(TableCellNode cell, CellAppearance look, bool isFirst)
    {
        var inherited = look.Text is { } text ? In(text) : cell.Header == CellHeader.None ? _body : _header;
        inherited = inherited.On(look.Shading);
        return isFirst && _marker is not null ? inherited with { Marker = _marker } : inherited;
    }

    /// <summary>
    /// The colour behind a cell, or behind the place of a missing one, in a row counted from the header.
    /// </summary>
    public Color? ShadeOf(TableCellNode? cell, CellAppearance look, int bodyRow) =>
        look.Shading is not null || IsStyled || look.IsGap ? look.Shading
        : cell is { Header: not CellHeader.None } ? TableFormat.HeaderShade
        : IsStriped && bodyRow % 2 == 1 ? TableFormat.StripeShade
        : null;

    /// <summary>How far from the start of its room a table stands, given the width that it leaves.</summary>
    public Length OffsetIn(Length spare) =>
        StandsAtStart ? Length.Zero : _alignment == Alignment.Center ? spare / 2 : spare;

    private Inherited In(ParagraphStyle text)
    {
        if (!_styled.TryGetValue(text, out var inherited))
        {
            _styled[text] = inherited = _body.With(text, text.Block) with
            {
                ParagraphSpacing = text.Block.SpaceAfter ?? _body.ParagraphSpacing,
                OfPlainParagraphs = _body.OfPlainParagraphs,
            };
        }

        return inherited;
    }
}
