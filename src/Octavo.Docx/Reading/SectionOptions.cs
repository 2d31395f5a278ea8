using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads what a section has beyond its paper, margins and numbering, and warns of the rest.</summary>
internal static class SectionOptions
{
    // All other kinds are rows of small pictures.
    private static readonly string[] LineKinds =
    [
        "nil", "none", "single", "thick", "thin", "double", "triple", "dot", "dash", "wave", "threeD", "inset",
        "outset",
    ];

    public static PageSetup Read(XElement? section, PageSetup page, Source source)
    {
        WarnOfTheRest(section, source);
        var columns = section.Child("cols");
        var showsColor = source.Settings.Child("displayBackgroundShape").IsOn() == true;
        return WithGutter(page, section, source) with
        {
            MirrorsMargins = source.Settings.Child("mirrorMargins").IsOn() == true ? true : null,
            ColumnWidths = WidthsOf(columns, page.Columns),
            HasColumnRules = columns.Get("sep") is { } rule && Word.IsOn(rule) ? true : null,
            VerticalAlignment = (PageAlignment?)WordSections.Alignments.PlaceOf(section.Child("vAlign").Get()),
            Borders = BordersOf(section.Child("pgBorders")),
            Color = showsColor ? WordBorders.ColorOf(source.Main.Root.Child("background").Get("color")) : null,
            LineNumbers = LineNumbersOf(section.Child("lnNumType")),
        };
    }

    /// <summary>A gutter at the top or on the right is just more margin there.</summary>
    private static PageSetup WithGutter(PageSetup page, XElement? section, Source source)
    {
        if (Word.Distance(section.Child("pgMar").Get("gutter")) is not { Emu: > 0 } gutter)
        {
            return page;
        }

        var margins = page.Margins!.Value;
        if (source.Settings.Child("gutterAtTop").IsOn() == true)
        {
            return page with { Margins = margins with { Top = margins.Top + gutter } };
        }

        return section.Child("rtlGutter").IsOn() == true
            ? page with { Margins = margins with { Right = margins.Right + gutter } }
            : page with { Gutter = gutter };
    }

    private static ValueList<PageColumn>? WidthsOf(XElement? columns, int? count)
    {
        var all = columns.Children("col")
            .Select(each => new PageColumn(
                Word.Distance(each.Get("w")) ?? Length.Zero, Word.Distance(each.Get("space")) ?? Length.Zero))
            .ToList();
        return !Word.IsOn(columns.Get("equalWidth") ?? "") && count > 1 && all.Count == count ? [.. all] : null;
    }

    private static PageBorders? BordersOf(XElement? borders) => WordBorders.Read(borders) is not { } lines
        ? null
        : new(lines)
        {
            FromText = borders.Get("offsetFrom") != "page",
            On = (SectionPages)(WordSections.BorderedPages.PlaceOf(borders.Get("display")) ?? 0),
        };

    // Word stores the number of the line before the first.
    private static LineNumbers? LineNumbersOf(XElement? numbers) =>
        Word.Number(numbers.Get("countBy")) is > 0 and var every
        ? new(every)
        {
            Start = Math.Clamp(Word.Number(numbers.Get("start")) ?? 0, 0, 1_000_000) + 1,
            Distance = Word.Distance(numbers.Get("distance")) is { Emu: > 0 } distance ? distance : null,
            Restart = (LineRestart)(WordSections.LineRestarts.PlaceOf(numbers.Get("restart")) ?? 0),
        }
        : null;

    private static void WarnOfTheRest(XElement? section, Source source)
    {
        var (numbers, settings) = (section.Child("pgNumType"), source.Settings);
        bool IsArt(XElement edge) =>
            edge.Get() is { } kind && !LineKinds.Any(line => kind.StartsWith(line, StringComparison.Ordinal));

        (bool Has, string Warning)[] rest =
        [
            (section.Child("vAlign").Get() == "both", "text that is spread down its page was set at the top"),
            (section.Child("type").Get() == "nextColumn", "a section that starts a column was made continuous"),
            (section.Child("textDirection").Get() is not (null or "lrTb" or "tb"), "vertical text was set across"),
            (section.Child("bidi").IsOn() == true && Word.Number(section.Child("cols").Get("num")) > 1,
                "a section's columns from right to left were set from left to right"),
            (section.Child("pgBorders")?.Elements().Any(IsArt) == true, "a page border of pictures became a line"),
            (numbers.Get("chapStyle") is not null, "the chapter numbers in page numbers were left out"),
            (numbers.Get("fmt") is { } format && !Word.NumberFormats.Contains(format),
                $"page numbers in the format '{numbers.Get("fmt")}' became digits"),
            (section.Child("docGrid").Get("type") is "linesAndChars" or "snapToChars",
                "the grid of characters was ignored"),
            (section.Child("footnotePr").Child("pos").Get() == "beneathText",
                "footnotes beneath the text were put at the foot of the page"),
            (settings.Child("displayBackgroundShape").IsOn() == true
                && source.Main.Root.Child("background").All("fill").Any(),
                "the page's background picture or gradient became a plain colour"),
            ((settings.Child("bookFoldPrinting") ?? settings.Child("printTwoOnOne")).IsOn() == true,
                "pages that share a sheet were each given their own"),
        ];
        foreach (var (_, warning) in rest.Where(each => each.Has))
        {
            source.Warn(warning);
        }
    }
}
