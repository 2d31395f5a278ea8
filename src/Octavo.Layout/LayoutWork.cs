namespace Octavo.Layout;

/// <summary>Running totals of a layout's work, by which tests guard its speed without a clock.</summary>
internal readonly record struct LayoutWork(
    int PagesLaidOut, int ParagraphsLaidOut, long LinesBroken, long CharactersShaped)
{
    public static LayoutWork operator -(LayoutWork a, LayoutWork b) => new(
        a.PagesLaidOut - b.PagesLaidOut,
        a.ParagraphsLaidOut - b.ParagraphsLaidOut,
        a.LinesBroken - b.LinesBroken,
        a.CharactersShaped - b.CharactersShaped);
}
