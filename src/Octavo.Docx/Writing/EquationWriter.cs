using Octavo.Equations;

namespace Octavo.Docx.Writing;

/// <summary>Writes an equation as one of Word's.</summary>
/// <param name="Runs">The writer of its paragraph.</param>
/// <param name="Css">The size and the colour.</param>
internal sealed record EquationWriter(RunWriter Runs, string Css)
{
    private static readonly XNamespace M = "http://schemas.openxmlformats.org/officeDocument/2006/math";

    public static IEnumerable<XElement> Write(RunWriter runs, EquationNode equation, Node? before, Node? after)
    {
        var writer = new EquationWriter(runs, EquationFormat.StyleOf(equation, before, after));
        var formula = Formula.Of(equation.Latex);
        if (formula.Warning is { } warning)
        {
            runs.Target.Warn(warning);
        }

        var body = formula.Body ?? new([new MathText(formula.Text)]);
        if (!equation.IsDisplay || body.Parts is not [.., MathTag tag])
        {
            var math = Element("oMath", writer.Parts(body));
            return runs.Target.Ranges.Around(equation, Placed(math, equation, before, after));
        }

        // Word moves a number to the margin only in an array that is as wide as the page.
        var line = writer.Line([new MathRow([.. body.Parts.SkipLast(1)])]);
        line.Add(writer.Run("#"), writer.Number(tag, equation));
        return Placed(Element("oMath", writer.Structure("eqArr", [Flag("maxDist")], line)), equation, before, after);
    }

    private static XElement[] Placed(XElement math, EquationNode equation, Node? before, Node? after)
    {
        var declaration = new XAttribute(XNamespace.Xmlns + "m", M);
        if (!equation.IsDisplay)
        {
            math.Add(declaration);
            return [math];
        }

        // Word sets an equation in line unless line breaks keep text away from it.
        math.Add(after is null or LineBreakNode ? null : Element("r", Xml.Element("br")));
        var side = equation.State.Get(EquationFormat.Key).Alignment;
        var settings = side == Alignment.None
            ? null
            : Element("oMathParaPr", Value("jc", side == Alignment.Left ? "left" : "right"));
        var display = Element("oMathPara", declaration, settings, math);
        return before is null or LineBreakNode or EquationNode { IsDisplay: true }
            ? [display]
            : [Xml.Element("r", Xml.Element("br")), display];
    }

    private static XElement Element(string name, params object?[] content) => new(M + name, content);

    private static XElement Value(string name, object value) =>
        Element(name, new XAttribute(M + "val", value is string text ? Xml.Clean(text) : value));

    private static XElement? Flag(string name, bool isOn = true) => isOn ? Value(name, 1) : null;

    private static string StyleOf(MathSymbol symbol)
    {
        // Word slants the Roman letters of a run that has no style, and nothing else.
        var isItalic = symbol.IsItalic || (symbol.Variant.Alphabet == Alphabet.Roman && !char.IsLetter(symbol.Text, 0));
        return symbol.Variant.IsBold ? (isItalic ? "bi" : "b") : (isItalic ? "i" : "p");
    }

    /// <summary>A numbered equation's bookmarks go round its number, which is what references quote.</summary>
    private IEnumerable<XElement> Number(MathTag tag, EquationNode equation)
    {
        XElement Upright(string text) => Run(text, Value("sty", "p"));
        XElement Mark(string type) => Element("r", Xml.Element("fldChar", Xml.Attribute("fldCharType", type)));

        if (tag.Number is not { } digits)
        {
            return Runs.Target.Ranges.Around(equation, [Upright(tag.Label)]);
        }

        XElement[] number = equation.State.Get(EquationFormat.Key).Counter is { } counter
            && new FieldCode(counter).Kind == "SEQ"
            ? [Mark("begin"), Upright($" {counter} "), Mark("separate"), Upright(digits), Mark("end")]
            : [Upright(digits)];
        return [Upright("("), .. Runs.Target.Ranges.Around(equation, number), Upright(")")];
    }

    private IEnumerable<XElement> Parts(MathPart? formula)
    {
        var parts = MathRow.Flatten(formula ?? MathRow.Empty);
        for (var index = 0; index < parts.Count; index++)
        {
            if (parts[index] is not MathSymbol first)
            {
                foreach (var element in Part(parts[index]))
                {
                    yield return element;
                }

                continue;
            }

            var text = first.Text;
            for (; parts.ElementAtOrDefault(index + 1) is MathSymbol next && StyleOf(next) == StyleOf(first)
                && next.Variant.Alphabet == first.Variant.Alphabet; index++)
            {
                text += next.Text;
            }

            var alphabet = first.Variant.Alphabet;
            yield return Run(
                text,
                Flag("lit", text.AsSpan().ContainsAny('&', '#')),
                alphabet == Alphabet.Roman ? null : Value("scr", MathVariant.AlphabetNames[(int)alphabet]),
                StyleOf(first) == "i" ? null : Value("sty", StyleOf(first)));
        }
    }

    private IEnumerable<XElement> Part(MathPart part) => part switch
    {
        MathColored colored => (this with { Css = $"{Css}color: {colored.Color};" }).Parts(colored.Body),
        MathStyled styled => Unsized(styled.Body),
        MathBracket bracket => Unsized(new MathSymbol(bracket.Sign is "" ? "\u200B" : bracket.Sign)),
        MathTag tag => [Text(new($"\u2003{tag.Label}"))],
        MathFunction { Argument: MathRow { Parts: [] } } function => Parts(function.Name),
        _ => [Single(part)],
    };

    private IEnumerable<XElement> Unsized(MathPart part)
    {
        Runs.Target.Warn(@"Word chooses the sizes in an equation, so \dfrac, \big and the like became its own");
        return Parts(part);
    }

