using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Conversion;
using Octavo.Formatting;
using Octavo.Json;
using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo;

/// <summary>
/// Writes the AST of the Lex4 editor. <see cref="Document.Load(Stream, LoadOptions?)"/> reads its files.
/// </summary>
public static class Lex4Export
{
    private const Features Carried = Features.Headings | Features.Quotes | Features.Lists | Features.ListLettering
        | Features.Emphasis | Features.Fonts | Features.Alignment | Features.Indents | Features.PageBreaks
        | Features.PageSetup | Features.Headers | Features.Templates;

    /// <summary>Writes DocumentAst 1.0.0, with a page for each explicit break.</summary>
    public static void SaveLex4(this Document document, Stream stream, Action<string>? onWarning = null)
    {
        var state = document.Root.State;
        var pages = Pages(document).ToList();
        var hasOnlyIndents = document.Root.Children.All(
            block => block.State.Get(BlockFormat.Key) with { FirstLineIndent = null } == new BlockFormat());
        Losses.Report(document, "Lex4", Carried | (hasOnlyIndents ? Features.ParagraphSettings : 0), onWarning);

        var (inHeader, inFooter) =
            (pages.Exists(page => HasCounter(page.Header)), pages.Exists(page => HasCounter(page.Footer)));
        var ast = new JsonObject
        {
            ["version"] = "1.0.0",
            ["page"] = PageOf(state.Get(PageSetup.Key), onWarning),
            ["headerFooter"] = new JsonObject
            {
                ["enabled"] = pages.Exists(page => (page.Header ?? page.Footer) is not null),
                ["pageCounterMode"] = inHeader ? (inFooter ? "both" : "header") : inFooter ? "footer" : "none",
                ["defaultHeader"] = Content(pages[0].Header),
                ["defaultFooter"] = Content(pages[0].Footer),
            },
            ["pages"] = new JsonArray([.. pages.Select((page, index) => new JsonObject
            {
                ["pageIndex"] = index,
                ["body"] = Lex4Blocks.Of(page.Body),
                ["header"] = Content(page.Header),
                ["footer"] = Content(page.Footer),
            })]),
            ["metadata"] = new JsonObject
            {
                ["variables"] = new JsonObject(state.Get(VariableDefinition.Key).DistinctBy(each => each.Name)
                    .Select(each => KeyValuePair.Create(each.Name, (JsonNode?)VariableDefinition.Write(each)))),
            },
        };
        using var json = new Utf8JsonWriter(stream, LexicalJson.WriterOptions);
        ast.WriteTo(json);
    }

    private static IEnumerable<(List<Node> Body, Document? Header, Document? Footer)> Pages(Document document)
    {
        var (body, section, number, inSection) = (new List<Node>(), new SectionBreak(), 1, 1);
        int InFirstSection() => number == inSection ? number : 0;
        Document? Shown(RunningContent? own, StateKey<RunningContent?> key) =>
            own is not null ? own.For(new(number, inSection), number)
                : document.Root.State.Get(key)?.For(new(number, InFirstSection()), number);
        (List<Node>, Document?, Document?) Page() =>
            (body, Shown(section.Header, RunningContent.HeaderKey), Shown(section.Footer, RunningContent.FooterKey));

        foreach (var block in document.Root.Children)
        {
            var next = block.State.Get(SectionBreak.Key);
            if (body.Count > 0
                && (block is PageBreakNode || next is not null || block.State.Get(BlockFormat.BreakBeforeKey) == true))
            {
                yield return Page();
                (body, number, inSection) = ([], number + 1, next is null ? inSection + 1 : 1);
            }

            section = next?.After(section) ?? section;
            body.AddRange(block is PageBreakNode ? [] : [block]);
        }

        yield return Page();
    }

    // Lex4 has a switch for the counter instead of fields, so the paragraph that is nothing more than one goes.
    private static bool IsCounter(Node block) =>
        block.TextContent is "Page {page} of {pages}" or "Page {page}" or "{page}";

    private static bool HasCounter(Document? story) => story?.Root.Children.Any(IsCounter) == true;

    private static JsonObject? Content(Document? story) =>
        Lex4Blocks.Of(story?.Root.Children.Where(block => !IsCounter(block)) ?? []) is { Count: > 0 } blocks
            ? new JsonObject { ["blocks"] = blocks }
            : null;

    private static JsonObject PageOf(PageSetup setup, Action<string>? warn)
    {
        if ((setup.Size ?? PageSize.A4) != PageSize.A4 || setup.Landscape == true || setup.Columns > 1)
        {
            warn?.Invoke("Lex4 has only upright A4 pages of one column");
        }

        var margins = setup.Margins ?? new Margins(Length.FromInches(1));
        static double Millimeters(Length length) => Math.Round((double)length.Emu / Length.EmuPerMillimeter, 1);
        return new JsonObject
        {
            ["format"] = "A4",
            ["widthMm"] = 210,
            ["heightMm"] = 297,
            ["margins"] = new JsonObject
            {
                ["topMm"] = Millimeters(margins.Top),
                ["rightMm"] = Millimeters(margins.Right),
                ["bottomMm"] = Millimeters(margins.Bottom),
                ["leftMm"] = Millimeters(margins.Left),
            },
        };
    }
}
