using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Styling;

public class NamedStyleTests
{
    [Fact]
    public void A_style_amends_the_built_in_one_and_is_inherited_even_round_a_ring()
    {
        var red = Color.FromRgb(0xFF0000);
        var document = Doc(H(1, "a"), P("b").With(ParagraphStyle.NameKey, "part")).With(
            ParagraphStyle.Key,
            [new("Heading 1") { Color = red }, new("Part") { BasedOn = "Heading 1" }, new("O") { BasedOn = "O" }]);

        Assert.All(
            PagesOf(Document.Parse(document.ToJson()), 20, 20)[0].Lines.Select(line => line.Line.Runs[0]),
            run => Assert.Equal((red, Grid.Cell * 2), (run.Color, run.Size)));
    }

    [Fact]
    public void Every_setting_is_stored_and_read_back()
    {
        var format = new BlockFormat
        {
            SpaceNeeded = Grid.Cell,
            StartIndent = Grid.Cell,
            EndIndent = Grid.Cell * 2,
            FirstLineIndent = -Grid.Cell,
            LineHeight = 2,
            TabStops = [new(Grid.Cell, TabAlignment.Separator, TabLeader.Dashes)],
            Widows = 3,
            Orphans = 1,
            BreakPreference = new(BreakBoundary.Clause, 5),
            Language = "fr",
            Hyphenate = true,
        };
        var cap = new DropCap(4) { BaselineLine = 2, Graphemes = 2, FontFamily = "Georgia", Color = Color.Black };
        var state = Document.Parse(Doc(P("a").With(format).With(DropCap.Key, cap)).ToJson()).Root.Children[0].State;

        Assert.Equal((format, cap), (state.Get(BlockFormat.Key), state.Get(DropCap.Key)));
    }

    [Fact]
    public void Malformed_settings_read_as_absent()
    {
        var document = Document.Parse("""
            {"root": {"type": "root", "$": {"octavo": {"styles": [1, {"name": 2}], "info": []}}, "children": [
              {"type": "paragraph", "children": [{"type": "text", "text": "a"}], "$": {"octavo": {
                "style": 1, "dropCap": "x", "breakBefore": {},
                "block": {"tabStops": {}, "widows": -1, "orphans": 1.5, "breakPreference": {"boundary": "9"},
                  "keepTogether": true} } } }]} }
            """);

        Assert.Equal(new BlockFormat { KeepTogether = true }, document.Root.Children[0].State.Get(BlockFormat.Key));
        Assert.Equal("a", Picture(document, 9));
    }

    [Fact]
    public void Tokens_tags_and_marks_are_coloured()
    {
        var document = Doc(
            Code(new CodeHighlightNode("if", "keyword")), P(new HashtagNode("#a")), P(new MarkNode("b")));
        var lines = PagesOf(document, 20, 20)[0].Lines.Select(line => line.Line).ToArray();

        Assert.Equal([false, false, true], lines.Select(line => line.Runs[0].Color == Color.Black));
        Assert.Equal([0, 1, 1], lines.Select(line => line.Backgrounds.Count));
    }
}
