using Octavo.Formatting;

namespace Octavo.Equations;

// The commands that have arguments, and the environments.
internal sealed partial class LatexParser
{
    private MathPart AfterCommand(string command) => command switch
    {
        @"\frac" => Fraction(command),
        @"\dfrac" or @"\cfrac" => new MathStyled(Fraction(command), IsDisplay: true),
        @"\tfrac" => new MathStyled(Fraction(command), IsDisplay: false),
        @"\sfrac" or @"\nicefrac" => Fraction(command) with { Kind = FractionKind.Skewed },
        @"\binom" or @"\dbinom" or @"\tbinom" => Binomial(Argument(command), Argument(command)),
        @"\sqrt" => new MathRoot(Degree: OptionalArgument(), Body: Argument(command)),
        @"\left" => Fence(),
        @"\begin" => Environment(_tokens.TakeText(command)),
        @"\substack" => Substack(),
        @"\text" or @"\textrm" or @"\textnormal" or @"\mbox" => new MathText(_tokens.TakeText(command)),
        @"\textbf" or @"\textit" => Emphasised(command),
        @"\operatorname" => new MathName(StacksLimits: _tokens.TryTake("*"), Text: _tokens.TakeText(command)),
        @"\overline" or @"\underline" => new MathSpan(Argument(command), "", command == @"\overline"),
        @"\overset" or @"\stackrel" or @"\underset" =>
            new MathLimit(Limit: Argument(command), Base: Argument(command), IsAbove: command != @"\underset"),
        @"\boxed" => new MathEnclosed(Argument(command), Enclosure.Border),
        @"\cancel" => new MathEnclosed(Argument(command), Enclosure.Strike),
        @"\phantom" => new MathEnclosed(Argument(command), Enclosure.Phantom),
        @"\textcolor" => new MathColored(Color: TakeColor(command), Body: Argument(command)),
        @"\color" => new MathColored(Color: TakeColor(command), Body: Terms()),
        @"\displaystyle" or @"\textstyle" => new MathStyled(Terms(), command == @"\displaystyle"),
        @"\mathop" or @"\mathbin" or @"\mathrel" or @"\mathord" => Argument(command),
        @"\tag" => new MathTag(_tokens.TryTake("*") ? _tokens.TakeText(command) : $"({_tokens.TakeText(command)})"),
        @"\qquad" => new MathRow([.. MathSymbol.AllIn("\u2003\u2003", default)]),
        @"\bmod" or @"\mod" => new MathText(" mod "),
        @"\pmod" => new MathRow([new MathText(" (mod "), Argument(command), new MathText(")")]),
        @"\not" => Negated(command),
        @"\nonumber" or @"\notag" => MathRow.Empty,
        @"\rm" or @"\bf" or @"\it" => Switch(command),
        @"\limits" or @"\nolimits" => throw new LatexException(LatexFault.Misplaced, command),
        _ => Listed(command) ?? throw new LatexException(LatexFault.Unknown, command),
    };

    private MathPart? Listed(string command)
    {
        var name = command[1..];
        if (VariantOf(name) is { } variant)
        {
            var outer = _variant;
            _variant = variant;
            var argument = Argument(command);
            _variant = outer;
            return argument;
        }

        var size = Array.IndexOf(["big", "Big", "bigg", "Bigg"], name.TrimEnd('l', 'r', 'm')) + 1;
        return size > 0 ? new MathBracket(Bracket(command), size)
            : LatexNames.Functions.Contains(name) ? new MathName(name, LatexNames.Limits.Contains(name))
            : LatexNames.Accents.SignOf(command) is { } accent ? new MathAccent(Argument(command), accent)
            : LatexNames.SpansAbove.SignOf(command) is { } above ? new MathSpan(Argument(command), above, true)
            : LatexNames.SpansBelow.SignOf(command) is { } below ? new MathSpan(Argument(command), below, false)
            : LatexNames.Arrows.SignOf(command) is { } arrow
                ? WithLimits(new MathSymbol(arrow), OptionalArgument(), Argument(command))
            : null;
    }

