using System.Buffers.Text;
using System.Text;
using AngleSharp.Dom;
using Octavo.Equations;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Reads an equation from the LaTeX that a page gives for it, or else from its MathML.</summary>
internal sealed class MathReader(Action<string?> warn)
{
    private int _depth;

    /// <summary>Null for an element that is no equation.</summary>
    public EquationNode? Read(IElement element)
    {
        if (element.GetAttribute("data-lexical-equation") is { } encoded && Base64.IsValid(encoded))
        {
            var stored = Encoding.UTF8.GetString(Convert.FromBase64String(encoded));
            return new(stored) { IsDisplay = element.GetAttribute("data-lexical-inline") != "true" };
        }

        // KaTeX follows its MathML with the same formula in HTML.
        var math = element.LocalName == "math" ? element
            : element.ClassName == "katex" ? element.FirstElementChild?.FirstElementChild
            : null;
        if (math?.LocalName != "math")
        {
            return null;
        }

        var semantics = math.FirstElementChild;
        var given = semantics?.Children.FirstOrDefault(each => each.GetAttribute("encoding") == "application/x-tex");
        var isSet = semantics?.FirstElementChild?.Children.Any(part => part.LocalName != "mtext") == true;

        // A page's own macros are not known here, but its MathML has them expanded.
        var latex = given is null || (isSet && Formula.Of(given.TextContent).Fault is not null)
            ? LatexWriter.Write(Row(math))
            : given.TextContent;
        warn(Formula.Of(latex).Warning);
        return new(latex) { IsDisplay = math.GetAttribute("display") == "block" };
    }

    private static MathVariant VariantOf(IElement token, string text)
    {
        var name = token.GetAttribute("mathvariant") ?? (text.Length == 1 ? "" : "normal");
        var alphabet = Math.Max(0, Array.FindIndex(MathVariant.AlphabetNames, name.Contains));
        return new((Alphabet)alphabet, name.Contains("bold"), name.Length == 0 ? null : name.Contains("italic"));
    }

    private static MathPart Token(IElement token)
    {
        var text = token.TextContent.Trim(' ', '\n', '\t', '\r');
        return token.LocalName is "mtext" or "ms" ? new MathText(text.Replace('\u00A0', ' ').ReplaceLineEndings(" "))
            : LatexNames.Operators.CommandOf(text) is not null ? new MathOperator(text, null, null, MathRow.Empty)
            : LatexNames.Functions.Contains(text) ? new MathName(text)
            : new MathRow([.. MathSymbol.AllIn(text, VariantOf(token, text))]);
    }

    private static MathPart Scripted(MathPart core, MathPart? lower, MathPart? upper) => core switch
    {
        MathOperator large => large with { Lower = lower, Upper = upper },
        _ => new MathScripts(core, lower, upper),
    };

    private static MathPart Stacked(MathPart core, MathPart mark, bool isAbove)
    {
        var sign = MathRow.Flatten(mark) is [MathSymbol only] ? only.Text : "";
        return core is MathOperator large ? (isAbove ? large with { Upper = mark } : large with { Lower = mark })
            : sign is "‾" or "_" ? new MathSpan(core, "", isAbove)
            : isAbove && SpacingAccents.CombiningOf(sign) is { } accent ? new MathAccent(core, accent)
            : sign is "⏞" or "⏟" ? new MathSpan(core, sign, isAbove)
            : new MathLimit(core, mark, isAbove);
    }

    private static string? BracketIn(IElement sign)
    {
        var text = sign.LocalName == "mo" && sign.GetAttribute("stretchy") != "false" ? sign.TextContent.Trim() : null;
        var isBracket = text is not (null or "!") && LatexNames.KindOf(text) is SignKind.Opening or SignKind.Closing;
        return isBracket || text is "" or "|" or "‖" ? text : null;
    }

    private MathPart Row(IElement parent)
    {
        var children = parent.Children.ToList();
        var brackets = children.Count(child => BracketIn(child) is not null);
        if (children is [var first, _, ..] && BracketIn(first) is { } open && BracketIn(children[^1]) is var close
            && (close is null ? children is [_, { LocalName: "mtable" }] : brackets == 2))
        {
            var inner = children.Skip(1).SkipLast(close is null ? 0 : 1);
            return new MathFence(open, close ?? "", [new MathRow([.. inner.Select(Part)])]);
        }

        // An operator applies to what follows it.
        var parts = children.ConvertAll(Part);
        for (var index = parts.Count - 2; index >= 0; index--)
        {
            if (parts[index] is MathOperator { Body: MathRow { Parts: [] } } large
                && parts[index + 1] is not MathOperator)
            {
                parts[index] = large with { Body = parts[index + 1] };
                parts[index + 1] = MathRow.Empty;
            }
        }

        return children.Count == 0 ? Token(parent) : new MathRow(parts);
    }

    private MathPart Part(IElement element)
    {
        if (++_depth > MathLimits.Levels)
        {
            throw new DocumentFormatException($"<math>: {new LatexException(LatexFault.TooDeep).Message}");
        }

        MathPart At(int index) => element.Children.ElementAtOrDefault(index) is { } child ? Part(child) : MathRow.Empty;

        var part = element.LocalName switch
        {
            "mi" or "mn" or "mo" or "mtext" or "ms" => Token(element),
            "mspace" => new MathSymbol(" "),
            "semantics" or "maction" => At(0),
            "mfrac" => new MathFraction(
                At(0),
                At(1),
                element.GetAttribute("linethickness") is "0" or "0px" ? FractionKind.NoBar : FractionKind.Bar),
            "msqrt" => new MathRoot(Row(element)),
            "mroot" => new MathRoot(At(0), At(1)),
            "msub" => Scripted(At(0), At(1), null),
            "msup" => Scripted(At(0), null, At(1)),
            "msubsup" => Scripted(At(0), At(1), At(2)),
            "munder" or "mover" => Stacked(At(0), At(1), isAbove: element.LocalName == "mover"),
            "munderover" => Stacked(Stacked(At(0), At(1), isAbove: false), At(2), isAbove: true),
            "mmultiscripts" when element.Children is { Length: 4 } all && all[1].LocalName == "mprescripts" =>
                new MathScripts(At(0), At(2), At(3), AreBefore: true),
            "mfenced" => new MathFence(
                element.GetAttribute("open") ?? "(",
                element.GetAttribute("close") ?? ")",
                [.. element.Children.Select(Part)])
            {
                Separator = ",",
            },
            "mtable" => new MathGrid(
                [.. element.Children.Select(row => row.Children.Select(Part).ToList())], IsMatrix: true),
            "mphantom" => new MathEnclosed(Row(element), Enclosure.Phantom),
            "menclose" => new MathEnclosed(
                Row(element),
                element.GetAttribute("notation")?.Contains("strike") == true ? Enclosure.Strike : Enclosure.Border),
            "mrow" or "mstyle" or "mpadded" or "mtd" or "none" => Row(element),
            _ => Unknown(element),
        };
        _depth--;
        return Color.TryParse(element.GetAttribute("mathcolor"), out var color) ? new MathColored(part, color) : part;
    }

    private MathPart Unknown(IElement element)
    {
        warn($"the parts of a <{element.LocalName}> in an equation were set side by side");
        return Row(element);
    }
}
