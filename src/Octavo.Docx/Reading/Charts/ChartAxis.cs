using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>One axis of a plot, of categories or of values. A category's value is its index.</summary>
internal sealed class ChartAxis(ChartCanvas canvas, XElement? element, bool isUpright)
{
    private const double Gap = 7;
    private const double Tick = 4;

    // The sine of the angle at which long labels are set.
    private const double Slant = 0.7071;

    private readonly DrawingFont _font = canvas.Font.In(element);
    private readonly bool _isReversed = element.Child("scaling").Child("orientation").Get() == "maxMin";
    private ChartScale _scale = null!;
    private List<double> _lines = [];
    private List<(double Value, List<string> Lines)> _labels = [];
    private bool _isSlanted;

    public bool IsUpright => isUpright;

    /// <summary>Whether it stands at the right or at the top.</summary>
    public bool IsAtFarSide { get; set; }

    public bool IsReversed => _isReversed;

    public bool IsShown => element is not null && element.Child("delete").IsOn() != true;

    /// <summary>The room that its labels and title take beside the plot.</summary>
    public double Depth => LabelDepth + (Title.Lines.Count * (Title.Font.LineHeight + Gap));

    /// <summary>How far its last label reaches beyond the plot.</summary>
    public double Overhang => !isUpright && _labels is [.., var last] && last.Value >= _scale.Most - 1e-9
        ? last.Lines.Max(_font.WidthOf) / 2
        : 0;

    private (List<string> Lines, DrawingFont Font) Title =>
        canvas.TitleOf(IsShown ? element.Child("title") : null, "Axis Title", scale: 1, double.MaxValue);

    private double Widest => _labels.Max(label => label.Lines.Max(_font.WidthOf));

    private double LabelDepth => _labels.Count == 0 ? 0
        : isUpright ? Gap + Widest
        : _isSlanted ? Gap + ((Widest + _font.Pixels) * Slant)
        : Gap + (_font.LineHeight * _labels.Max(label => label.Lines.Count));

    private bool HasLabels => IsShown && element.Child("tickLblPos").Get() != "none";

    public void ShowValues(List<double> values, double length, string? format, bool isPercent)
    {
        var own = element.Child("numFmt");
        format = own is not null && own.Get("sourceLinked") != "1" ? own.Get("formatCode") : isPercent ? "0%" : format;
        List<string> Label(double value) => [ChartNumbers.Format(value, format)];

        var pitch = isUpright ? _font.LineHeight : _font.WidthOf(Label(Math.Round(values.Append(0).Max()))[0]) + 24;
        _scale = ChartScale.Of(element, values, length / pitch, isPercent);
        _lines = [.. _scale.Ticks];
        _labels = HasLabels ? _lines.ConvertAll(tick => (tick, Label(tick))) : [];
    }

    /// <summary>Labels that have no room wrap, then slant, and then only some are shown.</summary>
    /// <param name="names">The categories.</param>
    /// <param name="length">About how long the axis is.</param>
    /// <param name="depth">How much room a label may take beside it.</param>
    /// <param name="reachesEdges">Whether the first and last category lie on the edges of the plot.</param>
    public void ShowCategories(List<string> names, double length, double depth, bool reachesEdges)
    {
        var inset = reachesEdges && names.Count > 1 ? 0 : 0.5;
        var slot = Math.Max(length, 1) / names.Count;
        _scale = new(-inset, names.Count - 1 + inset, Step: 1, Base: null);
        _isSlanted = !isUpright && names.SelectMany(name => name.Split(' ')).Max(_font.WidthOf) > slot;
        var every = isUpright || _isSlanted ? (int)Math.Ceiling(_font.Pixels * (_isSlanted ? 1.4 : 1) / slot) : 1;
        every = Math.Max(every, Word.Number(element.Child("tickLblSkip").Get()) ?? 1);
        _lines = [.. _scale.Ticks.Where((_, index) => index % every == 0)];
        _labels =
        [
            .. names.Index().Where(name => HasLabels && name.Index % every == 0).Select(name =>
                ((double)name.Index, _font.Wrap(name.Item, _isSlanted ? double.MaxValue : isUpright ? depth : slot))),
        ];
    }

    /// <summary>The x or the y of a value.</summary>
    public double At(double value, Bounds plot)
    {
        var share = _isReversed ? 1 - _scale.ShareOf(value) : _scale.ShareOf(value);
        return isUpright ? plot.Bottom - (share * plot.Height) : plot.X + (share * plot.Width);
    }

    public void DrawGrid(Bounds plot)
    {
        if (element.Child("majorGridlines") is not { } grid)
        {
            return;
        }

        var (look, from, to) = (canvas.LookOf(grid, ChartCanvas.Rule), Edge(plot, false), Edge(plot, true));
        _lines.ForEach(value => canvas.Line(Place(At(value, plot), from), Place(At(value, plot), to), look));
    }

    /// <param name="plot">The area inside the axes.</param>
    /// <param name="crossing">Where its line crosses the other axis; null for its edge of the plot.</param>
    public void Draw(Bounds plot, double? crossing)
    {
        if (!IsShown)
        {
            return;
        }

        var (edge, look) = (Edge(plot, IsAtFarSide), canvas.LookOf(element, ChartCanvas.Rule));
        var (line, outwards) = (crossing ?? edge, isUpright == IsAtFarSide ? 1 : -1);
        var (start, end) = isUpright ? (plot.Y, plot.Bottom) : (plot.X, plot.Right);
        canvas.Line(Place(start, line), Place(end, line), look);
        foreach (var value in element.Child("majorTickMark").Get() == "none" ? [] : _lines)
        {
            canvas.Line(Place(At(value, plot), line), Place(At(value, plot), line + (outwards * Tick)), look);
        }

        _labels.ForEach(label => DrawLabel(label.Lines, Place(At(label.Value, plot), edge + (outwards * Gap))));
        var (title, font) = Title;
        var (x, y) = Place((start + end) / 2, edge + (outwards * (LabelDepth + Depth + Gap) / 2));
        if (title.Count > 0)
        {
            canvas.Turned(font.Draw(title, 0, -title.Count * font.LineHeight / 2), isUpright ? -90 : 0, x, y);
        }
    }

    private double Edge(Bounds plot, bool isFar) =>
        isUpright ? (isFar ? plot.Right : plot.X) : (isFar ? plot.Y : plot.Bottom);

    private Spot Place(double along, double across) => isUpright ? new(across, along) : new(along, across);

    private void DrawLabel(List<string> lines, Spot at)
    {
        var height = lines.Count * _font.LineHeight;
        var anchor = IsAtFarSide ? 0 : 1;
        if (_isSlanted)
        {
            canvas.Turned([_font.Draw(lines[0], 0, 0, anchor)], -45, at.X, at.Y);
        }
        else if (isUpright)
        {
            canvas.Commands.AddRange(lines.Select((line, index) =>
                _font.Draw(line, at.X, at.Y - (height / 2) + (_font.LineHeight * (index + 0.5)), anchor)));
        }
        else
        {
            canvas.Commands.AddRange(_font.Draw(lines, at.X, IsAtFarSide ? at.Y - height : at.Y));
        }
    }
}