    private MathVariant? VariantOf(string name) => name switch
    {
        "mathrm" => new MathVariant(Alphabet.Roman, _variant.IsBold, IsItalic: false),
        "mathbf" => new MathVariant(Alphabet.Roman, IsBold: true, IsItalic: false),
        "mathit" => _variant with { IsItalic = true },
        "boldsymbol" or "bm" => _variant with { IsBold = true },
        "mathcal" or "mathscr" => _variant with { Alphabet = Alphabet.Script },
        "mathfrak" => _variant with { Alphabet = Alphabet.Fraktur },
        "mathbb" => _variant with { Alphabet = Alphabet.DoubleStruck },
        "mathsf" => _variant with { Alphabet = Alphabet.SansSerif },
        "mathtt" => _variant with { Alphabet = Alphabet.Monospace },
        _ => null,
    };

    /// <summary>A variant for the rest of the group.</summary>
    private MathRow Switch(string command)
    {
        _variant = VariantOf($"math{command[1..]}")!.Value;
        return MathRow.Empty;
    }

    private MathFraction Fraction(string command) => new(Argument(command), Argument(command));

    private MathText Emphasised(string command)
    {
        var isBold = command == @"\textbf";
        return new(_tokens.TakeText(command), isBold || _variant.IsBold, IsItalic: !isBold);
    }

    private MathSymbol Negated(string command)
    {
        const string Signs = "=∈≡≤≥<>⊂∃∣", Negations = "≠∉≢≰≱≮≯⊄∄∤";
        return Argument(command) is MathSymbol { Text: [var sign] }
            ? new(Signs.IndexOf(sign) is >= 0 and var index ? $"{Negations[index]}" : $"{sign}\u0338")
            : throw new LatexException(LatexFault.NoArgument, command);
    }

    private Color TakeColor(string command)
    {
        var name = _tokens.TakeText(command);
        return Color.TryParse(name, out var color) ? color : throw new LatexException(LatexFault.Unknown, name);
    }

    private string Bracket(string command) => _tokens.Take() switch
    {
        "." => "",
        "<" => "⟨",
        ">" => "⟩",
        "" or "{" or "}" => throw new LatexException(LatexFault.NoArgument, command),
        ['\\', ..] name => LatexNames.Symbols.SignOf(name) ?? throw new LatexException(LatexFault.NoArgument, command),
        var sign => sign,
    };

    private MathFence Fence()
    {
        var (open, separator) = (Bracket(@"\left"), (string?)null);
        List<MathPart> parts = [Row()];
        while (_tokens.TryTake(@"\middle"))
        {
            // A fence has one separator, so any other is a plain sign.
            var sign = Bracket(@"\middle");
            if (sign == (separator ??= sign))
            {
                parts.Add(Row());
            }
            else
            {
                parts[^1] = new MathRow([.. ((MathRow)parts[^1]).Parts, .. MathSymbol.AllIn(sign, default), Row()]);
            }
        }

        _tokens.Expect(@"\right");
        return new(open, Bracket(@"\right"), parts) { Separator = separator ?? "|" };
    }

    private MathGrid Substack()
    {
        _tokens.Expect("{");
        var rows = Rows();
        _tokens.Expect("}");
        return new(rows, IsMatrix: false);
    }

    private MathPart Environment(string name)
    {
        var columns = name == "array" ? _tokens.TakeText(@"\begin{array}").Replace(" ", "") : "";
        if (columns.AsSpan().IndexOfAnyExcept("lcr") is >= 0 and var other)
        {
            throw new LatexException(LatexFault.Unknown, $"{columns[other]}");
        }

        var rows = Rows();
        if (!_tokens.TryTake(@"\end") || _tokens.TakeText(@"\end") != name)
        {
            throw new LatexException(LatexFault.Missing, $@"\end{{{name}}}");
        }

        var matrix = new MathGrid(rows, IsMatrix: true) { Alignments = columns };
        return name.TrimEnd('*') switch
        {
            "matrix" or "smallmatrix" or "array" => matrix,
            "pmatrix" => new MathFence("(", ")", [matrix]),
            "bmatrix" => new MathFence("[", "]", [matrix]),
            "Bmatrix" => new MathFence("{", "}", [matrix]),
            "vmatrix" => new MathFence("|", "|", [matrix]),
            "Vmatrix" => new MathFence("‖", "‖", [matrix]),
            "cases" => new MathFence("{", "", [matrix with { Alignments = "ll" }]),
            "equation" when rows is [[var only]] => only,
            "aligned" or "align" or "split" or "gathered" or "gather" => new MathGrid(rows, IsMatrix: false),
            _ => throw new LatexException(LatexFault.Unknown, $@"\begin{{{name}}}"),
        };
    }
}
