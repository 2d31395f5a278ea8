using System.Text;

namespace Octavo.Equations;

/// <summary>Writes a formula as LaTeX that <see cref="LatexParser"/> reads as the same formula.</summary>
internal sealed class LatexWriter
{
    private static readonly string[] BracketSizes = [@"\big", @"\Big", @"\bigg", @"\Bigg"];
    private static readonly string[] Enclosures = [@"\boxed", @"\cancel", @"\phantom"];

    private readonly StringBuilder _latex = new();
    private bool _endsInCommand;

    public static string Write(MathPart formula) => new LatexWriter().Add(formula)._latex.ToString();

    private static string Escaped(string text) => string.Concat(text.Select(character => character switch
    {
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '{' or '}' or '$' or '%' or '#' or '&' or '_' => $@"\{character}",
        _ => $"{character}",
    }));

    private static string SignOf(string sign) => sign switch
    {
        " " or "\u00A0" => @"\ ",
        "'" => @"\prime",
        "~" => @"\sim",
        "^" => @"\text{\textasciicircum}",
        "|" or "<" or ">" or "[" or "]" or ":" => sign,
        _ when LatexNames.Operators.CommandOf(sign) is { } large => $"{{{large}}}",
        _ => LatexNames.Symbols.CommandOf(sign) ?? sign,
    };

    private static string BracketOf(string sign) => sign.Length == 0 ? "." : SignOf(sign);

    /// <summary>From the outermost.</summary>
    private static List<string> CommandsOf(MathVariant variant)
    {
        if (variant is { Alphabet: Alphabet.Roman, IsItalic: false })
        {
            return [variant.IsBold ? @"\mathbf" : @"\mathrm"];
        }

        string[] alphabets = ["", @"\mathcal", @"\mathfrak", @"\mathbb", @"\mathsf", @"\mathtt"];
        List<string> commands =
        [
            variant.IsBold ? @"\boldsymbol" : "",
            alphabets[(int)variant.Alphabet],
            variant.IsItalic == true ? @"\mathit" : "",
        ];
        return commands.FindAll(command => command.Length > 0);
    }

    private LatexWriter Add(string text)
    {
        if (text.Length > 0)
        {
            _latex.Append(_endsInCommand && char.IsLetterOrDigit(text[0]) ? " " : "").Append(text);
            _endsInCommand = text[0] == '\\' && char.IsAsciiLetter(text[^1]);
        }

        return this;
    }

    private LatexWriter Group(MathPart part) => Add("{").Add(part).Add("}");

    private LatexWriter Text(string command, string text) => Add($"{command}{{{Escaped(text)}}}");

    private LatexWriter Add(MathPart part) => part switch
    {
        MathRow or MathSymbol => Row(MathRow.Flatten(part)),
        MathText { IsBold: true, IsItalic: true } text => Add(@"\boldsymbol{").Text(@"\textit", text.Text).Add("}"),
        MathText text => Text(text.IsBold ? @"\textbf" : text.IsItalic ? @"\textit" : @"\text", text.Text),
        MathName name when LatexNames.Functions.Contains(name.Text) => Add($@"\{name.Text}"),
        MathName name => Text(@"\operatorname", name.Text),
        MathFunction function => Name(function.Name).Group(function.Argument),
        MathOperator large => Add(LatexNames.Operators.CommandOf(large.Sign) ?? $@"\mathop{{{SignOf(large.Sign)}}}")
            .Add(large.StacksLimits switch { true => @"\limits", false => @"\nolimits", null => "" })
            .Scripts(large.Lower, large.Upper)
            .Group(large.Body),
        MathFraction fraction => Fraction(fraction),
        MathScripts { AreBefore: true } scripts => Add("{}").Scripts(scripts.Lower, scripts.Upper).Group(scripts.Base),
        MathScripts scripts => Base(scripts.Base).Scripts(scripts.Lower, scripts.Upper),
        MathRoot { Degree: { } degree } root => Add(@"\sqrt[").Base(degree).Add("]").Group(root.Body),
        MathRoot root => Add(@"\sqrt").Group(root.Body),
        MathFence fence => Fence(fence),
        MathBracket bracket => Add(BracketSizes[bracket.Size - 1]).Add(BracketOf(bracket.Sign)),
        MathGrid grid => Grid(grid),
        MathAccent accent when LatexNames.Accents.CommandOf(accent.Sign) is { } name => Add(name).Group(accent.Base),
        MathAccent accent => Add(new MathLimit(accent.Base, new MathSymbol(accent.Sign), IsAbove: true)),
        MathSpan span => Span(span),
        MathLimit limit => Add(limit.IsAbove ? @"\overset" : @"\underset").Group(limit.Limit).Group(limit.Base),
        MathEnclosed enclosed => Add(Enclosures[(int)enclosed.Kind]).Group(enclosed.Body),
        MathColored colored => Add($@"\textcolor{{{colored.Color}}}").Group(colored.Body),
        MathStyled styled =>
            Add("{").Add(styled.IsDisplay ? @"\displaystyle" : @"\textstyle").Add(styled.Body).Add("}"),
        MathTag { Label: ['(', .. var number, ')'] } => Text(@"\tag", number),
        _ => Text(@"\tag*", ((MathTag)part).Label),
    };

