using System.Globalization;
using System.Text.Json.Nodes;
using static Octavo.Json.Lex4Nodes;

namespace Octavo.Json;

/// <summary>Rewrites Lex4's editable document, its AST or its save request as a stored Octavo document.</summary>
internal sealed class Lex4Document
{
    private const double DefaultMarginMm = 30;

    private readonly JsonObject _source;
    private readonly bool _isAst;
    private readonly JsonNode? _switches;
    private readonly List<string> _warnings;

    private Lex4Document(JsonObject source, List<string> warnings)
    {
        (_source, _warnings) = (source, warnings);
        _isAst = source["headerFooter"] is not null || Objects(source["pages"]).Any(page => page["body"] is not null);
        _switches = _isAst ? source["headerFooter"] as JsonObject : source;
    }

    /// <summary>Null for JSON of any other shape.</summary>
    public static JsonObject? Translate(JsonNode? json, List<string> warnings)
    {
        var source = (json as JsonObject)?["document"] as JsonObject ?? json as JsonObject;
        bool Has(params string[] names) => names.Any(source.ContainsKey);
        var isLex4 = source?["pages"] is JsonArray pages
            && (Has("headerFooter", "headerFooterEnabled", "pageCounterMode")
                || Objects(pages).Any(page => page.ContainsKey("bodyState") || page["body"] is JsonArray));
        return isLex4 ? new Lex4Document(source!, warnings).Translate() : null;
    }

    private JsonObject Translate()
    {
        var (blocks, root) = (new JsonArray(), new JsonObject { ["page"] = PageSetup() });
        var (pages, wasSection) = (Objects(_source["pages"]).ToList(), false);
        foreach (var (index, page) in pages.Index())
        {
            var body = BlocksOf(page, "body");
            body = body.Count > 0 ? body : [Element("paragraph", [])];
            var running = new JsonObject();
            foreach (var part in (string[])["header", "footer"])
            {
                // A section has the document's headers unless it names its own, which may be empty.
                var content = Running(page, part);
                if (index == 0 ? content.Count > 0 : !JsonNode.DeepEquals(content, Running(pages[0], part)))
                {
                    (index == 0 ? root : running)[part] = new JsonObject { ["default"] = Story(content) };
                }
            }

            if (index > 0)
            {
                // Lex4's pages are what its user saw, so each starts a page here too.
                var isSection = running.Count > 0 || wasSection;
                Additions(body[0]!.AsObject())[isSection ? "section" : "breakBefore"] = isSection ? running : true;
                wasSection = running.Count > 0;
            }

            MoveAll(body, blocks);
        }

        if ((_source["metadata"] as JsonObject)?["variables"] is JsonObject { Count: > 0 } variables)
        {
            root["variables"] = new JsonArray([.. variables.Select(each => each.Value?.DeepClone())]);
        }

        var story = Story(blocks);
        story["root"]!["$"] = new JsonObject { ["octavo"] = root };
        return story;
    }

    private static JsonObject Story(JsonArray blocks) => new() { ["root"] = Element("root", blocks) };

    private JsonArray BlocksOf(JsonObject page, string part) => _isAst
        ? FromAst(page[part] as JsonArray ?? (page[part] as JsonObject)?["blocks"])
        : FromState(((page[$"{part}State"] as JsonObject)?["root"] as JsonObject)?["children"]);

    private JsonArray Running(JsonObject page, string part)
    {
        var blocks = BlocksOf(page, part);
        if (!IsTrue(_switches?[_isAst ? "enabled" : "headerFooterEnabled"]) && blocks.Count > 0)
        {
            const string Off = "headers and footers are switched off in this Lex4 document, so their text was left out";
            if (blocks.Any(block => block!["children"] is JsonArray { Count: > 0 }) && !_warnings.Contains(Off))
            {
                _warnings.Add(Off);
            }

            blocks.Clear();
        }

        if (Text(_switches?["pageCounterMode"]) is { } mode && (mode == part || mode == "both"))
        {
            var counter = Element(
                "paragraph",
                [
                    Run("Page "), Token("{page}", "pageField", "page"),
                    Run(" of "), Token("{pages}", "pageField", "pages"),
                ]);
            counter["format"] = "right";
            blocks.Add((JsonNode)counter);
        }

        return blocks;
    }

    private JsonObject PageSetup()
    {
        var page = _source["page"] as JsonObject;
        string Millimeters(JsonNode? value, double standard) =>
            string.Create(CultureInfo.InvariantCulture, $"{Number(value) ?? standard}mm");
        string Margin(string side) => Millimeters((page?["margins"] as JsonObject)?[$"{side}Mm"], DefaultMarginMm);
        return new JsonObject
        {
            ["size"] = $"{Millimeters(page?["widthMm"], 210)}x{Millimeters(page?["heightMm"], 297)}",
            ["margins"] = $"{Margin("top")} {Margin("right")} {Margin("bottom")} {Margin("left")}",
        };
    }
}
