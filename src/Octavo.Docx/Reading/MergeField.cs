using System.Text.RegularExpressions;
using Octavo.Templates;

namespace Octavo.Docx.Reading;

/// <summary>Makes a variable of the instruction of a <c>MERGEFIELD</c>, with what its switches say.</summary>
internal static partial class MergeField
{
    /// <summary>Null when the field names nothing.</summary>
    public static Node? Read(FieldWord[] words, Action<string> warn)
    {
        if (words.Length < 2)
        {
            return null;
        }

        var (variable, before, after) = (new Variable(words[1].Text), "", "");
        foreach (var (index, word) in words.Index().Skip(2).Where(each => each.Item.IsSwitch))
        {
            var text = FieldWord.ArgumentOf(words, index) ?? "";
            switch (word.Text.ToLowerInvariant())
            {
                case @"\#" when Formatted(variable, NumberFormat(text), VariableType.Number) is { } number:
                    variable = number;
                    break;
                case @"\@" when Formatted(variable, DateFormat(text), VariableType.Date) is { } date:
                    variable = date;
                    break;
                case @"\b":
                    before = text;
                    break;
                case @"\f":
                    after = text;
                    break;
                case @"\*" when text.ToUpperInvariant() is "MERGEFORMAT" or "CHARFORMAT":
                    break;
                default:
                    warn($"the merge field {variable.Name} was read without its switch {word.Text} {text}".TrimEnd());
                    break;
            }
        }

        Node[] parts = [new TextNode(before), variable.ToNode(), new TextNode(after)];
        return before.Length + after.Length == 0
            ? variable.ToNode()
            : OptionalSegment.Create([.. parts.Where(part => part.TextContent.Length > 0)]);
    }

    private static Variable? Formatted(Variable variable, string? format, VariableType type) =>
        format is { Length: > 0 } && ValueText.TypeFor(format) == type && !format.AsSpan().ContainsAny('{', '}')
            ? variable with { Format = format }
            : null;

    private static string? NumberFormat(string picture)
    {
        // Word's x drops digits, and a sign in a picture of one section changes with the number's.
        var marks = Literal().Replace(picture, "");
        if (marks.AsSpan().ContainsAny("xX`") || (!marks.Contains(';') && marks.AsSpan().ContainsAny('+', '-')))
        {
            return null;
        }

        // A picture has the separators of its author's language, and a format always has the English ones.
        var hasDecimalComma = DecimalComma().IsMatch(marks);
        return NumberPart().Replace(picture, part => part.Value switch
        {
            "," when hasDecimalComma => ".",
            "." when hasDecimalComma => ",",
            "%" or "‰" => $"'{part}'",
            var same => same,
        });
    }

    private static string DateFormat(string picture)
    {
        var format = DatePart().Replace(picture, part => part.Value switch
        {
            ['\'', ..] or ['M' or 'm' or 'H' or 'h', ..] => part.Value,
            ['D' or 'd' or 'Y' or 'y' or 'S' or 's', ..] => part.Value.ToLowerInvariant(),
            [_, _, '/', _, _] => "tt",
            _ => $"'{part}'",
        });

        // One letter alone would be the name of a standard format.
        return format.Length == 1 ? $"%{format}" : format;
    }

    [GeneratedRegex("'[^']*'")]
    private static partial Regex Literal();

    [GeneratedRegex(@"\.[0#]{3},|,[0#]{1,2}(?![0#,.])")]
    private static partial Regex DecimalComma();

    [GeneratedRegex("'[^']*'|[,.%‰]")]
    private static partial Regex NumberPart();

    [GeneratedRegex("'[^']*'|(?i:am/pm)|[Dd]+|[Yy]+|[Ss]+|[MmHh]|[A-Za-z%]")]
    private static partial Regex DatePart();
}
