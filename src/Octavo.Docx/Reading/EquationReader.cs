using Octavo.Docx.Vocabulary;
using Octavo.Equations;

namespace Octavo.Docx.Reading;

/// <summary>Reads one of Word's equations as a node with LaTeX.</summary>
/// <param name="source">The file.</param>
/// <param name="cssOf">The size and colour that a run's properties add to those of its paragraph.</param>
internal sealed class EquationReader(Source source, Func<XElement?, string> cssOf)
{
    private static readonly string[] Unkept =
        ["baseJc", "cGp", "cSp", "rSp", "aln", "brk", "argSz", "grow", "zeroWid", "zeroAsc", "zeroDesc", "highlight"];

    // What divides the cells and the lines of an array, until the array is made.
    private static readonly Divider CellMark = new('&'), NumberMark = new('#'), LineMark = new('\n');

    private readonly List<string> _instructions = [];
    private string _css = "";
    private bool _isInInstruction;
    private int _depth;

    /// <summary>An equation that looks like the text beside it follows that text from now on.</summary>
    public static void FollowNeighbours(List<Node> nodes)
    {
        for (var index = 0; index < nodes.Count; index++)
        {
            if (nodes[index] is EquationNode equation && equation.State.Get(EquationFormat.Key) is var format
                && format.Style == EquationFormat.StyleOf(
                    new(), nodes.ElementAtOrDefault(index - 1), nodes.ElementAtOrDefault(index + 1)))
            {
                nodes[index] = equation.With(EquationFormat.Key, format with { Style = null });
            }
        }
    }

    /// <summary>Reads an <c>oMath</c>, or each one in an <c>oMathPara</c>.</summary>
    public IEnumerable<Node> Read(XElement element)
    {
        var isDisplay = element.Name.LocalName == "oMathPara";
        var alignment = element.Child("oMathParaPr").Child("jc").Get() switch
        {
            "left" => Alignment.Left,
            "right" => Alignment.Right,
            _ => Alignment.None,
        };
        foreach (var math in isDisplay ? source.Accepted(element) : [element])
        {
            if (math.Name.LocalName != "oMath" || LatexOf(math) is not { Length: > 0 } latex)
            {
                continue;
            }

            if (Formula.Of(latex).Warning is { } warning)
            {
                source.Warn(warning);
            }

            var format = new EquationFormat { Style = _css, Alignment = alignment, Counter = CounterOf(latex) };
            yield return new EquationNode(latex) { IsDisplay = isDisplay }
                .With(EquationFormat.Key, format)
                .With(Bookmarks.RunKey, [.. math.All("r").SelectMany(source.Bookmarks.On).Distinct()]);
            if (!isDisplay && math.Elements().LastOrDefault().Child("br") is not null)
            {
                yield return new LineBreakNode();
            }
        }
    }

    private static List<List<MathPart>> Divided(List<MathPart> parts, Divider mark)
    {
        List<List<MathPart>> pieces = [[]];
        foreach (var part in parts)
        {
            if (part == mark)
            {
                pieces.Add([]);
            }
            else
            {
                pieces[^1].Add(part);
            }
        }

        return pieces;
    }

    /// <summary>Several lines are an array, in which a number follows a line's <c>#</c>.</summary>
    private static MathPart Lines(IEnumerable<List<MathPart>> lines)
    {
        var rows = lines.Select(line => Divided(line, NumberMark) is [var body, .., [_, ..] number]
                ? [.. body, new MathTag(LinearText.Of(new MathRow(number)))]
                : line.FindAll(part => part != NumberMark))
            .Select(line => Divided(line, CellMark).ConvertAll(MathPart (cell) => new MathRow(cell)))
            .ToList();
        if (rows is [[var only]])
        {
            return only;
        }

        // The number of the only line is that of the whole equation.
        if (rows is [[.., MathRow { Parts: [.., MathTag tag] } last] cells])
        {
            cells[^1] = new MathRow([.. last.Parts.SkipLast(1)]);
            return new MathRow([new MathGrid(rows, IsMatrix: false), tag]);
        }

        return new MathGrid(rows, IsMatrix: false);
    }

    /// <summary>Upright letters where a function's name belongs are that name.</summary>
    private static MathPart Named(MathPart part) => MathRow.Flatten(part) switch
    {
        [MathScripts scripts] => scripts with { Base = Named(scripts.Base) },
        [MathLimit limit] => limit with { Base = Named(limit.Base) },
        [_, ..] letters when letters.TrueForAll(IsUpright) =>
            new MathName(string.Concat(letters.Select(letter => ((MathSymbol)letter).Text))),
        _ => part,
    };

    private static bool IsUpright(MathPart part) =>
        part is MathSymbol { IsItalic: false, Variant: { IsBold: false, Alphabet: Alphabet.Roman } };

    private static string? ValueIn(string css, string property) =>
        InlineStyle.Parse(css).LastOrDefault(each => each.Key == property).Value;

    private static string? ColorIn(string css) => ValueIn(css, "color");

