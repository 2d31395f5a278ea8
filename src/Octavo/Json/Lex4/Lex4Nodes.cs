using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Json;

/// <summary>Rewrites Lex4's own nodes, and those of its AST, as the Lexical nodes that Octavo stores.</summary>
internal static class Lex4Nodes
{
    public const int PixelsPerIndent = 40;

    /// <summary>The marks of the AST, at the places of their format bits.</summary>
    public static readonly string[] Marks = ["bold", "italic", "strikethrough", "underline"];

    public static JsonArray FromState(JsonNode? nodes) =>
        [.. Objects(nodes).Select(node => FromState(node.DeepClone().AsObject()))];

    public static JsonArray FromAst(JsonNode? nodes) => [.. Objects(nodes).SelectMany(FromAst)];

    public static IEnumerable<JsonObject> Objects(JsonNode? array) => (array as JsonArray)?.OfType<JsonObject>() ?? [];

    public static string? Text(JsonNode? value) =>
        value?.GetValueKind() == JsonValueKind.String ? (string?)value : null;

    public static double? Number(JsonNode? value) =>
        value is JsonValue && double.TryParse(value.ToString(), CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : null;

    public static bool IsTrue(JsonNode? value) => value?.GetValueKind() == JsonValueKind.True;

    public static JsonObject Element(string type, JsonArray children) =>
        new() { ["type"] = type, ["children"] = children };

    public static JsonNode Run(string text) => new JsonObject { ["type"] = "text", ["text"] = text };

    public static JsonNode Token(string text, string key, string value)
    {
        var token = Run(text).AsObject();
        token["mode"] = "token";
        Additions(token)[key] = value;
        return token;
    }

    /// <summary>The node's <c>"$": {"octavo": …}</c>, which is added if need be.</summary>
    public static JsonObject Additions(JsonObject node)
    {
        var state = node["$"] as JsonObject ?? (node["$"] = new JsonObject());
        return state["octavo"] as JsonObject ?? (state["octavo"] = new JsonObject()).AsObject();
    }

    public static void MoveAll(JsonArray from, JsonArray to)
    {
        var nodes = from.ToArray();
        from.Clear();
        Array.ForEach(nodes, to.Add);
    }

    private static JsonObject FromState(JsonObject node)
    {
        foreach (var child in Objects(node["children"]))
        {
            FromState(child);
        }

        switch (Text(node["type"]))
        {
            case "variable-node":
                var key = Text(node["variableKey"]) ?? "";
                node.Remove("variableKey");
                (node["type"], node["mode"], node["text"], Additions(node)["variable"]) =
                    ("text", "token", $"{{{{{key}}}}}", key);
                break;
            case "optional-segment":
                (node["type"], Additions(node)["optional"]) = ("mark", true);
                break;
            case "alpha-list":
                node.Remove("markerStyle");
                (node["type"], Additions(node)["numbering"]) = ("list", "lower-alpha");
                break;
            case "paragraph" when Number(node["indent"]) is > 0 and var indent:
                node["indent"] = 0;
                Additions(node)["block"] = new JsonObject
                {
                    ["firstLineIndent"] = string.Create(CultureInfo.InvariantCulture, $"{indent * PixelsPerIndent}px"),
                };
                break;
        }

        return node;
    }

    private static IEnumerable<JsonNode> FromAst(JsonObject ast)
    {
        var type = Text(ast["type"]);
        var node = type switch
        {
            "text" => Marked(Run(Text(ast["text"]) ?? ""), ast["marks"]),
            "variable" =>
                Marked(Token($"{{{{{Text(ast["key"])}}}}}", "variable", Text(ast["key"]) ?? ""), ast["marks"]),
            "linebreak" => new JsonObject { ["type"] = type },
            "list" => List(ast),
            "list-item" => Element("listitem", FromAst(ast["children"])),
            "blockquote" => Element("quote", FromAst(ast["children"])),
            "paragraph" or "heading" or "optional-segment" => Block(type, ast),
            _ => ast.DeepClone(),
        };
        var nested = ast["nestedList"] as JsonObject;
        if (nested is null || node["children"] is JsonArray { Count: > 0 })
        {
            yield return node;
        }

        if (nested is not null)
        {
            yield return Element("listitem", [List(nested)]);
        }
    }

    private static JsonObject Block(string type, JsonObject ast)
    {
        var block = Element(type, []);
        block["format"] = Text(ast["alignment"]);
        block["indent"] = ast["indent"]?.DeepClone();
        if (type == "heading")
        {
            block["tag"] = string.Create(CultureInfo.InvariantCulture, $"h{Number(ast["level"]) ?? 1}");
        }

        FromState(block)["children"] = FromAst(ast["children"]);
        return block;
    }

    private static JsonObject List(JsonObject ast)
    {
        var kind = Text(ast["listType"]);
        var list = Element(kind == "ordered-alpha" ? "alpha-list" : "list", []);
        list["listType"] = kind == "unordered" ? "bullet" : "number";
        FromState(list)["children"] = FromAst(ast["items"]);
        return list;
    }

    private static JsonNode Marked(JsonNode text, JsonNode? marks)
    {
        var given = marks as JsonObject ?? [];
        text["format"] = Marks.Index().Sum(mark => IsTrue(given[mark.Item]) ? 1 << mark.Index : 0);
        text["style"] = (Text(given["fontFamily"]) is { } family ? $"font-family: {family.Replace(";", "")};" : "")
            + (Number(given["fontSize"]) is { } size
                ? string.Create(CultureInfo.InvariantCulture, $"font-size: {size}pt;")
                : "");
        return text;
    }
}
