using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>The finer properties of text, which Octavo keeps as CSS.</summary>
internal static class RunCss
{
    /// <summary>The declarations in which text differs from what lies under it.</summary>
    /// <param name="run">The text's properties.</param>
    /// <param name="under">Those that it would have anyway.</param>
    /// <param name="hasFeatures">Whether kerning and ligatures count, which Octavo's own rules always have.</param>
    public static string Of(Properties run, Properties under, bool hasFeatures = true) =>
        ReferenceEquals(run, under) ? "" : string.Concat(
            Declarations(run).Except(Declarations(under))
                .Where(each => hasFeatures || each.Property is not ("font-kerning" or "font-variant-ligatures"))
                .Select(each => $"{each.Property}: {each.Value};"));

    /// <summary>The same for a style, which has no format bits for a line through its text or a highlight.</summary>
    public static string OfStyle(Properties run, Properties under, bool hasFeatures = true)
    {
        var lines = run.IsOn("u") == true ? "underline line-through" : "line-through";
        var background = BackgroundOf(run);
        return Of(run, under, hasFeatures)
            + (IsStruck(run) ? $"text-decoration: {lines};" : "")
            + (background == BackgroundOf(under) ? "" : $"background-color: {background};");
    }

    public static bool IsStruck(Properties run) => run.IsOn("strike") == true || run.IsOn("dstrike") == true;

    /// <summary>The highlight, or else the shading; transparent for neither.</summary>
    public static Color BackgroundOf(Properties run) =>
        Word.Highlights.TryGetValue(run["highlight"] ?? "", out var highlight) ? highlight
        : run.Shading is { } shading && shading != Color.FromRgb(0xFFFFFF) ? shading
        : Color.Transparent;

    /// <summary>Text may be bold, italic and the like by two styles, which then cancel out.</summary>
    public static Properties Toggled(Properties both, Properties paragraph, Properties character)
    {
        string[] toggles = ["b", "i", "caps", "smallCaps", "strike", "vanish"];
        return toggles.Where(name => character[name] is not null && paragraph.IsOn(name) == true)
            .Aggregate(both, (all, name) => all.With(name, character.IsOn(name) == true ? "0" : "1"));
    }

    private static (string Property, string Value)[] Declarations(Properties run)
    {
        var underline = run.IsOn("u") == true ? run["u"]! : "";
        bool Is(string kind) => underline.Contains(kind, StringComparison.OrdinalIgnoreCase);

        var size = Looks.SizeOf(run)?.Points ?? 10;
        var spacing = Word.Distance(run["spacing"])?.Points ?? 0;
        var ink = underline == "" ? null : Looks.ColorOf(run["u.color"]);
        var kerns = Word.Number(run["kern"]) is > 0 and var least && least / 2.0 <= size;
        var style = Is("wav") ? "wavy"
            : Is("double") || (run.IsOn("dstrike") == true && underline == "") ? "double"
            : Is("dash") ? "dashed"
            : Is("dot") ? "dotted"
            : "solid";
        return
        [
            ("font-variant", run.IsOn("smallCaps") == true ? "small-caps" : "normal"),
            ("letter-spacing", spacing == 0 ? "normal" : Points(spacing)),
            ("font-stretch", $"{Word.Text(Word.Number(run["w"]?.TrimEnd('%')) ?? 100)}%"),
            ("vertical-align", Word.Number(run["position"]) is { } rise and not 0 ? Points(rise / 2.0) : "baseline"),
            ("text-decoration-style", style),
            ("text-decoration-thickness", Is("thick") || Is("heavy") ? "0.1em" : "auto"),
            ("text-decoration-color", ink?.ToString() ?? "currentcolor"),
            ("display", run.IsOn("vanish") == true ? "none" : "inline"),
            ("font-kerning", kerns ? "normal" : "none"),
            ("font-variant-ligatures", run["ligatures"] is null or "none" ? "none" : "common-ligatures"),
        ];
    }

    private static string Points(double points) => $"{Word.Text(points)}pt";
}
