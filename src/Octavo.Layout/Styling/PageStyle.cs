using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Styling;

/// <summary>The paper, turned as asked, and the body that the margins leave on it.</summary>
internal sealed record PageStyle(PageSize Size, Margins Margins)
{
    // The limits of PDF.
    private static readonly Length LargestSide = Length.FromInches(200);

    public Length BodyWidth => Size.Width - Margins.Left - Margins.Right;

    public Length BodyHeight => Size.Height - Margins.Top - Margins.Bottom;

    /// <exception cref="LayoutException">The page is too large, or has no body.</exception>
    public static PageStyle Resolve(PageSetup own, PageSetup overrides)
    {
        var size = overrides.Size ?? own.Size ?? PageSize.A4;
        if ((overrides.Landscape ?? own.Landscape) is { } landscape && landscape != size.Width > size.Height)
        {
            size = new PageSize(size.Height, size.Width);
        }

        var margins = overrides.Margins ?? own.Margins ?? new Margins(Length.FromInches(1));
        if (Length.Max(size.Width, size.Height) > LargestSide)
        {
            throw new LayoutException($"The page size {size} is too large: a side may be at most 200in.");
        }

        Check("left", margins.Left, "right", margins.Right, size.Width, "wide");
        Check("top", margins.Top, "bottom", margins.Bottom, size.Height, "high");
        return new PageStyle(size, margins);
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
