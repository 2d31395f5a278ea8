using static Octavo.Maths.Fonts.MathConstant;

namespace Octavo.Maths.Setting;

/// <summary>Puts boxes above and beside one another, by the rules of TeX and the measures of the font.</summary>
internal static class Stacking
{
    // Keeps a fraction's bar from touching its neighbours.
    private const double FractionMargin = 0.08;

    public static MathBox Fraction(MathBox top, MathBox bottom, bool hasBar, MathStyle style)
    {
        var margin = FractionMargin * style.Scale;
        var box = new MathBox { Width = Math.Max(top.Width, bottom.Width) + (3 * margin) };
        if (!hasBar)
        {
            var (up, down) = (style.ByMode(StackTopShiftUp), style.ByMode(StackBottomShiftDown));
            var lack = Math.Max(0, style.ByMode(StackGapMin) - (up - top.Depth + down - bottom.Height)) / 2;
            return box.Centre(top, up + lack).Centre(bottom, -down - lack);
        }

        var thickness = style[FractionRuleThickness];
        var bar = style.Axis - (thickness / 2);
        var rise = bar + thickness + style.ByMode(NumeratorGapMin) + top.Depth;
        var drop = bottom.Height + style.ByMode(DenominatorGapMin) - bar;
        return box.Centre(top, Math.Max(rise, style.ByMode(NumeratorShiftUp)))
            .Rule(margin, bar, box.Width - (2 * margin), thickness, style.Color)
            .Centre(bottom, -Math.Max(drop, style.ByMode(DenominatorShiftDown)));
    }

    /// <summary>How far a subscript is lowered and a superscript raised.</summary>
    public static (double Drop, double Rise) ScriptShifts(MathBox core, MathBox? lower, MathBox? upper, MathStyle style)
    {
        var drop = style[SubscriptShiftDown];
        drop = Math.Max(drop, core.IsCharacter ? 0 : core.Depth + style[SubscriptBaselineDropMin]);
        var rise = style[style.IsCramped ? SuperscriptShiftUpCramped : SuperscriptShiftUp];
        rise = Math.Max(rise, core.IsCharacter ? 0 : core.Height - style[SuperscriptBaselineDropMax]);
        rise = Math.Max(rise, (upper?.Depth ?? 0) + style[SuperscriptBottomMin]);
        if (lower is null || upper is null)
        {
            return (Math.Max(drop, (lower?.Height ?? 0) - style[SubscriptTopMax]), rise);
        }

        var lack = Math.Max(0, style[SubSuperscriptGapMin] - (rise - upper.Depth + drop - lower.Height));
        var lift = Math.Min(lack, Math.Max(0, style[SuperscriptBottomMaxWithSubscript] - (rise - upper.Depth)));
        return (drop + lack - lift, rise + lift);
    }

    public static MathBox Scripts(MathBox core, MathBox? lower, MathBox? upper, MathStyle style)
    {
        var (drop, rise) = ScriptShifts(core, lower, upper, style);
        var box = MathBox.Of(core);
        if (lower is not null)
        {
            box.Put(lower, core.Width, -drop);
        }

        if (upper is not null)
        {
            box.Put(upper, core.Width + core.ItalicCorrection, rise);
        }

        box.Width = Math.Max(box.Width, core.Width + core.ItalicCorrection) + style[SpaceAfterScript];
        return box;
    }

    public static MathBox ScriptsBefore(MathBox core, MathBox lower, MathBox upper, MathStyle style)
    {
        var (drop, rise) = ScriptShifts(core, lower, upper, style);
        var end = Math.Max(lower.Width, upper.Width) + style[SpaceAfterScript];
        return new MathBox().Put(lower, end - lower.Width, -drop).Put(upper, end - upper.Width, rise).Put(core, end);
    }

    public static MathBox Limits(MathBox core, MathBox? lower, MathBox? upper, MathStyle style)
    {
        var box = new MathBox { Width = Math.Max(core.Width, Math.Max(lower?.Width ?? 0, upper?.Width ?? 0)) };
        box.Centre(core);
        if (lower is not null)
        {
            box.Centre(lower, -core.Depth - style[LowerLimitGapMin] - lower.Height);
        }

        return upper is null ? box : box.Centre(upper, core.Height + style[UpperLimitGapMin] + upper.Depth);
    }