    /// <summary>The instruction of an equation's only field, if that counts the number at its end.</summary>
    private string? CounterOf(string latex)
    {
        if (_instructions is [var only] && new FieldCode(only).Kind == "SEQ"
            && Formula.Of(latex).Body?.Parts is [.., MathTag { Number: not null }])
        {
            return only.Trim();
        }

        if (_instructions.Count > 0)
        {
            source.Warn("a field in an equation became the text that it showed");
        }

        return null;
    }

    private string LatexOf(XElement math)
    {
        _instructions.Clear();
        _isInInstruction = false;
        var looks = math.All("r").Where(run => run.All("t").Any(text => !string.IsNullOrWhiteSpace(text.Value)))
            .Select(CssOf).Distinct().ToList();
        var sizes = looks.ConvertAll(css => ValueIn(css, "font-size"));
        _css = looks.Count <= 1 ? looks.FirstOrDefault() ?? ""
            : looks.TrueForAll(css => ColorIn(css) == ColorIn(looks[0])) ? looks[0]
            : sizes[0] is { } size ? $"font-size: {size};"
            : "";
        if (sizes.Distinct().Count() > 1
            || math.Descendants().Any(each => Unkept.Contains(each.Name.LocalName) && !IsUsual(each)))
        {
            source.Warn("an equation's own spacing, alignment, highlights or mixed sizes became the usual ones");
        }

        return LatexWriter.Write(Argument(math));
    }

    private static bool IsUsual(XElement setting) => setting.Name.LocalName == "grow"
        ? setting.IsOn() == true
        : setting.IsOn() == false || setting.Get() == "center";

    private string CssOf(XElement run) => cssOf(run.All("rPr").FirstOrDefault(IsOfText));

    // A run has properties as mathematics, and others of the same name as text.
    private static bool IsOfText(XElement element) =>
        !element.Name.NamespaceName.EndsWith("math", StringComparison.Ordinal);

    private MathPart Argument(XElement? element)
    {
        var lines = Divided(Parts(element), LineMark);
        return Lines(lines is [_, .., []] ? lines.SkipLast(1) : lines);
    }

    private List<MathPart> Parts(XElement? parent)
    {
        if (++_depth > MathLimits.Levels)
        {
            var reason = new LatexException(LatexFault.TooDeep).Message;
            throw new DocumentFormatException($"an equation is refused: {reason}");
        }

        var isInArray = parent?.Parent?.Name.LocalName == "eqArr";
        List<MathPart> parts = [.. source.Accepted(parent).SelectMany(child =>
            child.Name.LocalName == "r" ? Run(child, isInArray) : MathRow.Flatten(Structure(child)))];
        _depth--;
        return parts;
    }

    private List<MathPart> Run(XElement run, bool isInArray)
    {
        var own = run.Children("rPr").FirstOrDefault(each => !IsOfText(each));
        var parts = new List<MathPart>();
        foreach (var child in source.Accepted(run))
        {
            switch (child.Name.LocalName)
            {
                case "fldChar":
                    _isInInstruction = child.Get("fldCharType") == "begin";
                    _instructions.AddRange(_isInInstruction ? [""] : []);
                    break;
                case "t" or "instrText" when _isInInstruction:
                    _instructions[^1] += child.Value;
                    break;
                case "t":
                    var hasMarks = isInArray && own.Child("lit").IsOn() != true;
                    parts.AddRange(Characters(child.Value, run, own).Select(part => (hasMarks, part) switch
                    {
                        (true, MathSymbol { Text: "&" }) => CellMark,
                        (true, MathSymbol { Text: "#" }) => NumberMark,
                        _ => part,
                    }));
                    break;
                case "br":
                    parts.Add(LineMark);
                    break;
                case "tab":
                    parts.Add(new MathSymbol("\u2003"));
                    break;
                case "drawing" or "pict" or "object" or "sym" or "footnoteReference" or "endnoteReference":
                    source.Warn("a picture, symbol or note inside an equation was left out");
                    break;
            }
        }

        var ink = ColorIn(CssOf(run));
        if (ink == ColorIn(_css) || !Color.TryParse(ink, out var color) || parts.Count == 0)
        {
            return parts;
        }

        return parts.Exists(part => part is Divider)
            ? parts.ConvertAll(part => part is Divider ? part : new MathColored(part, color))
            : [new MathColored(new MathRow(parts), color)];
    }

    private static IEnumerable<MathPart> Characters(string text, XElement run, XElement? own)
    {
        if (own.Child("nor").IsOn() == true || IsOfText(run))
        {
            bool Has(string name) => run.All(name).FirstOrDefault().IsOn() == true;
            return [new MathText(text.ReplaceLineEndings(" "), Has("b"), Has("i"))];
        }

        var style = own.Child("sty").Get() ?? "i";
        var alphabet = (Alphabet)Math.Max(0, Array.IndexOf(MathVariant.AlphabetNames, own.Child("scr").Get()));
        return MathSymbol.AllIn(text, new(alphabet, style.Contains('b'), style.Contains('i')));
    }

