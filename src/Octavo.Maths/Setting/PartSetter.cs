namespace Octavo.Maths.Setting;

/// <summary>Turns the parts of a formula into boxes.</summary>
internal sealed class PartSetter(SignSetter signs)
{
    private const double ThinSpace = 3 / 18.0;
    private const double MediumSpace = 4 / 18.0;
    private const double ThickSpace = 5 / 18.0;

    public MathBox Set(MathPart part, MathStyle style) => part switch
    {
        MathRow => Row(MathRow.Flatten(part), style),
        MathSymbol symbol => signs.Symbol(symbol, style),
        MathText text => signs.Text(text, style),
        MathName name => signs.Name(name.Text, style),
        MathFunction function => Applied(Set(function.Name, style), function.Argument, style),
        MathOperator large => Applied(Operator(large, style), large.Body, style),
        MathFraction fraction => Fraction(fraction, style),
        MathScripts scripts => Scripts(scripts, style),
        MathRoot root => Root(root, style),
        MathFence fence => Fence(fence, style),
        MathBracket bracket => Bracket(bracket.Sign, (0.55 + (0.58 * bracket.Size)) * style.Scale, style),
        MathGrid grid => Stacking.Grid(grid, [.. grid.Rows.Select(row => Cells(grid, row, style))], style),
        MathAccent accent => Accent(accent, style),
        MathSpan span => Span(span, style),
        MathLimit limit => Limit(limit, style),
        MathEnclosed enclosed => Stacking.Enclosed(Set(enclosed.Body, style), enclosed.Kind, style),
        MathColored colored => Set(colored.Body, style with { Color = colored.Color }),
        MathStyled styled => Set(styled.Body, style with { IsDisplay = styled.IsDisplay, Level = 0 }),
        _ => MathBox.Of(new() { Width = 2 }, signs.Text(new(((MathTag)part).Label), style)),
    };

    private static SignKind KindOf(MathPart part) => part switch
    {
        MathSymbol symbol => symbol.Kind,
        MathBracket bracket => LatexNames.KindOf(bracket.Sign),
        MathScripts scripts => KindOf(scripts.Base),
        MathLimit limit => KindOf(limit.Base),
        MathColored colored => KindOf(colored.Body),
        MathRow { Parts: [var only] } => KindOf(only),
        _ => SignKind.Ordinary,
    };

    // A sign with no operand before it, as in -1, takes no space.
    private static bool EndsOperand(SignKind? kind) => kind is SignKind.Ordinary or SignKind.Closing;

    private static double SpaceBetween(SignKind? before, SignKind after) => (before, after) switch
    {
        (null, _) or (SignKind.Relation, SignKind.Relation) or (SignKind.Opening, _) => 0,
        (_, SignKind.Closing or SignKind.Punctuation) => 0,
        (SignKind.Relation, _) or (_, SignKind.Relation) => ThickSpace,
        (SignKind.Binary, _) or (_, SignKind.Binary) => MediumSpace,
        (SignKind.Punctuation, _) => ThinSpace,
        _ => 0,
    };

    private MathBox Row(List<MathPart> parts, MathStyle style, SignKind? before = null)
    {
        if (parts is [var only] && before is null)
        {
            return Set(only, style);
        }

        var (row, x) = (new MathBox(), 0.0);
        foreach (var (index, part) in parts.Index())
        {
            var kind = KindOf(part);
            kind = kind == SignKind.Binary && !EndsOperand(before) ? SignKind.Ordinary : kind;
            if (kind != SignKind.Space)
            {
                var isNamed = part is MathFunction or MathOperator && EndsOperand(before);
                var followsName = kind == SignKind.Ordinary && index > 0
                    && parts[index - 1] is MathFunction or MathOperator;
                var space = style.Level == 0 ? SpaceBetween(before, kind) : 0;
                x += isNamed || followsName ? ThinSpace * style.Scale : space;
                x += part is MathSymbol { IsItalic: true } ? 0 : row.ItalicCorrection;
                before = kind;
            }

            var box = Set(part, style);
            row.Put(box, x).ItalicCorrection = box.ItalicCorrection;
            x = Math.Max(0, x + box.Width);
        }

        return row;
    }

    private List<MathBox> Cells(MathGrid grid, IReadOnlyList<MathPart> row, MathStyle style) =>
    [
        .. row.Select((cell, column) =>
            Row(MathRow.Flatten(cell), style, !grid.IsMatrix && column % 2 == 1 ? SignKind.Ordinary : null)),
    ];

    private MathBox? Script(MathPart? script, MathStyle style) => script is null ? null : Set(script, style.OfScript);

    private MathBox Applied(MathBox head, MathPart argument, MathStyle style)
    {
        var gap = MathRow.Flatten(argument) is [] or [MathFence, ..] ? 0 : ThinSpace * style.Scale;
        var body = Set(argument, style);
        return new MathBox { ItalicCorrection = body.ItalicCorrection }.Put(head, 0).Put(body, head.Width + gap);
    }

