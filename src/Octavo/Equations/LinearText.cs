using System.Text;

namespace Octavo.Equations;

/// <summary>Writes a formula on one line, with the brackets that keep its meaning.</summary>
internal static class LinearText
{
    public static string Of(MathPart formula) => Write(formula).Trim();

    private static string Write(MathPart part) => part switch
    {
        MathRow => Row(Plain(part)),
        MathSymbol { Kind: SignKind.Space } space => space.Text == "\u2060" ? "" : " ",
        MathSymbol symbol => symbol.Variant.Alphabet == Alphabet.Roman ? symbol.Text : symbol.Shown,
        MathText text => text.Text,
        MathName name => name.Text,
        MathFunction function => Function(function),
        MathOperator large => $"{large.Sign}{Scripts(large.Lower, large.Upper)} {Summand(large.Body)}".TrimEnd(),
        MathFraction { Kind: FractionKind.NoBar } stack => $"{Unit(stack.Top)}¦{Unit(stack.Bottom)}",
        MathFraction fraction => $"{Factor(fraction.Top)}/{Factor(fraction.Bottom)}",
        MathScripts { AreBefore: true } scripts => $"({Scripts(scripts.Lower, scripts.Upper)}){Write(scripts.Base)}",
        MathScripts scripts => Unit(scripts.Base) + Scripts(scripts.Lower, scripts.Upper),
        MathRoot { Degree: { } degree } root => $"{Unit(root.Body)}^(1/{Unit(degree)})",
        MathRoot root => $"√{Unit(root.Body)}",
        MathFence fence => fence.Open + string.Join(fence.Separator, fence.Parts.Select(Write)) + fence.Close,
        MathBracket bracket => bracket.Sign,
        MathGrid grid =>
            string.Join("; ", grid.Rows.Select(row => string.Join(grid.IsMatrix ? ", " : "", row.Select(Of)))),
        MathAccent accent => Unit(accent.Base) + accent.Sign,
        MathSpan { Sign: "" } bar => Unit(bar.Base) + (bar.IsAbove ? '\u0305' : '\u0332'),
        MathSpan span => $"({Write(span.Base)})",
        MathLimit limit => Unit(limit.Base) + (limit.IsAbove ? Scripts(null, limit.Limit) : Scripts(limit.Limit, null)),
        MathEnclosed { Kind: Enclosure.Phantom } => " ",
        MathEnclosed { Kind: Enclosure.Strike } struck => Unit(struck.Body) + '\u0338',
        MathEnclosed enclosed => Unit(enclosed.Body),
        MathColored colored => Write(colored.Body),
        MathStyled styled => Write(styled.Body),
        _ => $" {((MathTag)part).Label}",
    };

    /// <summary>The parts side by side, without what only changes their look.</summary>
    private static List<MathPart> Plain(MathPart part) => part switch
    {
        MathRow row => [.. row.Parts.SelectMany(Plain)],
        MathColored colored => Plain(colored.Body),
        MathStyled styled => Plain(styled.Body),
        _ => [part],
    };

    private static string Row(List<MathPart> parts)
    {
        var text = new StringBuilder();
        foreach (var (index, part) in parts.Index())
        {
            var (before, after) = (parts.ElementAtOrDefault(index - 1), parts.ElementAtOrDefault(index + 1));
            if (part is MathFraction fraction && !(Separates(before) && Separates(after)))
            {
                // One and a half is no product.
                var isMixed = before is MathSymbol { IsDigit: true } && Separates(after)
                    && IsNumber(Plain(fraction.Top)) && IsNumber(Plain(fraction.Bottom));
                text.Append(isMixed ? $" {Write(part)}" : $"({Write(part)})");
                continue;
            }

            var isOpenEnded = before is MathScripts or MathRoot or MathLimit or MathFunction or MathOperator;
            var isWord = part is MathFunction && !Separates(before);
            var runsOn = isOpenEnded && part is not (MathSymbol { Kind: not SignKind.Ordinary } or MathTag);
            text.Append(runsOn || isWord ? " " : "").Append(Write(part));
        }

        return text.ToString();
    }

    private static bool Separates(MathPart? part) => part is null or MathTag or MathSymbol
    {
        Kind: SignKind.Relation or SignKind.Punctuation,
    } or MathSymbol { Text: "+" or "-" or "±" or "∓" };

    private static bool IsNumber(List<MathPart> parts) =>
        parts.TrueForAll(part => part is MathSymbol { IsDigit: true } or MathSymbol { Text: "." });

    private static string Function(MathFunction function) => Write(function.Name) + Plain(function.Argument) switch
    {
        [] => "",
        [MathFence] => Write(function.Argument),
        _ => $" {Factor(function.Argument)}",
    };

    private static string Summand(MathPart body)
    {
        var open = 0;
        foreach (var symbol in Plain(body).Skip(1).OfType<MathSymbol>())
        {
            open += symbol.Kind == SignKind.Opening ? 1 : symbol.Kind == SignKind.Closing ? -1 : 0;
            if (open == 0 && Separates(symbol))
            {
                return $"({Write(body)})";
            }
        }

        return Write(body);
    }

    private static string Scripts(MathPart? lower, MathPart? upper)
    {
        var below = lower is null ? "" : $"_{Unit(lower)}";
        var isPrimes = upper is not null && Plain(upper).TrueForAll(part => part is MathSymbol { Text: "′" or "'" });
        return upper is null ? below : isPrimes ? below + Write(upper) : $"{below}^{Unit(upper)}";
    }

    // Scripts bind closer than a stroke does.
    private static string Factor(MathPart part) => Plain(part) is [MathScripts] ? Write(part) : Unit(part);

    private static string Unit(MathPart part)
    {
        var parts = Plain(part);
        var isWhole = IsNumber(parts) || parts is [MathSymbol or MathName or MathAccent or MathSpan or MathBracket]
            or [MathFence { Open: not "", Close: not "" }];
        return isWhole ? Write(part) : $"({Write(part)})";
    }
}
