using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Lines;

/// <summary>Collects what one line draws.</summary>
internal sealed class LineContent
{
    public List<GlyphRun> Runs { get; } = [];

    public List<LineImage> Images { get; } = [];

    public List<Fill> Backgrounds { get; } = [];

    public List<Fill> Decorations { get; } = [];

    /// <summary>Takes in the text of another line, with its left end and baseline at a place on this one.</summary>
    public void Add(Line other, Length x, Length y, RunRole role)
    {
        Runs.AddRange(other.Runs.Select(run => run with { X = run.X + x, Rise = run.Rise - y, Role = role }));
        Backgrounds.AddRange(other.Backgrounds.Select(Moved));
        Decorations.AddRange(other.Decorations.Select(Moved));

        Fill Moved(Fill fill) => fill with { X = fill.X + x, Y = fill.Y + y };
    }
}
