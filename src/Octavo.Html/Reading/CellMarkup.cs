using System.Text.RegularExpressions;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Reads the lines, padding and direction of tables and their cells.</summary>
internal static partial class CellMarkup
{
    private static readonly string[] Sides = ["top", "right", "bottom", "left"];
    private static readonly string[] Styles =
        ["none", "hidden", "solid", "double", "dotted", "dashed", "groove", "ridge", "inset", "outset"];

    /// <summary>The widths, styles and colours of single sides that a shorthand for borders stands for.</summary>
    public static IEnumerable<(string Name, string Value)> Longhands(string name, string value)
    {
        var words = Word().Matches(value.ToLowerInvariant()).Select(match => match.Value).ToArray();
        if (name is "border-width" or "border-style" or "border-color" && words.Length > 0)
        {
            // A missing side is like the one opposite, and that one like the top.
            return Sides.Select((side, index) => (
                $"border-{side}{name["border".Length..]}",
                words[index < words.Length ? index : index == 3 && words.Length > 1 ? 1 : 0]));
        }

        var sides = name == "border" ? Sides
            : name is "border-inline-start" or "border-inline-end" ? [name["border-".Length..]]
            : Array.FindAll(Sides, side => name == $"border-{side}");
        return sides.SelectMany(side => ((string, string)[])
        [
            ($"border-{side}-width", Array.Find(words, word => WidthOf(word, default) is not null) ?? "medium"),
            ($"border-{side}-style", Array.Find(words, Styles.Contains) ?? "none"),
            ($"border-{side}-color", Array.Find(words, word => Color.TryParse(word, out _)) ?? "black"),
        ]);
    }

    public static CellFormat FormatOf(Declarations css, Look look)
    {
        var padding = Array.ConvertAll(
            Sides, side => CssValues.Distance(css.Keyword($"padding-{side}"), look.FontSize));
        var (top, right, bottom, left) = (padding[0], padding[1], padding[2], padding[3]);
        return new()
        {
            Borders = BordersOf(css, look),
            Padding = (top ?? right ?? bottom ?? left) is null
                ? null
                : new Margins(top ?? default, right ?? default, bottom ?? default, left ?? default),
            AvoidsWrapping = css.Keyword("white-space") == "nowrap",
            Rotation = css.Keyword("writing-mode") switch
            {
                "sideways-lr" => TextRotation.Up,
                "vertical-rl" or "vertical-lr" or "sideways-rl" => TextRotation.Down,
                _ => TextRotation.None,
            },
        };
    }

    /// <summary>A side that is "none" asks for nothing, and one that is "hidden" for no line.</summary>
    public static BorderSet? BordersOf(Declarations css, Look look)
    {
        BorderLine? Line(string side) => LineOf(css, side, look.FontSize);
        var (start, end) = look.Direction == Direction.RightToLeft ? ("right", "left") : ("left", "right");
        var borders = new BorderSet
        {
            Top = Line("top"),
            Bottom = Line("bottom"),
            Start = Line("inline-start") ?? Line(start),
            End = Line("inline-end") ?? Line(end),
        };
        return borders == new BorderSet() ? null : borders;
    }

    public static bool SpeaksOfBorders(Declarations css) => css.Keys.Any(name =>
        name.StartsWith("border-", StringComparison.Ordinal) && name.EndsWith("-style", StringComparison.Ordinal));

    /// <summary>What all the cells have alike becomes the table's, so that new cells have it too.</summary>
    public static TableNode WithSharedFormat(TableNode table)
    {
        var cells = table.Children.SelectMany(row => ((ElementNode)row).Children);
        var formats = cells.Select(cell => cell.State.Get(CellFormat.Key)).ToList();
        var padding = formats.Select(each => each.Padding).Distinct().ToList() is [var only] ? only : null;
        var line = formats.Select(each => each.Borders).Distinct().ToList() is [{ Top: { } top } box]
            && box == BorderSet.Box(top) ? top : null;
        if (padding is null && line is null)
        {
            return table;
        }

        Node Plainer(Node cell)
        {
            var own = cell.State.Get(CellFormat.Key);
            own = padding is null ? own : own with { Padding = null };
            return cell.With(CellFormat.Key, line is null ? own : own with { Borders = null });
        }

        var format = table.State.Get(TableFormat.Key);
        var grid = line is null ? null : BorderSet.Box(line) with { Between = line, BetweenColumns = line };
        var rows = table.Children.Cast<ElementNode>()
            .Select(row => row with { Children = [.. row.Children.Select(Plainer)] });
        return (table with { Children = [.. rows] })
            .With(format with { CellPadding = padding, Edges = format.Edges?.Over(grid) ?? grid });
    }

    private static BorderLine? LineOf(Declarations css, string side, Length em)
    {
        var style = css.Keyword($"border-{side}-style");
        var width = WidthOf(css.Keyword($"border-{side}-width"), em) ?? Length.FromPixels(3);
        if (style is "" or "none" or "hidden" || width <= Length.Zero)
        {
            return style == "hidden" ? BorderLine.None : null;
        }

        width = Length.Min(width, Length.FromPoints(36));
        return new(style == "double" ? width / 3 : width)
        {
            Style = style switch
            {
                "double" => LineStyle.Doubled,
                "dotted" => LineStyle.Dotted,
                "dashed" => LineStyle.Dashed,
                _ => LineStyle.Solid,
            },
            Color = Color.TryParse(css.Keyword($"border-{side}-color"), out var color) ? color : Color.Black,
        };
    }

    private static Length? WidthOf(string word, Length em) => word switch
    {
        "thin" => Length.FromPixels(1),
        "medium" => Length.FromPixels(3),
        "thick" => Length.FromPixels(5),
        _ => CssValues.Distance(word, em),
    };

    [GeneratedRegex(@"[^\s(]+(\([^()]*\))?")]
    private static partial Regex Word();
}
