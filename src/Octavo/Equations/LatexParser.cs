namespace Octavo.Equations;

/// <summary>Reads the mathematics of LaTeX. It expands no macros, so its work follows the length of the text.</summary>
internal sealed partial class LatexParser
{
    private readonly LatexScanner _tokens;
    private MathVariant _variant;
    private int _depth;

    private LatexParser(string latex) => _tokens = new(latex);

    /// <exception cref="LatexException">It cannot be read.</exception>
    public static MathRow Parse(string latex)
    {
        if (latex.Length > MathLimits.Characters)
        {
            throw new LatexException(LatexFault.TooLarge);
        }

        var parser = new LatexParser(latex);
        var rows = parser.Rows();
        return parser._tokens.Take() is { Length: > 0 } rest ? throw new LatexException(LatexFault.Misplaced, rest)
            : rows is [[var only]] ? new(MathRow.Flatten(only))
            : new([new MathGrid(rows, IsMatrix: false)]);
    }

    private static bool EndsRow(string token) =>
        token is "" or "}" or "&" or @"\\" or @"\right" or @"\middle" or @"\end";

    private static bool IsInfix(string token) => token is @"\over" or @"\atop" or @"\choose";

    private static SignKind KindOf(string token) => LatexNames.KindOf(LatexNames.Symbols.SignOf(token) ?? token);

    private static bool StartsTerm(string token) => !EndsRow(token) && !IsInfix(token)
        && token is not (@"\tag" or "^" or "_" or "/" or "|" or "." or "~" or @"\ " or @"\qquad")
        && (token == "{" || KindOf(token) == SignKind.Ordinary);

    private static MathFence Binomial(MathPart top, MathPart bottom) =>
        new("(", ")", [new MathFraction(top, bottom, FractionKind.NoBar)]);

    private List<IReadOnlyList<MathPart>> Rows()
    {
        var rows = new List<IReadOnlyList<MathPart>>();
        do
        {
            _tokens.SkipLength();
            List<MathPart> cells = [Row()];
            while (_tokens.TryTake("&"))
            {
                cells.Add(Row());
            }

            rows.Add(cells);
        }
        while (_tokens.TryTake(@"\\"));

        // A last row may be ended like the others.
        if (rows is [_, .., [MathRow { Parts: [] }]])
        {
            rows.RemoveAt(rows.Count - 1);
        }

        return rows.Count > MathLimits.Rows || rows.Exists(row => row.Count > MathLimits.Columns)
            ? throw new LatexException(LatexFault.TooLarge)
            : rows;
    }

    private MathRow Row(string end = "")
    {
        var outer = _variant;
        var row = Terms(end);
        if (IsInfix(_tokens.Peek()))
        {
            MathPart fraction = _tokens.Take() switch
            {
                @"\over" => new MathFraction(row, Terms(end)),
                @"\atop" => new MathFraction(row, Terms(end), FractionKind.NoBar),
                _ => Binomial(row, Terms(end)),
            };
            row = new([fraction]);
        }

        _variant = outer;
        return row;
    }

    private MathRow Terms(string end = "")
    {
        var parts = new List<MathPart>();
        while (_tokens.Peek() is var next && next != end && !EndsRow(next) && !IsInfix(next))
        {
            parts.Add(Term());
            if (parts is
                [.., MathRow { IsBraced: true } top, MathSymbol { Text: "/" }, MathRow { IsBraced: true } bottom])
            {
                parts.RemoveRange(parts.Count - 3, 3);
                parts.Add(new MathFraction(top, bottom, FractionKind.Linear));
            }
        }

        return new(parts);
    }

    /// <summary>Every way back into the parser leads through here, which bounds the depth of the result.</summary>
    private MathPart Nested(Func<MathPart> read)
    {
        if (++_depth > MathLimits.Levels)
        {
            throw new LatexException(LatexFault.TooDeep);
        }

        var part = read();
        _depth--;
        return part;
    }

