using System.Xml.Linq;

namespace Octavo.Imaging.Svg;

/// <summary>Reads one text element. Each part that has an x of its own starts a new line of text.</summary>
internal sealed class SvgText(SvgFile file, SvgPaint paint)
{
    private readonly List<List<DrawText>> _lines = [];
    private double? _startX;
    private double _y;
    private double _shiftX;
    private double _lastBaseline;
    private bool _followsSpace = true;

    public IEnumerable<DrawText> Read(SvgNode text)
    {
        _startX = 0;
        ReadInside(text);
        if (_lines is [.., var last] && text.Inherited("space") != "preserve")
        {
            last[^1] = last[^1] with { Text = last[^1].Text.TrimEnd(' ') };
        }

        var width = _lines.Count == 1 && text.Across("textLength") is > 0 and var length ? length : (double?)null;
        return _lines.Select(parts => parts[0] with { Following = parts[1..], Width = width });
    }

    /// <summary>How far the baseline is below the text's place, in ems.</summary>
    private static double DropOf(SvgNode node)
    {
        var drop = (node["alignment-baseline"] ?? node.Inherited("dominant-baseline")) switch
        {
            "middle" => 0.26,
            "central" => 0.35,
            "hanging" => 0.72,
            "text-before-edge" or "text-top" => 0.9,
            "text-after-edge" or "ideographic" => -0.21,
            _ => 0,
        };
        return drop + node["baseline-shift"] switch { "super" => -0.5, "sub" => 0.3, _ => 0 };
    }

    private void ReadInside(SvgNode node)
    {
        var places = SvgScanner.NumbersIn(node["x"]);
        _startX = node.Across("x") ?? _startX;
        _shiftX += node.Across("dx") ?? 0;
        _y = (node.Down("y") ?? _y) + (node.Down("dy") ?? 0);
        if (node.Name == "textPath" || node["rotate"] is not null)
        {
            file.Omissions.Add("the curves and turns of text");
        }

        foreach (var child in node.Element.Nodes())
        {
            if (child is XText run)
            {
                AddLetters(run.Value, node, places);
                places = [];
            }
            else if (child is XElement { Name.LocalName: "tspan" or "a" or "textPath" } element
                && file.NodeOf(element, node) is var inner && inner["display"] != "none")
            {
                ReadInside(inner);
            }
        }
    }

    /// <summary>Converted PDFs give each letter a place.</summary>
    private void AddLetters(string text, SvgNode node, List<double> places)
    {
        var alone = text.Any(char.IsSurrogate) ? 0 : Math.Max(Math.Min(places.Count, text.Length) - 1, 0);
        for (var index = 0; index < alone; index++)
        {
            Add(text[index..(index + 1)], node);
            _startX = places[index + 1];
        }

        Add(text[alone..], node);
    }

    private void Add(string text, SvgNode node)
    {
        file.Allowance.Spend(1 + (text.Length / 8));
        text = node.Inherited("space") == "preserve" ? text : Collapsed(text);
        if (text.Length == 0 || node.FontSize <= 0)
        {
            return;
        }

        var baseline = _y + (DropOf(node) * node.FontSize);
        var place = _startX is { } x ? new Spot(x + _shiftX, baseline) : new(_shiftX, baseline - _lastBaseline);
        if (_startX is not null)
        {
            _lines.Add([]);
        }

        if (node.Measure(node.Inherited("letter-spacing")) is not (null or 0))
        {
            file.Omissions.Add("the spacing of letters");
        }

        var weight = node.Inherited("font-weight");
        _lines[^1].Add(new(text, place, node.FontSize, ColorOf(node))
        {
            Family = node.Inherited("font-family"),
            IsBold = weight is "bold" or "bolder" || SvgValues.Length(weight, 0) >= 600,
            IsItalic = node.Inherited("font-style") is "italic" or "oblique",
            IsUnderlined = node.Inherited("text-decoration")?.Contains("underline") == true,
            Anchor = node.Inherited("text-anchor") switch { "middle" => 0.5, "end" => 1, _ => 0 },
        });
        _startX = null;
        _shiftX = 0;
        _lastBaseline = baseline;
    }

    private string Collapsed(string text)
    {
        var kept = new System.Text.StringBuilder();
        foreach (var character in text)
        {
            var isSpace = character is ' ' or '\t' or '\r' or '\n';
            if (!isSpace || !_followsSpace)
            {
                kept.Append(isSpace ? ' ' : character);
            }

            _followsSpace = isSpace;
        }

        return kept.ToString();
    }

    private Color ColorOf(SvgNode node)
    {
        var (fill, stroke) = (paint.FillOf(node, Bounds.Unit), paint.StrokeOf(node, Bounds.Unit));
        if (fill is GradientBrush || stroke is not null)
        {
            file.Omissions.Add("the gradients and outlines of text");
        }

        return (node.Inherited("visibility") is "hidden" ? null : fill ?? stroke?.Brush) switch
        {
            SolidBrush solid => solid.Color,
            GradientBrush gradient => gradient.Stops[0].Color,
            _ => Color.Transparent,
        };
    }
}
