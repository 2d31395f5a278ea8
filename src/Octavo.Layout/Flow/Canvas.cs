using Octavo.Layout.Pages;

namespace Octavo.Layout.Flow;

/// <summary>Collects what the pieces of one page draw.</summary>
internal sealed class Canvas
{
    private readonly HashSet<LayoutWarning> _warned = [];

    public List<PlacedLine> Lines { get; } = [];

    /// <summary>For each line, the piece that drew it and the index by which that piece knows it.</summary>
    public List<(Piece Piece, int Index)> Origins { get; } = [];

    public List<Fill> Fills { get; } = [];

    public List<LayoutWarning> Warnings { get; } = [];

    public void Add(PlacedLine line, Piece origin, int index)
    {
        Lines.Add(line);
        Origins.Add((origin, index));
    }

    public void Warn(LayoutWarning? warning)
    {
        if (warning is not null && _warned.Add(warning))
        {
            Warnings.Add(warning);
        }
    }
}