    private MathPart Structure(XElement element)
    {
        var name = element.Name.LocalName;
        var settings = element.Child(name + "Pr");
        MathPart Of(string child) => Argument(element.Child(child));
        string Setting(string child, string usual) => settings.Child(child) is { } own ? own.Get() ?? "" : usual;
        bool IsOn(string child) => settings.Child(child).IsOn() == true;
        MathPart? Shown(string child) =>
            !IsOn(child + "Hide") && Of(child) is var part and not MathRow { Parts: [] } ? part : null;

        if (settings.Child("ctrlPr") is { } control && (control.Child("del") ?? control.Child("ins")) is { } change)
        {
            source.WarnOfTrackedChanges();
            name = change.Name.LocalName == "del" ? "" : name;
        }

        return name switch
        {
            "f" => new MathFraction(Of("num"), Of("den"), Setting("type", "") switch
            {
                "noBar" => FractionKind.NoBar,
                "lin" => FractionKind.Linear,
                "skw" => FractionKind.Skewed,
                _ => FractionKind.Bar,
            }),
            "sSub" => new MathScripts(Of("e"), Of("sub"), null),
            "sSup" => new MathScripts(Of("e"), null, Of("sup")),
            "sSubSup" or "sPre" => new MathScripts(Of("e"), Of("sub"), Of("sup"), AreBefore: name == "sPre"),
            "rad" => new MathRoot(Of("e"), Shown("deg")),
            "nary" => Operator(new(Sign(Setting("chr", "∫"), "∫"), Shown("sub"), Shown("sup"), Of("e")), settings),
            "d" => new MathFence(
                Sign(Setting("begChr", "(")),
                Sign(Setting("endChr", ")")),
                [.. element.Children("e").Select(Argument).DefaultIfEmpty(MathRow.Empty)])
            {
                Separator = Sign(Setting("sepChr", "|")),
            },
            "m" => Matrix(element, settings),
            "eqArr" => Lines(element.Children("e").SelectMany(line => Divided(Parts(line), LineMark))),
            "func" => new MathFunction(Named(Of("fName")), Of("e")),
            "limLow" or "limUpp" => new MathLimit(Of("e"), Of("lim"), IsAbove: name == "limUpp"),
            "acc" => Accent(Of("e"), Sign(Setting("chr", ""), "\u0302")),
            "bar" => new MathSpan(Of("e"), "", IsAbove: Setting("pos", "") == "top"),
            "groupChr" => Span(
                new(Of("e"), Sign(Setting("chr", ""), "⏟"), Setting("pos", "") == "top"), Setting("vertJc", "top")),
            "borderBox" => Bordered(Of("e"), settings),
            "phant" when settings.Child("show").IsOn() == false => new MathEnclosed(Of("e"), Enclosure.Phantom),
            _ when name.EndsWith("Pr", StringComparison.Ordinal) => MathRow.Empty,
            _ => Argument(element),
        };
    }

    private static string Sign(string text, string usual = "") => text.EnumerateRunes().FirstOrDefault() switch
    {
        { Value: <= ' ' } => usual,
        { Value: 0x2329 or 0x3008 } => "⟨",
        { Value: 0x232A or 0x3009 } => "⟩",
        { Value: 0x3016 or 0x3017 } => "",
        var sign => sign.ToString(),
    };

    private static MathOperator Operator(MathOperator large, XElement? settings) =>
        settings.Child("limLoc").Get() == (large.IsIntegral ? "undOvr" : "subSup")
            ? large with { StacksLimits = large.IsIntegral }
            : large;

    private static MathAccent Accent(MathPart body, string sign) =>
        new(body, sign is "\u0304" or "¯" or "‾" ? "\u0305" : sign);

    /// <summary>An arrow may be what stands on the baseline, with its text above or below it.</summary>
    private static MathPart Span(MathSpan span, string justification) =>
        span.Sign is [>= '←' and <= '⇿'] && span.IsAbove == (justification == "top")
            ? new MathLimit(new MathSymbol(span.Sign), span.Base, IsAbove: !span.IsAbove)
            : span;

    private MathEnclosed Bordered(MathPart body, XElement? settings)
    {
        int Count(string start) => settings?.Elements()
            .Count(each => each.Name.LocalName.StartsWith(start, StringComparison.Ordinal) && each.IsOn() == true) ?? 0;

        if ((Count("hide"), Count("strike")) is not ((0, 0) or (4, 1)))
        {
            source.Warn("the lines round a part of an equation became a plain box or stroke");
        }

        return new(body, Count("strike") > 0 ? Enclosure.Strike : Enclosure.Border);
    }

    private MathGrid Matrix(XElement element, XElement? settings)
    {
        var alignments = settings.All("mcPr").Take(MathLimits.Columns).Select(column => new string(
            column.Child("mcJc").Get() switch { "left" => 'l', "right" => 'r', _ => 'c' },
            Math.Clamp(Word.Number(column.Child("count").Get()) ?? 1, 0, MathLimits.Columns)));
        var rows = element.Children("mr").Select(row => row.Children("e").Select(Argument).ToList());
        return new([.. rows], IsMatrix: true) { Alignments = string.Concat(alignments) };
    }

    private sealed record Divider(char Sign) : MathPart;
}
