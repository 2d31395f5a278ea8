using Octavo.Equations;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>Writes an equation as MathML, with its LaTeX as an annotation.</summary>
internal sealed class MathMarkup(Markup markup)
{
    public void Write(EquationNode equation)
    {
        var formula = Formula.Of(equation.Latex);
        if (formula.Warning is { } warning)
        {
            markup.Warn(warning);
        }

        void Content()
        {
            Write(formula.Body ?? new([new MathText(formula.Text)]));
            markup.Element("annotation", () => markup.Text(equation.Latex), ("encoding", "application/x-tex"));
        }

        markup.Element(
            "math",
            () => markup.Element("semantics", Content),
            ("xmlns", "http://www.w3.org/1998/Math/MathML"),
            ("display", equation.IsDisplay ? "block" : null),
            ("style", StyleAttributes.Join([.. StyleAttributes.OfText(equation.State.Get(EquationFormat.Key).Style)])));
    }

    private void Token(string tag, string text, params ReadOnlySpan<(string, string?)> attributes) =>
        markup.Element(tag, () => markup.Text(text), attributes);

    private void Element(string tag, MathPart?[] parts, params ReadOnlySpan<(string, string?)> attributes) =>
        markup.Element(tag, () => parts.OfType<MathPart>().ToList().ForEach(Write), attributes);

    /// <summary>Writes exactly one element, since MathML tells arguments by their places.</summary>
    private void Write(MathPart part)
    {
        switch (part)
        {
            case MathRow:
                markup.Element("mrow", () => Row(MathRow.Flatten(part)));
                break;
            case MathSymbol symbol:
                Symbol(symbol);
                break;
            case MathText text:
                var look = (text.IsBold ? "font-weight: bold;" : "") + (text.IsItalic ? "font-style: italic;" : "");
                Token("mtext", text.Text.Replace(' ', '\u00A0'), ("style", look.Length > 0 ? look : null));
                break;
            case MathName name:
                Token("mi", name.Text, ("mathvariant", "normal"));
                break;
            case MathFunction function:
                Element("mrow", [function.Name, new MathSymbol("\u2009"), function.Argument]);
                break;
            case MathOperator large:
                markup.Element("mrow", () => Operator(large));
                break;
            case MathFraction { Kind: FractionKind.Linear or FractionKind.Skewed } fraction:
                Element("mrow", [fraction.Top, new Stretchy("/"), fraction.Bottom]);
                break;
            case MathFraction(var top, var bottom, var kind):
                Element("mfrac", [top, bottom], ("linethickness", kind == FractionKind.NoBar ? "0" : null));
                break;
            case MathScripts scripts:
                Scripts(scripts);
                break;
            case MathRoot root:
                Element(root.Degree is null ? "msqrt" : "mroot", [root.Body, root.Degree]);
                break;
            case MathFence fence:
                var inner = fence.Parts.SelectMany(each => (MathPart[])[new Stretchy(fence.Separator), each]).Skip(1);
                Element("mrow", [new Stretchy(fence.Open), .. inner, new Stretchy(fence.Close)]);
                break;
            case Stretchy sign:
                Token("mo", sign.Text, ("stretchy", "true"));
                break;
            case MathBracket bracket:
                var size = FormattableString.Invariant($"{60 + (60 * bracket.Size)}%");
                Token("mo", bracket.Sign, ("stretchy", "true"), ("minsize", size), ("maxsize", size));
                break;
            case MathGrid grid:
                Grid(grid);
                break;
            default:
                Decorated(part);
                break;
        }
    }

