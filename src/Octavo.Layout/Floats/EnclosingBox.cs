using Octavo.Formatting;
using Octavo.Layout.Flow;

namespace Octavo.Layout.Floats;

/// <summary>A cell, a note or a text box: it grows to hold its own floating objects, and heeds no others.</summary>
internal sealed class EnclosingBox(Box content, IFloatSource source) : Box(content.Rules)
{
    public override Piece? Fit(Cut? from, Space space)
    {
        var seen = source.FloatsSeen;
        var piece = content.Fit(from, space.Around is null ? space : space with { Around = null });
        return source.FloatsSeen == seen ? piece : FitWithFloats(from, space);
    }

    private Piece? FitWithFloats(Cut? from, Space space)
    {
        var frame = PageFrame.Within(new PageRect(Length.Zero, Length.Zero, space.Width, Length.Zero));
        return new FloatArea(frame, source).Fit(space, room => content.Fit(from, room));
    }
}
