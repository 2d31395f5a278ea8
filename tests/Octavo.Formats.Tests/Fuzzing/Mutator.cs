using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Octavo.Formats.Tests.Fuzzing;

/// <summary>Spoils sound files a little, mostly in ways that get past their syntax. A seed decides all.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0", "-1", "1", "2", "7", "0.5", "0.0001", "-500", "199", "999", "65536", "2147483647", "-2147483648",
        "9999999999", "1e18", "1e308", "-1e308", "1e999", "1e-320",
    ];

    private static readonly string[] Fragments =
    [
        "", " ", "\n", "\t", "\0", "\u00AD", "\u200D", "\u202E", "\uFFFC", "\uFFFF", "\u0301", "😀", "אב", "NaN",
        "\"", "'", "\\", "<", ">", "&", "(", ")", "[", "]", "{", "}", ";", ":", ",", ".", "|", "#", "%", "*", "/*",
        "px", "em", "in", "rgb(", "hsl(1e9,-5%,50%)", "calc(", "!important", ";font-size:", ";line-height:",
        "{{", "}}", "{{#each items}}", "{{/each}}", "{{#if late}}", "{{else}}", "{{/if}}", "{{total:", "{{this}}",
    ];

    private static readonly string[] Types =
    [
        "root", "paragraph", "heading", "quote", "code", "list", "listitem", "table", "tablerow", "tablecell", "text",
        "tab", "linebreak", "link", "mark", "image", "page-break", "horizontalrule", "mention", "unknown",
    ];

    private static readonly string[] Fields = ["colSpan", "rowSpan", "indent", "start", "width", "height", "format"];

    private readonly Random _random = new(seed);

    public T Pick<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    /// <summary>Overwrites a few bytes: with the edges of numbers, or in a text with their characters.</summary>
    public byte[] Bytes(byte[] file, bool isText)
    {
        byte[] spoilt = [.. file];
        for (var count = _random.Next(1, 5); count > 0; count--)
        {
            spoilt[_random.Next(spoilt.Length)] = isText
                ? Pick("0099-.e% ,"u8.ToArray())
                : Pick<byte>([0, 1, 0x7F, 0x80, 0xFF, (byte)_random.Next(128), (byte)_random.Next(256)]);
        }

        return spoilt;
    }

    public string Text(string text)
    {
        for (var count = _random.Next(1, 5); count > 0; count--)
        {
            var (start, end) = Stretch(text);
            var (from, to) = Stretch(text);
            text = _random.Next(4) switch
            {
                0 when Number().Matches(text) is { Count: > 0 } numbers && Pick(numbers) is var number =>
                    text.Remove(number.Index, number.Length).Insert(number.Index, Pick(Numbers)),
                1 => text.Insert(start, text[from..to]),
                2 => text[..start] + Pick(Fragments) + text[end..],
                _ => text.Insert(start, Pick(Fragments)),
            };
        }

        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
    }

    public string Json(string json)
    {
        var root = JsonNode.Parse(json)!;
        for (var count = _random.Next(1, 12); count > 0 && Below(root).ToList() is [_, ..] nodes; count--)
        {
            var target = Pick(nodes);
            var value = (_random.Next(10), target.GetValueKind()) switch
            {
                (0, _) => JsonNode.Parse(Pick(["null", "true", "[]", "{}", "\"\"", "[null]", Pick(Numbers)])),
                (1, _) => Pick(nodes).DeepClone(),
                (_, JsonValueKind.Number) => JsonNode.Parse(Pick(Numbers)),
                (_, JsonValueKind.String) when target.GetPath().EndsWith(".type", StringComparison.Ordinal) =>
                    Pick(Types),
                (_, JsonValueKind.String) => Text((string)target!),
                (_, JsonValueKind.True or JsonValueKind.False) => !(bool)target,
                _ => Pick(nodes.FindAll(node => node.GetValueKind() == target.GetValueKind())).DeepClone(),
            };
            if (target.Parent is JsonArray items)
            {
                items[target.GetElementIndex()] = value;
            }
            else
            {
                target.Parent![target.GetPropertyName()] = value;
            }
        }

        // Half a surrogate pair is sound JSON that .NET will not write.
        json = root.ToJsonString().Replace("\\uFFFF", "\\uD83D");
        return _random.Next(10) == 0 ? Text(json) : json;
    }

    /// <summary>Nodes of any type inside one another, with fields that may or may not be theirs.</summary>
    public string Nodes(int depth) => string.Join(',', Enumerable.Range(0, _random.Next(4)).Select(_ =>
        $$"""
        {"type":"{{Pick(Types[1..])}}","{{Pick(Fields)}}":{{Pick(Numbers)}},"text":"{{Pick(["", "a b", "{{name}}"])}}",
        "children":[{{(depth > 0 ? Nodes(depth - 1) : "")}}]}
        """));

    public byte[] Docx(byte[] file)
    {
        using var copy = new MemoryStream();
        copy.Write(file);
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Update))
        {
            var parts = zip.Entries.Where(entry => Path.GetExtension(entry.Name) is ".xml" or ".rels").ToList();
            foreach (var part in new[] { zip.GetEntry("word/document.xml")!, Pick(parts) })
            {
                using var content = part.Open();
                var xml = Xml(XElement.Load(content));
                content.SetLength(0);
                content.Write(Encoding.UTF8.GetBytes(xml.ToString(SaveOptions.DisableFormatting)));
            }
        }

        return copy.ToArray();
    }

    private static IEnumerable<JsonNode> Below(JsonNode node) =>
        ((node as JsonObject)?.Select(field => field.Value) ?? node as JsonArray ?? [])
            .OfType<JsonNode>()
            .SelectMany(child => Below(child).Prepend(child));

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();

    private (int Start, int End) Stretch(string text)
    {
        var start = _random.Next(text.Length + 1);
        return (start, Math.Min(text.Length, start + _random.Next(30)));
    }

    private XElement Xml(XElement root)
    {
        for (var count = _random.Next(1, 12); count > 0 && root.Descendants().ToList() is [_, ..] elements; count--)
        {
            var target = Pick(elements);
            var attributes = target.Attributes()
                .Where(each => !each.IsNamespaceDeclaration && each.Name.Namespace != XNamespace.Xml)
                .ToList();
            switch (_random.Next(5))
            {
                case 0:
                    target.Remove();
                    break;
                case > 1 when attributes.Count > 0:
                    Pick(attributes).Value = Pick([.. Numbers, "", "auto", "50%", "1in"]);
                    break;
                default:
                    target.AddAfterSelf(new XElement(Pick(elements)));
                    break;
            }
        }

        return root;
    }
}