    /// <summary>Neighbours in one variant share its commands.</summary>
    private LatexWriter Row(List<MathPart> parts)
    {
        for (var index = 0; index < parts.Count;)
        {
            if (parts[index] is not MathSymbol first)
            {
                Add(parts[index++]);
                continue;
            }

            var commands = CommandsOf(first.Variant);
            commands.ForEach(command => Add(command + "{"));
            for (; index < parts.Count && parts[index] is MathSymbol next && next.Variant == first.Variant; index++)
            {
                Add(SignOf(next.Text));
            }

            Add(new string('}', commands.Count));
        }

        return this;
    }

    private LatexWriter Base(MathPart part) =>
        MathRow.Flatten(part) is [MathSymbol { Text: not "]" } or MathFence or MathAccent or MathText]
            ? Add(part)
            : Group(part);

    private LatexWriter Scripts(MathPart? lower, MathPart? upper)
    {
        if (lower is not null)
        {
            Add("_").Group(lower);
        }

        return upper is null ? this : Add("^").Group(upper);
    }

    private LatexWriter Name(MathPart part) => part switch
    {
        MathScripts { Base: MathName name, AreBefore: false } scripts => Add(name)
            .Add(LatexNames.Limits.Contains(name.Text) ? @"\nolimits" : "")
            .Scripts(scripts.Lower, scripts.Upper),
        MathLimit { Base: MathName name, IsAbove: false } limit =>
            Add(name).Add(LatexNames.Limits.Contains(name.Text) ? "" : @"\limits").Scripts(limit.Limit, null),
        _ => Add(part),
    };

    private LatexWriter Fraction(MathFraction fraction) => fraction.Kind switch
    {
        FractionKind.NoBar => Add("{").Add(fraction.Top).Add(@"\atop").Add(fraction.Bottom).Add("}"),
        FractionKind.Linear => Group(fraction.Top).Add("/").Group(fraction.Bottom),
        _ => Add(fraction.Kind == FractionKind.Bar ? @"\frac" : @"\sfrac").Group(fraction.Top).Group(fraction.Bottom),
    };

    private LatexWriter Span(MathSpan span)
    {
        var command = span.Sign.Length == 0
            ? (span.IsAbove ? @"\overline" : @"\underline")
            : (span.IsAbove ? LatexNames.SpansAbove : LatexNames.SpansBelow).CommandOf(span.Sign);
        return command is null
            ? Add(new MathLimit(span.Base, new MathSymbol(span.Sign), span.IsAbove))
            : Add(command).Group(span.Base);
    }

    private LatexWriter Fence(MathFence fence)
    {
        Add(@"\left").Add(BracketOf(fence.Open));
        foreach (var (index, part) in fence.Parts.Index())
        {
            Add(index > 0 ? @"\middle" : "").Add(index > 0 ? BracketOf(fence.Separator) : "").Add(part);
        }

        return Add(@"\right").Add(BracketOf(fence.Close));
    }

    private LatexWriter Grid(MathGrid grid)
    {
        var columns = string.Concat(Enumerable.Range(0, grid.ColumnCount).Select(grid.AlignmentOf));
        var isCentred = columns.All(column => column == 'c');
        var name = grid.IsMatrix ? (isCentred ? "matrix" : "array") : (isCentred ? "gathered" : "aligned");
        Add($@"\begin{{{name}}}").Add(name == "array" ? $"{{{columns}}}" : "");
        foreach (var (line, cells) in grid.Rows.Index())
        {
            Add(line > 0 ? @" \\ " : "");
            foreach (var (column, cell) in cells.Index())
            {
                Add(column > 0 ? " & " : "").Add(cell);
            }

            // An empty last row would be taken for the end of the one before.
            Add(cells is [var only] && MathRow.Flatten(only).Count == 0 ? "{}" : "");
        }

        return Add($@"\end{{{name}}}");
    }
}
