using System.Xml.Linq;

namespace Octavo.Imaging.Svg;

/// <summary>An element where it is drawn. One that is used twice inherits from a different parent each time.</summary>
internal sealed class SvgNode
{
    // What is inherited is read again for every element below, so a value that is longer counts as not set.
    private const int LongestInherited = 500;

    private readonly Dictionary<string, string> _own;
    private readonly SvgNode? _parent;

    public SvgNode(XElement element, SvgStyles styles, SvgNode? parent)
    {
        _own = styles.Of(element);
        _parent = parent;
        Element = element;
        Viewport = parent?.Viewport ?? default;
        var inherited = parent?.FontSize ?? SvgValues.StandardFontSize;
        FontSize = SvgValues.Length(this["font-size"], inherited, inherited) ?? inherited;
    }

    public XElement Element { get; }

    public string Name => Element.Name.LocalName;

    public double FontSize { get; }

    /// <summary>What percentages are shares of.</summary>
    public Bounds Viewport { get; set; }

    public string? this[string property] => _own.GetValueOrDefault(property) is { } own and not "inherit" ? own : null;

    public string? Inherited(string property) =>
        this[property] is { Length: <= LongestInherited } own ? own : _parent?.Inherited(property);

    public bool IsInside(XElement other) => Element == other || _parent?.IsInside(other) == true;

    public double? Across(string property) => SvgValues.Length(this[property], Viewport.Width, FontSize);

    public double? Down(string property) => SvgValues.Length(this[property], Viewport.Height, FontSize);

    /// <summary>A length that has no direction.</summary>
    public double? Measure(string? text) =>
        SvgValues.Length(text, double.Hypot(Viewport.Width, Viewport.Height) / Math.Sqrt(2), FontSize);

    public Spot Point(string x, string y) => new(Across(x) ?? 0, Down(y) ?? 0);
}
