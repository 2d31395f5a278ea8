using System.Globalization;
using Octavo.Formatting;

namespace Octavo.Html.Writing;

/// <summary>Wraps a document's HTML in a page that stands on its own.</summary>
internal static class HtmlPage
{
    // These are for the screen alone, so that reading the page back does not take them for the document's own.
    private const string ScreenRules = """
        @media screen {
          html { font: 16px/1.4 Arial, sans-serif; }
          body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; }
          img { max-width: 100%; height: auto; }
          blockquote { margin-inline: 0; padding-inline-start: 1em; border-inline-start: 3px solid #c9ced6; }
          pre { padding: 0.75em; overflow-x: auto; background: #f4f5f7; }
          table { border-collapse: collapse; }
          td, th { padding: 0.3em 0.5em; border: 1px solid #c9ced6; text-align: start; vertical-align: top; }
          :is(td, th) > p { margin: 0; }
          li:has(> input), li.continued { list-style: none; }
          header, footer, [role=doc-endnotes], [data-style=Caption] { color: #454b54; font-size: 0.85em; }
          [data-style=Title] { font-size: 2.6em; font-weight: bold; margin-bottom: 0; }
          [data-style=Subtitle] { font-size: 1.35em; color: #454b54; }
          .page { margin-bottom: 2rem; padding-bottom: 1rem; border-bottom: 1px solid #c9ced6; }
          .page-number { text-align: center; }
        }
        @media print { .page + .page { break-before: page; } }

        """;

    public static void Write(BlockWriter writer, Document document)
    {
        Begin(writer.Markup, document);
        writer.WriteBody(document);
        End(writer.Markup);
    }

    public static void Begin(Markup markup, Document document)
    {
        var state = document.Root.State;
        var (text, page) = (state.Get(TextDefaults.Key), state.Get(PageSetup.Key));
        var language = text.Language is { } tag && tag.All(each => char.IsAsciiLetterOrDigit(each) || each == '-')
            ? $" lang=\"{tag}\""
            : "";
        markup.Literal($"<!DOCTYPE html>\n<html{language}>\n<head>\n<meta charset=\"utf-8\"/>\n");
        markup.Literal("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
        markup.Element("title", () => markup.Text(state.Get(DocumentInfo.Key).Title ?? ""));
        markup.Literal($"\n<style>\n{ScreenRules}");
        PageRules(markup, page, state.Get(WordRules.Key) is not null);
        Rule(
            markup,
            "body",
            ("font-family", text.FontFamily),
            ("font-size", text.FontSize?.ToString()),
            ("line-height", text.LineHeight?.ToString(CultureInfo.InvariantCulture)));
        BodyRules(markup, text);
        var sheet = new StyleSheet(state.Get(ParagraphStyle.Key), text);
        foreach (var style in state.Get(ParagraphStyle.Key))
        {
            StyleRule(markup, sheet.Find(style.Name)!);
        }

        markup.Literal("</style>\n</head>\n<body>\n");
    }

    public static void End(Markup markup) => markup.Literal("</body>\n</html>\n");

    private static void PageRules(Markup markup, PageSetup page, bool hasAutomaticColor)
    {
        var margins = page.Margins ?? new Margins(Length.FromInches(1));
        margins = margins with { Left = margins.Left + (page.Gutter ?? Length.Zero) };
        var isStated = page.Margins is not null || page.Gutter is not null;
        Rule(markup, "@page", ("size", SizeOf(page)), ("margin", isStated ? margins.ToString() : null));
        if (page.MirrorsMargins == true)
        {
            var mirrored = margins with { Left = margins.Right, Right = margins.Left };
            Rule(markup, "@page :left", ("margin", mirrored.ToString()));
        }

        if (page.Color is { A: > 0 } paper)
        {
            var ink = hasAutomaticColor && paper.IsDark ? "white" : null;
            Rule(markup, "body", ("background", paper.ToString()), ("color", ink));
        }
    }

    private static void BodyRules(Markup markup, TextDefaults text)
    {
        if (text is { Color: null, Style: null, OfPlainParagraphs: null })
        {
            return;
        }

        markup.Literal("@media screen { ");
        Rule(markup, "body", [("color", text.Color?.ToString()), .. StyleAttributes.OfText(text.Style)]);
        Rule(
            markup,
            "body > p:not([data-style])",
            ("margin-top", text.SpaceBefore?.ToString()),
            ("margin-inline-start", text.StartIndent?.ToString()),
            ("margin-inline-end", text.EndIndent?.ToString()),
            ("text-indent", text.FirstLineIndent?.ToString()));
        markup.Literal("}\n");
    }

    private static void StyleRule(Markup markup, ParagraphStyle style)
    {
        if (!style.Name.All(each => char.IsLetterOrDigit(each) || each is ' ' or '-' or '_'))
        {
            return;
        }

        var isHeading = style.Name is [.. var stem, >= '1' and <= '6'] && stem == "Heading ";
        markup.Literal("@media screen { ");
        Rule(
            markup,
            isHeading ? $"h{style.Name[^1]}" : $"[data-style=\"{style.Name}\"]",
            [
                ("font-family", style.FontFamily),
                ("font-size", style.FontSize?.ToString()),
                ("font-weight", style.Bold is { } bold ? (bold ? "bold" : "normal") : null),
                ("font-style", style.Italic == true ? "italic" : null),
                ("text-decoration", style.Underline == true ? "underline" : null),
                ("text-transform", style.Capitals == true ? "uppercase" : null),
                ("color", style.Color?.ToString()),
                ("text-align", StoredParts.Name(style.Alignment)),
                .. StyleAttributes.OfText(style.Style),
                .. StyleAttributes.OfPanel(style.Block),
            ]);
        markup.Literal("}\n");
    }

    private static string? SizeOf(PageSetup page)
    {
        if (page is { Size: null, Landscape: not true })
        {
            return null;
        }

        var size = page.Size ?? PageSize.A4;
        return page.Landscape is { } landscape && landscape != size.Width > size.Height
            ? $"{size.Height} {size.Width}"
            : $"{size.Width} {size.Height}";
    }

    private static void Rule(Markup markup, string selector, params ReadOnlySpan<(string, string?)> declarations) =>
        markup.Literal(
            StyleAttributes.Join(declarations) is { } body && !body.Contains('&') ? $"{selector} {{ {body} }}\n" : "");
}
