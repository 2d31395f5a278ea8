using Octavo.Formatting;
using Octavo.Layout.Floats;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>The paper, turned as asked, and the body that the margins leave on it.</summary>
internal sealed record PageStyle(PageSize Size, Margins Margins)
{
    // The limits of PDF.
    private static readonly Length LargestSide = Length.FromInches(200);

    public Length BodyWidth => Size.Width - Margins.Left - Margins.Right;

    public Length BodyHeight => Size.Height - Margins.Top - Margins.Bottom;

    public int Columns { get; init; } = 1;

    public Length ColumnGap { get; init; }

    public Length ColumnWidth => (BodyWidth - (ColumnGap * (Columns - 1))) / Columns;

    public ListNumbering Numbering { get; init; }

    /// <summary>All that was asked for, from which the options that need no working out are read.</summary>
    public PageSetup Setup { get; init; } = new();

    /// <summary>
    /// The overrides' paper and margins win over all. In the rest a section keeps what sets it apart.
    /// </summary>
    /// <exception cref="LayoutException">The page is too large, or has no body.</exception>
    public static PageStyle Resolve(PageSetup own, PageSetup section, PageSetup overrides)
    {
        var size = overrides.Size ?? section.Size ?? own.Size ?? PageSize.A4;
        var turned = section.Landscape ?? (section.Size is { } its ? its.Width > its.Height : null);
        if ((turned ?? overrides.Landscape ?? own.Landscape) is { } landscape && landscape != size.Width > size.Height)
        {
            size = new PageSize(size.Height, size.Width);
        }

        var margins = overrides.Margins ?? section.Margins ?? own.Margins ?? new Margins(Length.FromInches(1));
        var setup = section.Over(overrides).Over(own);
        margins = margins with { Left = margins.Left + Length.Max(setup.Gutter ?? Length.Zero, Length.Zero) };
        if (Length.Max(size.Width, size.Height) > LargestSide)
        {
            throw new LayoutException($"The page size {size} is too large: a side may be at most 200in.");
        }

        Check("left", margins.Left, "right", margins.Right, size.Width, "wide");
        Check("top", margins.Top, "bottom", margins.Bottom, size.Height, "high");
        var columns = section.Columns ?? overrides.Columns ?? own.Columns ?? 1;
        if (columns is < 1 or > PageSetup.MaxColumns)
        {
            throw new LayoutException(FormattableString.Invariant(
                $"A page cannot have {columns} columns: give from 1 to {PageSetup.MaxColumns}."));
        }

        var gap = section.ColumnGap ?? overrides.ColumnGap ?? own.ColumnGap ?? Length.FromPoints(18);
        var page = new PageStyle(size, margins);
        return page with
        {
            Columns = columns,
            ColumnGap = Length.Min(Length.Max(gap, Length.Zero), page.BodyWidth / (2 * columns)),
            Numbering = section.Numbering ?? overrides.Numbering ?? own.Numbering ?? ListNumbering.Digits,
            Setup = setup with { FirstNumber = null, Color = overrides.Color ?? own.Color },
        };
    }

    /// <summary>The margins of an even page, or of an odd one.</summary>
    public Margins MarginsOn(bool isEven) => isEven && Setup.MirrorsMargins == true
        ? Margins with { Left = Margins.Right, Right = Margins.Left }
        : Margins;

    /// <summary>What floating objects are placed against.</summary>
    public PageFrame FrameOn(bool isEven, (Length Top, Length Bottom) insets)
    {
        var paper = new PageRect(Length.Zero, Length.Zero, Size.Width, Size.Height);
        var margins = MarginsOn(isEven) with { Top = insets.Top, Bottom = insets.Bottom };
        return new PageFrame(paper, paper.Within(margins), isEven);
    }

    /// <summary>A column, from the side of the body at which the first is.</summary>
    public (Length Start, Length Width) ColumnAt(int index)
    {
        if (Setup.ColumnWidths is not { Count: > 1 } all || all.Count != Columns
            || all.Any(column => column.Width <= Length.Zero || column.Gap < Length.Zero))
        {
            return ((ColumnWidth + ColumnGap) * index, ColumnWidth);
        }

        double StartOf(int place) => all.Take(place).Sum(column => (double)column.Width.Emu + column.Gap.Emu);
        var total = StartOf(Columns - 1) + all[Columns - 1].Width.Emu;
        var start = BodyWidth * (StartOf(index) / total);
        return (start, Length.Min(BodyWidth * (all[index].Width.Emu / total), BodyWidth - start));
    }

    private static void Check(string firstName, Length first, string secondName, Length second, Length side, string way)
    {
        if (first < Length.Zero || second < Length.Zero)
        {
            throw new LayoutException($"The {(first < Length.Zero ? firstName : secondName)} margin is negative.");
        }

        if (first + second >= side)
        {
            throw new LayoutException(
                $"The {firstName} and {secondName} margins ({first} and {second}) leave no room for text "
                + $"on a page {side} {way}.");
        }
    }
}