    private MathBox Operator(MathOperator large, MathStyle style)
    {
        var sign = style.OnAxis(style.IsDisplay ? signs.Large(large.Sign, style) : signs.Character(large.Sign, style));
        var (lower, upper) = (Script(large.Lower, style.Cramped), Script(large.Upper, style));
        if (large.StacksLimits ?? (style.IsDisplay && !large.IsIntegral))
        {
            return Stacking.Limits(sign, lower, upper, style);
        }

        // An integral's width includes its slant, under which the lower limit moves.
        sign.Width -= sign.ItalicCorrection;
        return Stacking.Scripts(sign, lower, upper, style);
    }

    private MathBox Fraction(MathFraction fraction, MathStyle style)
    {
        var inner = fraction.Kind == FractionKind.Linear ? style : style.OfFraction;
        var (top, bottom) = (Set(fraction.Top, inner), Set(fraction.Bottom, inner.Cramped));
        if (fraction.Kind is FractionKind.Bar or FractionKind.NoBar)
        {
            return Stacking.Fraction(top, bottom, fraction.Kind == FractionKind.Bar, style);
        }

        if (fraction.Kind == FractionKind.Skewed)
        {
            top = new MathBox().Put(top, 0, style.Axis + top.Depth);
            bottom = new MathBox().Put(bottom, 0, Math.Min(0, (1.5 * style.Axis) - bottom.Height));
        }

        return MathBox.Of(top, Bracket("/", LengthAround([top, bottom], style), style), bottom);
    }

    private MathBox Scripts(MathScripts scripts, MathStyle style)
    {
        var (core, lower) = (Set(scripts.Base, style), Script(scripts.Lower, style.Cramped));
        if (scripts.AreBefore)
        {
            return Stacking.ScriptsBefore(core, lower ?? new(), Script(scripts.Upper, style) ?? new(), style);
        }

        var upper = scripts.Upper is null ? [] : MathRow.Flatten(scripts.Upper);
        var primes = upper.TakeWhile(part => part is MathSymbol { Text: "′" or "'" }).ToList();
        if (primes.Count == 0)
        {
            return Stacking.Scripts(core, lower, Script(scripts.Upper, style), style);
        }

        // The font's prime is small and raised already, so it is lowered to stand as a superscript does.
        var marks = new MathBox().Put(Row(primes, style), 0, -style[Fonts.MathConstant.SuperscriptShiftUp]);
        marks.Depth = 0;
        return Stacking.Scripts(core, lower, MathBox.Of(marks, Row(upper[primes.Count..], style.OfScript)), style);
    }

    private MathBox Root(MathRoot root, MathStyle style)
    {
        var body = Set(root.Body, style.Cramped);
        var sign = signs.Tall("√", Stacking.HeightOfRoot(body, style), style);
        return Stacking.Root(sign, body, Script(root.Degree, style.OfScript), style);
    }

    // As in TeX, a bracket may fall a little short.
    private static double LengthAround(List<MathBox> boxes, MathStyle style)
    {
        var reach = 2 * boxes.Max(box => Math.Max(box.Height - style.Axis, box.Depth + style.Axis));
        return Math.Max(reach * 0.85, reach - (0.4 * style.Scale));
    }

    private MathBox Bracket(string sign, double length, MathStyle style)
    {
        var box = sign.Length == 0 ? new() : signs.Tall(sign, length, style);
        return box.IsCharacter || sign.Length == 0 ? box : style.OnAxis(box);
    }

    private MathBox Fence(MathFence fence, MathStyle style)
    {
        var parts = fence.Parts.Select(part => Set(part, style)).ToList();
        var isGrid = MathRow.Flatten(fence.Parts[0]) is [MathGrid];
        var length = Math.Max(LengthAround(parts, style), isGrid ? parts[0].Height + parts[0].Depth : 0);
        var box = MathBox.Of(Bracket(fence.Open, length, style));
        foreach (var (index, part) in parts.Index())
        {
            var next = Bracket(index < parts.Count - 1 ? fence.Separator : fence.Close, length, style);
            var gap = isGrid ? ThinSpace * style.Scale / 2 : 0;
            box.Put(part, box.Width + gap).Put(next, box.Width + gap + part.ItalicCorrection);
        }

        return box;
    }

    private MathBox Accent(MathAccent accent, MathStyle style)
    {
        var core = Set(accent.Base, style.Cramped);
        return Stacking.Accent(core, signs.Wide(accent.Sign, core.IsCharacter ? 0 : core.Width * 0.8, style), style);
    }

    private MathBox Span(MathSpan span, MathStyle style)
    {
        var core = Set(span.Base, span.IsAbove ? style.Cramped : style);
        if (span.Sign.Length == 0)
        {
            return Stacking.Bar(core, span.IsAbove, style);
        }

        var sign = signs.Wide(span.Sign, core.Width, style);
        return Stacking.Limits(core, span.IsAbove ? null : sign, span.IsAbove ? sign : null, style);
    }

    private MathBox Limit(MathLimit limit, MathStyle style)
    {
        var note = Set(limit.Limit, style.OfScript);
        var core = MathRow.Flatten(limit.Base) is [MathSymbol { Text: [>= '←' and <= '⇿'] } arrow]
            ? signs.Wide(arrow.Text, note.Width + (style.Scale / 2), style)
            : Set(limit.Base, style);
        return Stacking.Limits(core, limit.IsAbove ? null : note, limit.IsAbove ? note : null, style);
    }
}