    /// <summary>An atom with its scripts, and with what it applies to.</summary>
    private MathPart Term()
    {
        bool? stacks = null;
        var atom = _tokens.Peek() is "^" or "_" ? MathRow.Empty : Nested(Atom);
        while (_tokens.Peek() is @"\limits" or @"\nolimits")
        {
            stacks = _tokens.Take() == @"\limits";
        }

        var (lower, upper) = Scripts();
        if (atom is MathOperator large)
        {
            return large with { Lower = lower, Upper = upper, StacksLimits = stacks, Body = Nested(Operand) };
        }

        var isStacked = stacks ?? atom is MathName { StacksLimits: true } or MathSpan { Sign: not "" };
        var term = lower is null && upper is null ? atom
            : isStacked ? WithLimits(atom, lower, upper)
            : new MathScripts(atom, lower, upper);
        if (atom is MathName)
        {
            return new MathFunction(term, StartsTerm(_tokens.Peek()) ? Nested(Term) : MathRow.Empty);
        }

        return term is MathScripts { Base: MathRow { Parts: [] } } scripts && StartsTerm(_tokens.Peek())
            ? scripts with { Base = Nested(Term), AreBefore = true }
            : term;
    }

    private static MathPart WithLimits(MathPart atom, MathPart? lower, MathPart? upper)
    {
        var below = lower is null ? atom : new MathLimit(atom, lower, IsAbove: false);
        return upper is null ? below : new MathLimit(below, upper, IsAbove: true);
    }

    private (MathPart? Lower, MathPart? Upper) Scripts()
    {
        MathPart? lower = null, upper = null;
        var primes = new List<MathPart>();
        while (_tokens.Peek() is "^" or "_" or "'")
        {
            var sign = _tokens.Take();
            if (sign == "'")
            {
                primes.Add(new MathSymbol("′"));
            }
            else if (sign == "_")
            {
                lower = lower is null ? Argument(sign) : throw new LatexException(LatexFault.Misplaced, sign);
            }
            else
            {
                upper = upper is null ? Argument(sign) : throw new LatexException(LatexFault.Misplaced, sign);
            }
        }

        return (lower, primes.Count == 0 ? upper : new MathRow([.. primes, upper ?? MathRow.Empty]));
    }

    /// <summary>What a sum or an integral applies to: a group, or else the factors that follow.</summary>
    private MathPart Operand()
    {
        if (_tokens.Peek() == "{")
        {
            return Term();
        }

        var (parts, open) = (new List<MathPart>(), 0);
        while (_tokens.Peek() is var next && !EndsRow(next) && !IsInfix(next)
            && next is not (@"\tag" or @"\quad" or @"\qquad"))
        {
            var kind = next == "{" ? SignKind.Ordinary : KindOf(next);
            open += kind == SignKind.Opening ? 1 : kind == SignKind.Closing && next != "!" ? -1 : 0;
            var isBetweenTerms = kind is SignKind.Binary or SignKind.Relation or SignKind.Punctuation;
            if (open < 0 || (open == 0 && isBetweenTerms && parts.Count > 0))
            {
                break;
            }

            parts.Add(Term());
        }

        return new MathRow(parts);
    }

    private MathPart Argument(string command)
    {
        if (_tokens.Peek() is var next && (EndsRow(next) || next is "^" or "_"))
        {
            throw new LatexException(LatexFault.NoArgument, command);
        }

        var argument = Nested(Atom);
        return argument is MathRow row ? row with { IsBraced = false } : argument;
    }

    private MathRow? OptionalArgument()
    {
        if (!_tokens.TryTake("["))
        {
            return null;
        }

        var row = Row(end: "]");
        _tokens.Expect("]");
        return row;
    }

    private MathPart Atom()
    {
        var token = _tokens.Take();
        if (token == "{")
        {
            var group = Row();
            if (_tokens.Peek() is not ("" or "}") and var stray)
            {
                throw new LatexException(LatexFault.Misplaced, stray);
            }

            _tokens.Expect("}");
            return group with { IsBraced = true };
        }

        var large = LatexNames.Operators.SignOf(token) ?? token;
        return LatexNames.Operators.CommandOf(large) is not null ? new MathOperator(large, null, null, MathRow.Empty)
            : token is "$" or "#" ? throw new LatexException(LatexFault.Misplaced, token)
            : token is "~" or ['\\', <= ' '] ? new MathSymbol(" ")
            : token is not ['\\', ..] ? new MathSymbol(token, _variant)
            : LatexNames.Symbols.SignOf(token) is { } sign ? new MathSymbol(sign, _variant)
            : AfterCommand(token);
    }
}
