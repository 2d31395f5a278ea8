using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>The look of text in a chart or a diagram.</summary>
internal sealed record DrawingFont(Theme Theme, double Points)
{
    public Color Color { get; init; } = Color.Black;

    public string? Typeface { get; init; }

    public bool IsBold { get; init; }

    public bool IsItalic { get; init; }

    public double Pixels => Points * 4 / 3;

    public double LineHeight => Pixels * 1.22;

    private string Family => Theme.Family(Typeface).Replace(";", "");

    /// <summary>With what an <c>rPr</c> or a <c>defRPr</c> says.</summary>
    public DrawingFont With(XElement? properties) => this with
    {
        Points = Word.Number(properties.Get("sz")) is >= 100 and <= 100_000 and var size ? size / 100.0 : Points,
        Color = Theme.ColorIn(properties.Child("solidFill")) ?? Color,
        Typeface = properties.Child("latin").Get("typeface") ?? Typeface,
        IsBold = properties.Get("b") is { } bold ? Word.IsOn(bold) : IsBold,
        IsItalic = properties.Get("i") is { } italic ? Word.IsOn(italic) : IsItalic,
    };

    /// <summary>With what the <c>txPr</c> of a chart's element says.</summary>
    public DrawingFont In(XElement? element) => With(element.Child("txPr").All("defRPr").FirstOrDefault());

    /// <summary>An estimate, since a file is read without fonts.</summary>
    public double WidthOf(string text) => Pixels * (IsBold ? 1.05 : 1) * text.Sum(letter => letter switch
    {
        ' ' or '.' or ',' or '\'' or 'i' or 'j' or 'l' or 'I' => 0.26,
        'f' or 'r' or 't' or '-' or '(' or ')' => 0.36,
        'm' or 'w' or 'M' or 'W' or '%' => 0.82,
        >= '\u2E80' => 1,
        _ => char.IsUpper(letter) ? 0.6 : 0.52,
    });

    /// <summary>Breaks text at spaces into lines of about some width.</summary>
    public List<string> Wrap(string text, double width)
    {
        var lines = new List<string>();
        foreach (var paragraph in text.Split('\n'))
        {
            var words = paragraph.Split(' ');
            lines.Add(words[0]);
            foreach (var word in words.Skip(1))
            {
                if (WidthOf($"{lines[^1]} {word}") <= width)
                {
                    lines[^1] += $" {word}";
                }
                else
                {
                    lines.Add(word);
                }
            }
        }

        return lines;
    }

    /// <summary>A line whose middle is at a height. The anchor is the share of it that lies before x.</summary>
    public DrawText Draw(string text, double x, double middle, double anchor = 0.5) =>
        new(text, new(x, middle + (Pixels * 0.33)), Pixels, Color)
        {
            Family = Family,
            IsBold = IsBold,
            IsItalic = IsItalic,
            Anchor = anchor,
        };

    /// <summary>Centred lines, from a height downwards.</summary>
    public IEnumerable<DrawCommand> Draw(List<string> lines, double x, double top) =>
        lines.Select((line, index) => Draw(line, x, top + (LineHeight * (index + 0.5))));

    public TextNode ToNode(string text) =>
        new(text, (IsBold ? TextFormat.Bold : default) | (IsItalic ? TextFormat.Italic : default))
        {
            Style = $"color: {Color};font-family: {Family};font-size: {Length.FromPoints(Points)};",
        };
}
