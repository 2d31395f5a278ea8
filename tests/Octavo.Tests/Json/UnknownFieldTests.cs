using System.Text.Json.Nodes;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Operations;

namespace Octavo.Tests.Json;

/// <summary>What a later release or another program stored passes through loading and editing.</summary>
public class UnknownFieldTests
{
    private const string Later = """
        {"root": {"type": "root", "theme": "dark", "$": {"octavo": {
            "page": {"numbering": "hebrew", "bleed": "1cm"},
            "styles": [{"name": "Clause", "next": "Body", "block": {"texture": "red"}}, {"name": "Body"}],
            "footer": {"odd": 1, "default": {"seen": true, "root": {"children": [{"type": "paragraph", "id": 9}]}}}}},
          "children": [{"type": "paragraph", "id": "p1", "tag": "x", "note": null,
            "$": {"octavo": {"block": {"spaceBefore": "6pt", "frame": {"top": 1}}}},
            "children": [
              {"type": "text", "text": "ab", "lang": "de"},
              {"type": "link", "version": 3, "fields": {"newTab": true},
               "children": [{"type": "text", "text": "c"}]}]}]}}
        """;

    private readonly Editor _editor =
        new Editor(new Lists(), new History()).Open(Document.Parse(Later, new() { OnWarning = Assert.Fail }));

    private JsonNode Root => JsonNode.Parse(_editor.Document.ToJson())!["root"]!;

    [Fact]
    public void Those_of_known_nodes_stay_through_typing_formatting_and_a_change_of_type()
    {
        Edit(tx =>
        {
            tx.Select(tx.Root.Start, tx.Root.End);
            tx.ToggleFormat(TextFormat.Bold);
            tx.SetBlockType(H(2));
            tx.Select(tx.Root.Start with { Offset = 1 });
            tx.InsertText("x");
        });

        var block = Root["children"]![0]!;
        Assert.Equal(["dark", "p1", "h2"], [$"{Root["theme"]}", $"{block["id"]}", $"{block["tag"]}"]);
        Assert.True(block.AsObject().ContainsKey("note"));
        AssertHas("""[{"text": "axb", "lang": "de"}, {"version": 3, "fields": {"newTab": true}}]""", block["children"]);
    }

    [Fact]
    public void The_block_that_Enter_makes_has_the_format_but_not_the_id()
    {
        Edit(tx =>
        {
            tx.Select(tx.Root.End);
            tx.InsertParagraph();
        });

        Assert.Null(Root["children"]![1]!["id"]);
        AssertHas("""{"block": {"frame": {"top": 1}}}""", Root["children"]![1]!["$"]!["octavo"]);
    }

    [Fact]
    public void Those_inside_a_value_stay_when_its_other_fields_are_changed_or_cleared()
    {
        Edit(tx =>
        {
            var state = tx.Root.Node.State;
            var styles = state.Get(ParagraphStyle.Key);
            tx.SetBlockState(BlockFormat.Key, _ => new());
            tx.Root.SetState(PageSetup.Key, new() { Columns = 2 });
            tx.Root.SetState(ParagraphStyle.Key, [new("First"), styles[0] with { Bold = true }]);
            var footer = state.Get(RunningContent.FooterKey)!;
            tx.Root.SetState(RunningContent.FooterKey, footer with { First = Doc(P("a")) });
        });

        Assert.Equal("""{"block":{"frame":{"top":1}}}""", Root["children"]![0]!["$"]!["octavo"]!.ToJsonString());
        AssertHas("""
            {"page": {"numbering": "hebrew", "bleed": "1cm", "columns": 2},
             "styles": [{"name": "First"},
                        {"name": "Clause", "bold": true, "next": "Body", "block": {"texture": "red"}}],
             "footer": {"odd": 1, "first": {}, "default": {"seen": true, "root": {"children": [{"id": 9}]}}}}
            """, Root["$"]!["octavo"]);
    }

    [Fact]
    public void Two_changes_to_different_fields_give_the_same_in_either_order()
    {
        var start = Doc(H(1, Styled("a", "color: red;")).With(BlockFormat.Key, new BlockFormat { Widows = 1 }));
        IReadOnlyList<Operation> Changes(Func<HeadingNode, HeadingNode> ofBlock, Func<TextNode, TextNode> ofText)
        {
            var tx = new Transaction(new Editor().Open(start));
            tx.Root.FirstChild!.Set(ofBlock).FirstChild!.Set(ofText);
            return tx.Operations;
        }

        var mine = Changes(
            block => (block with { Level = 2 }).With(BlockFormat.Key, new BlockFormat { Widows = 1, LineHeight = 2 }),
            text => text with { Format = TextFormat.Bold, Style = "color: blue;" });
        var theirs = Changes(
            block => (block with { Indent = 1 }).With(BlockFormat.Key, new BlockFormat { Widows = 3 }),
            text => text with { Format = TextFormat.Italic, Style = "color: red;font-size: 9px;" });

        var text = Styled("a", "color: blue;font-size: 9px;") with { Format = TextFormat.Bold | TextFormat.Italic };
        var both = Doc((H(2, text) with { Indent = 1 }).With(BlockFormat.Key, new() { Widows = 3, LineHeight = 2 }));
        Assert.All([mine.Concat(theirs), theirs.Concat(mine)], operations =>
            Assert.Equal(both.Root, operations.Aggregate(start.Tree, (tree, operation) => operation.Apply(tree)).Root));
    }

    [Fact]
    public void A_key_that_is_taken_is_refused_however_deep_it_is_in_what_is_inserted()
    {
        var document = Doc(P("a"));
        var taken = (ElementNode)document.Root.Children[0] with { Key = new(100) };

        var insertion = new InsertNodes(new(document.Root.Key, 0), [taken]);

        var error = Assert.Throws<InvalidOperationException>(() => insertion.Apply(document.Tree));
        Assert.Contains("not free", error.Message);
    }

    private static void AssertHas(string expected, JsonNode? actual) =>
        JsonSubset.AssertWithin(JsonNode.Parse(expected), actual);

    private void Edit(Action<Transaction> edit)
    {
        using var laws = _editor.OnUpdate(Edits.AssertLaws);
        _editor.Update(edit);
    }
}