    private void Decorated(MathPart part)
    {
        switch (part)
        {
            case MathAccent accent:
                Element("mover", [accent.Base, new Stretchy(SpacingAccents.Of(accent.Sign))], ("accent", "true"));
                break;
            case MathSpan span:
                var sign = span.Sign.Length > 0 ? span.Sign : span.IsAbove ? "‾" : "_";
                Element(span.IsAbove ? "mover" : "munder", [span.Base, new Stretchy(sign)]);
                break;
            case MathLimit limit:
                Element(limit.IsAbove ? "mover" : "munder", [limit.Base, limit.Limit]);
                break;
            case MathEnclosed { Kind: Enclosure.Phantom } phantom:
                Element("mphantom", [phantom.Body]);
                break;
            case MathEnclosed enclosed:
                // Not every browser draws what this element names.
                var (notation, css) = enclosed.Kind == Enclosure.Border
                    ? ("box", "border: 1px solid; padding: 0.2em")
                    : ("updiagonalstrike", "text-decoration: line-through");
                Element("menclose", [enclosed.Body], ("notation", notation), ("style", css));
                break;
            case MathColored colored:
                Element("mstyle", [colored.Body], ("mathcolor", $"{colored.Color}"));
                break;
            case MathStyled styled:
                Element("mstyle", [styled.Body], ("displaystyle", styled.IsDisplay ? "true" : "false"));
                break;
            default:
                Token("mtext", $"\u2003\u2003{((MathTag)part).Label}");
                break;
        }
    }

    private void Row(List<MathPart> parts)
    {
        for (var index = 0; index < parts.Count; index++)
        {
            var number = parts.Skip(index).TakeWhile(each => each is MathSymbol { IsDigit: true }).ToList();
            if (number.Count == 0)
            {
                Write(parts[index]);
                continue;
            }

            Token("mn", string.Concat(number.Select(digit => ((MathSymbol)digit).Shown)));
            index += number.Count - 1;
        }
    }

    // Browsers know no other variant than "normal", so the characters themselves are bold or curly.
    private void Symbol(MathSymbol symbol)
    {
        if (symbol.Kind == SignKind.Space)
        {
            Token("mtext", symbol.Text == " " ? "\u00A0" : symbol.Text);
        }
        else if (symbol.Kind != SignKind.Ordinary)
        {
            var isBracket = symbol.Kind is SignKind.Opening or SignKind.Closing;
            Token("mo", symbol.Shown, ("stretchy", isBracket ? "false" : null));
        }
        else if (symbol is { IsItalic: true, Variant: { IsBold: false, Alphabet: Alphabet.Roman } })
        {
            Token("mi", symbol.Text);
        }
        else
        {
            Token(symbol.IsDigit ? "mn" : "mi", symbol.Shown, ("mathvariant", symbol.IsDigit ? null : "normal"));
        }
    }

    private void Operator(MathOperator large)
    {
        var (lower, upper, isStacked) = (large.Lower, large.Upper, large.StacksLimits ?? !large.IsIntegral);
        void Sign()
        {
            Token("mo", large.Sign, ("movablelimits", large.StacksLimits == true ? "false" : null));
            new[] { lower, upper }.OfType<MathPart>().ToList().ForEach(Write);
        }

        var tag = (lower, upper) switch
        {
            (null, null) => "mrow",
            (_, null) => isStacked ? "munder" : "msub",
            (null, _) => isStacked ? "mover" : "msup",
            _ => isStacked ? "munderover" : "msubsup",
        };
        markup.Element(tag, Sign);
        Write(large.Body);
    }

    private void Scripts(MathScripts scripts)
    {
        var (core, lower, upper, areBefore) = scripts;
        if (!areBefore)
        {
            Element(upper is null ? "msub" : lower is null ? "msup" : "msubsup", [core, lower, upper]);
            return;
        }

        markup.Element("mmultiscripts", () =>
        {
            Write(core);
            Token("mprescripts", "");
            Write(lower ?? MathRow.Empty);
            Write(upper ?? MathRow.Empty);
        });
    }

    private void Grid(MathGrid grid)
    {
        void Cells(IReadOnlyList<MathPart> row)
        {
            foreach (var (column, cell) in row.Index())
            {
                var side = grid.AlignmentOf(column) switch { 'l' => "left", 'r' => "right", _ => null };
                var css = side is null ? null : $"text-align: {side}; text-align: -webkit-{side}";
                Element("mtd", [cell], ("columnalign", side), ("style", css));
            }
        }

        markup.Element("mtable", () => grid.Rows.ToList().ForEach(row => markup.Element("mtr", () => Cells(row))));
    }

    private sealed record Stretchy(string Text) : MathPart;
}
