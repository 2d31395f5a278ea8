using System.Text.Json.Nodes;
using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests.Conformance;

/// <summary>One recorded edit, played in Octavo.</summary>
internal sealed class RecordedEdit(JsonNode recorded)
{
    public string Name => (string)recorded["name"]!;

    /// <summary>
    /// Null when Octavo gives Lexical's document and an equivalent selection; else both, as pictures.
    /// </summary>
    public string? FindDifference()
    {
        var editor = new Editor(new RichText(), new Lists(), new Links()).Open(Recorded.Load(recorded["before"]));
        editor.Update(tx => tx.Selection = Recorded.SelectionAt(tx.Root, recorded["selection"]));
        var steps = new List<string> { Name, $"  {Describe(editor.Document, editor.Selection)}" };
        foreach (var op in recorded["ops"]!.AsArray())
        {
            editor.Update(tx => Apply(tx, op!));
            steps.Add($"{Summary(op!)}\n  {Describe(editor.Document, editor.Selection)}");
        }

        var expected = Recorded.Load(recorded["after"]);
        var selection = Recorded.SelectionAt(expected.RootRef, recorded["selectionAfter"]);
        var matches = JsonNode.DeepEquals(
            Recorded.WithoutHints(recorded["after"]!), Recorded.WithoutHints(Recorded.Save(editor.Document)))
            && Meaning(expected, selection) == Meaning(editor.Document, editor.Selection);
        return matches ? null : string.Join('\n', [.. steps, $"Lexical\n  {Describe(expected, selection)}"]);
    }

    private static string Summary(JsonNode op) => op["nodes"] is JsonArray nodes
        ? $"insertNodes {Picture.Of(Doc(Nodes(nodes)))}"
        : string.Join(' ', op.AsObject().Select(field => field.Value?.ToString().ReplaceLineEndings("") ?? "null"));

    private static string Describe(Document document, Selection? selection) =>
        Picture.Of(
            document, selection) + (selection is RangeSelection range ? $" ~{(int)range.Format}{range.Style}" : "");

    /// <summary>
    /// Selections are equivalent when their ends are at the same characters of the same blocks, whichever of two
    /// neighbouring nodes they name, and when carets would also type in the same format and style.
    /// </summary>
    private static string Meaning(Document document, Selection? selection)
    {
        string Place(Point point)
        {
            var node = document.Find(point.Key)!;
            if (node.TextBlock is { } block)
            {
                return $"{string.Join('.', block.GetPath())}:{new BlockText(block).OffsetOf(point)}";
            }

            return node.Child(point.Offset) is { Node: ElementNode } next ? Place(next.Start)
                : node.Child(point.Offset - 1) is { Node: ElementNode, NextSibling: null } last ? Place(last.End)
                : $"{string.Join('.', node.GetPath())}/{point.Offset}";
        }

        return selection switch
        {
            RangeSelection range when Place(range.Anchor) == Place(range.Focus) =>
                $"{Place(range.Anchor)} {range.Format} {range.Style}",
            RangeSelection range => string.Join(' ', new[] { Place(range.Anchor), Place(range.Focus) }.Order()),
            NodeSelection nodes =>
                string.Join(' ', nodes.Keys.Select(key => string.Join('.', document.Find(key)!.GetPath()))),
            _ => "",
        };
    }

    private static Node[] Nodes(JsonArray nodes) =>
    [
        .. nodes.Select(node =>
            Octavo.Json.NodeReader.Parse(System.Text.Encoding.UTF8.GetBytes(node!.ToJsonString()), new())),
    ];

    private static void Apply(Transaction tx, JsonNode op)
    {
        T Choice<T>(string field)
            where T : struct =>
                (string)op[field]! is { Length: > 0 } name ? Enum.Parse<T>(name, ignoreCase: true) : default;

        Action run = (string)op["op"]! switch
        {
            "insertText" => () => tx.Dispatch(Commands.InsertText, (string)op["text"]!),
            "insertParagraph" => () => tx.Dispatch(Commands.InsertParagraph),
            "insertLineBreak" => () => tx.Dispatch(Commands.InsertLineBreak),
            "removeText" => () => tx.Dispatch(Commands.RemoveSelection),
            "deleteCharacter" =>
                () => tx.Dispatch(
                    (bool)op["backward"]! ? Commands.DeleteBackward : Commands.DeleteForward, TextUnit.Grapheme),
            "backspace" => () => tx.Dispatch(Commands.Backspace),
            "formatText" => () => tx.Dispatch(Commands.ToggleFormat, Choice<TextFormat>("format")),
            "patchStyle" =>
                () => op["patch"]!.AsObject().ToList().ForEach(each => tx.PatchStyle(each.Key, (string?)each.Value)),
            "setBlocksType" => () => tx.Dispatch(Commands.SetBlockType, BlockType(op)),
            "formatElement" => () => tx.Dispatch(Commands.Align, Choice<Alignment>("format")),
            "indent" => () => tx.Dispatch(Commands.Indent),
            "outdent" => () => tx.Dispatch(Commands.Outdent),
            "insertList" => () => tx.Dispatch(Lists.Insert, Choice<ListType>("listType")),
            "removeList" => () => tx.Dispatch(Lists.Remove),
            "toggleLink" => () => tx.Dispatch(Links.Toggle, LinkOf(op["link"])),
            "insertNodes" => () => tx.InsertNodes(Nodes(op["nodes"]!.AsArray())),
            var other => throw new FormatException($"There is no op {other}."),
        };
        run();
    }

    private static ElementNode BlockType(JsonNode op) => (string?)op["type"] switch
    {
        "heading" => new HeadingNode(((string)op["tag"]!)[1] - '0'),
        "quote" => new QuoteNode(),
        "code" => new CodeNode(),
        _ => new ParagraphNode(),
    };

    private static LinkNode? LinkOf(JsonNode? link) => link is null
        ? null
        : new LinkNode(
            (string)link["url"]!)
        {
            Target =
                (string?)link["target"],
            Rel = (string?)link["rel"],
            Title = (string?)link["title"]
        };
}