    /// <summary>The sign must be at least <see cref="HeightOfRoot"/> tall.</summary>
    public static MathBox Root(MathBox sign, MathBox body, MathBox? degree, MathStyle style)
    {
        var (length, thickness) = (sign.Height + sign.Depth, style[RadicalRuleThickness]);
        var spare = Math.Max(0, length - HeightOfRoot(body, style));
        var top = body.Height + style.ByMode(RadicalVerticalGap) + thickness + (spare / 2);
        var (box, x) = (new MathBox(), 0.0);
        if (degree is not null)
        {
            x = Math.Max(0, style[RadicalKernBeforeDegree] + degree.Width + style[RadicalKernAfterDegree]);
            var start = x - style[RadicalKernAfterDegree] - degree.Width;
            box.Put(degree, start, top - (length * (1 - style.Font.DegreeRaise)) + degree.Depth);
        }

        box.Put(sign, x, top - sign.Height).Put(body, x + sign.Width);
        box.Width += body.ItalicCorrection + style[SpaceAfterScript];
        var joint = x + sign.Width - (thickness / 2);
        return box.Rule(joint, top - thickness, box.Width - joint, thickness, style.Color);
    }

    public static double HeightOfRoot(MathBox body, MathStyle style) =>
        body.Height + body.Depth + style.ByMode(RadicalVerticalGap) + style[RadicalRuleThickness];

    public static MathBox Accent(MathBox core, MathBox accent, MathStyle style)
    {
        var start = (core.AccentPlace ?? core.Width / 2) - (accent.Width / 2);
        var box = MathBox.Of(core).Put(accent, start, Math.Max(0, core.Height - style[AccentBaseHeight]));
        box.Width = core.Width;
        box.ItalicCorrection = Math.Max(core.ItalicCorrection, start + accent.Width - core.Width);
        box.AccentPlace = core.AccentPlace;
        box.IsCharacter = core.IsCharacter;
        return box;
    }

    public static MathBox Bar(MathBox core, bool isAbove, MathStyle style)
    {
        var (gap, thickness) = (style[OverbarVerticalGap] * 0.75, style[OverbarRuleThickness]);
        var bottom = isAbove ? core.Height + gap : -core.Depth - gap - thickness;
        return MathBox.Of(core).Rule(0, bottom, core.Width, thickness, style.Color);
    }

    public static MathBox Enclosed(MathBox body, Enclosure kind, MathStyle style)
    {
        if (kind == Enclosure.Phantom)
        {
            return new() { Width = body.Width, Height = body.Height, Depth = body.Depth };
        }

        var gap = kind == Enclosure.Border ? style[OverbarVerticalGap] : 0;
        var pen = new Stroke(new SolidBrush(style.Color), style[OverbarRuleThickness] * 0.7);
        var frame = new Bounds(pen.Width + gap, -body.Height, body.Width, body.Height + body.Depth).Grown(gap);
        var path = kind == Enclosure.Border
            ? PathData.Rectangle(frame)
            : new PathData().MoveTo(new(frame.X, frame.Bottom)).LineTo(new(frame.Right, frame.Y));
        var box = new MathBox { Width = frame.Right + pen.Width, Height = -frame.Y, Depth = frame.Bottom };
        return box.Centre(body).Draw(new DrawPath(path, null, pen));
    }

    public static MathBox Grid(MathGrid grid, List<List<MathBox>> rows, MathStyle style)
    {
        var (widths, starts) = (new double[grid.ColumnCount], new double[grid.ColumnCount]);
        for (var column = 0; column < widths.Length; column++)
        {
            // The two cells of a pair meet at their mark.
            var gap = grid.IsMatrix || column % 2 == 0 ? style.Scale : 0;
            widths[column] = rows.Max(row => row.ElementAtOrDefault(column)?.Width ?? 0);
            starts[column] = column == 0 ? 0 : starts[column - 1] + widths[column - 1] + gap;
        }

        var (box, baseline) = (new MathBox(), 0.0);
        var shares = widths.Select((_, column) => "lcr".IndexOf(grid.AlignmentOf(column)) / 2.0).ToList();
        foreach (var (index, row) in rows.Index())
        {
            var clear = box.Depth + row.Max(cell => cell.Height) + (0.25 * style.Scale);
            baseline = index == 0 ? 0 : Math.Max(baseline + (1.17 * style.Scale), clear);
            foreach (var (column, cell) in row.Index())
            {
                box.Put(cell, starts[column] + ((widths[column] - cell.Width) * shares[column]), -baseline);
            }
        }

        return rows.Count == 1 ? box : style.OnAxis(box);
    }
}
