namespace Octavo.Layout.Flow;

/// <summary>
/// Gives the piece that another box gave when it last fitted whole, wherever that piece fits again. At the top of a
/// space rules may give way, so there the box itself is asked.
/// </summary>
/// <param name="content">The box.</param>
/// <param name="isSteady">
/// Asked once the box has fitted: whether it needs no more room than it takes, and shows nothing that differs by page.
/// Without it, that is taken as given.
/// </param>
internal sealed class KeptBox(Box content, Func<bool>? isSteady = null) : Box(content.Rules)
{
    private Piece? _whole;
    private long _width;

    public bool Keeps(Piece piece) => piece == _whole;

    public override Piece? Fit(Cut? from, Space space)
    {
        if (from is not null || space.IsAtTop || space.IsFresh || space.TallestLine is not null
            || space.Around is not null)
        {
            return content.Fit(from, space);
        }

        if (_whole is not null && _width == space.Width.Emu && _whole.Height.Emu <= space.Height.Emu)
        {
            return _whole;
        }

        var piece = content.Fit(from, space);
        if (piece is { Rest: null } && isSteady?.Invoke() != false)
        {
            (_whole, _width) = (piece, space.Width.Emu);
        }

        return piece;
    }
}