    private XElement Single(MathPart part) => part switch
    {
        MathText text => Text(text),
        MathName name => Run(name.Text, Value("sty", "p")),
        MathFunction function => Structure("func", [], Of("fName", function.Name), Of("e", function.Argument)),
        MathOperator large => Operator(large),
        MathFraction fraction => Structure(
            "f", [Value("type", TypeOf(fraction.Kind))], Of("num", fraction.Top), Of("den", fraction.Bottom)),
        MathScripts { AreBefore: true } scripts =>
            Structure("sPre", [], Of("sub", scripts.Lower), Of("sup", scripts.Upper), Of("e", scripts.Base)),
        MathScripts(var core, var lower, var upper, _) => Structure(
            upper is null ? "sSub" : lower is null ? "sSup" : "sSubSup",
            [],
            Of("e", core),
            lower is null ? null : Of("sub", lower),
            upper is null ? null : Of("sup", upper)),
        MathRoot root =>
            Structure("rad", [Flag("degHide", root.Degree is null)], Hidable("deg", root.Degree), Of("e", root.Body)),
        MathFence fence => Structure(
            "d",
            [Value("begChr", fence.Open), Value("sepChr", fence.Separator), Value("endChr", fence.Close)],
            fence.Parts.Select(each => Of("e", each))),
        MathGrid grid => grid.IsMatrix ? Matrix(grid) : Structure("eqArr", [], grid.Rows.Select(Line)),
        MathAccent accent => Structure("acc", [Value("chr", accent.Sign)], Of("e", accent.Base)),
        MathSpan span => Span(span),
        MathLimit limit =>
            Structure(limit.IsAbove ? "limUpp" : "limLow", [], Of("e", limit.Base), Of("lim", limit.Limit)),
        _ => Enclosed((MathEnclosed)part),
    };

    private static string TypeOf(FractionKind kind) => kind switch
    {
        FractionKind.NoBar => "noBar",
        FractionKind.Linear => "lin",
        FractionKind.Skewed => "skw",
        _ => "bar",
    };

    private XElement Operator(MathOperator large) => Structure(
        "nary",
        [
            Value("chr", large.Sign),
            Value("limLoc", large.StacksLimits ?? !large.IsIntegral ? "undOvr" : "subSup"),
            Flag("subHide", large.Lower is null),
            Flag("supHide", large.Upper is null),
        ],
        Hidable("sub", large.Lower),
        Hidable("sup", large.Upper),
        Of("e", large.Body));

    private XElement Span(MathSpan span)
    {
        var (side, other) = span.IsAbove ? ("top", "bot") : ("bot", "top");
        var body = Of("e", span.Base);
        return span.Sign.Length == 0
            ? Structure("bar", [Value("pos", side)], body)
            : Structure("groupChr", [Value("chr", span.Sign), Value("pos", side), Value("vertJc", other)], body);
    }

    private XElement Enclosed(MathEnclosed enclosed)
    {
        string[] flags = enclosed.Kind == Enclosure.Strike
            ? ["hideTop", "hideBot", "hideLeft", "hideRight", "strikeBLTR"]
            : [];
        return enclosed.Kind == Enclosure.Phantom
            ? Structure("phant", [Value("show", 0)], Of("e", enclosed.Body))
            : Structure("borderBox", [.. flags.Select(flag => Flag(flag))], Of("e", enclosed.Body));
    }

    private XElement Matrix(MathGrid grid)
    {
        XElement Column(int index) => Element("mc", Element(
            "mcPr",
            Value("count", 1),
            Value("mcJc", grid.AlignmentOf(index) switch { 'l' => "left", 'r' => "right", _ => "center" })));

        var columns = Enumerable.Range(0, grid.ColumnCount);
        var rows = grid.Rows.Select(row =>
            Element("mr", columns.Select(index => Hidable("e", row.ElementAtOrDefault(index)))));
        return Structure("m", [Flag("plcHide"), Element("mcs", columns.Select(Column))], rows);
    }

    private XElement Line(IReadOnlyList<MathPart> cells)
    {
        var line = Element("e");
        foreach (var (index, cell) in cells.Index())
        {
            var parts = MathRow.Flatten(cell);
            var tag = index == cells.Count - 1 ? parts.LastOrDefault() as MathTag : null;
            line.Add(index > 0 ? Run("&") : null, Parts(new MathRow(tag is null ? parts : parts[..^1])));
            line.Add(tag is null ? [] : [Run("#"), Run(tag.Label, Value("sty", "p"))]);
        }

        return line;
    }

    private XElement Structure(string name, XElement?[] settings, params object?[] arguments) =>
        Element(name, Element(name + "Pr", settings, Element("ctrlPr", Look())), arguments);

    // Word shows a dotted box in place of an empty argument.
    private XElement Of(string name, MathPart? part) => Element(name, Parts(part).DefaultIfEmpty(Run("\u200B")));

    private XElement Hidable(string name, MathPart? part) => Element(name, Parts(part));

    private XElement Text(MathText text)
    {
        var format = (text.IsBold ? TextFormat.Bold : 0) | (text.IsItalic ? TextFormat.Italic : 0);
        var look = Runs.Look(new TextNode("", format) { Style = Css });
        return Element("r", Element("rPr", Flag("nor")), look, Characters(text.Text));
    }

    private XElement Run(string text, params XElement?[] settings) => Element(
        "r",
        Array.TrueForAll(settings, each => each is null) ? null : Element("rPr", settings),
        Look(),
        Characters(text));

    private static XElement Characters(string text) =>
        Element("t", new XAttribute(XNamespace.Xml + "space", "preserve"), Xml.Clean(text));

    private XElement? Look() => Runs.Look(new TextNode("") { Style = $"font-family: Cambria Math;{Css}" });
}
