using System.Text.Json.Nodes;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Tests.Nodes;

public class CustomNodeTests
{
    [Fact]
    public void An_older_version_is_migrated_and_saved_as_the_new()
    {
        var editor = new Editor(new Own()).OpenJson("""
            {"root":{"children":[{"type":"paragraph","children":[{"type":"rating","outOfTen":8,"version":1}]}]}}
            """);

        Assert.Equal(new RatingNode(4), editor.Document.RootRef.FirstLeaf.Node);
        Assert.Contains("""{"stars":4,"type":"rating","version":2}""", editor.Document.ToJson());
        Assert.Equal(editor.Document, new Editor(new Own()).Open(Document.Parse(editor.Document.ToJson())).Document);
    }

    [Fact]
    public void A_replacement_stands_in_wherever_the_node_is_loaded_or_made()
    {
        var editor = new Editor(new RichText(), new Own()).Open(Doc(H(1, "ab") with { Indent = 1 }));

        editor.AssertEdit(
            tx =>
            {
                tx.Select(tx.Root.Start with { Offset = 1 });
                tx.Dispatch(Commands.InsertParagraph);
            },
            "h1>1('a') h1>1('|b')");

        Assert.All(editor.Document.Root.Children, block => Assert.IsType<AnchoredHeading>(block));
    }

    [Fact]
    public void Custom_text_is_not_merged_with_plain_text()
    {
        var editor = new Editor(new Own()).OpenJson(Doc(P("a", new EmojiNode(":)"), "b")).ToJson());

        Assert.Equal("p('a' emoji':)' 'b')", Picture.Of(editor.Document));
    }

    [Fact]
    public void Headers_sections_and_notes_are_read_with_the_same_node_types()
    {
        var story = Doc(P(new RatingNode(3)));
        var section = P(new Footnote(story).ToNode()).With(new SectionBreak { Footer = new(story) });
        var json = Doc(P("a"), section).WithHeader(new(story)).ToJson();

        var loaded = new Editor(new Own()).Open(Document.Parse(json)).Document;

        Assert.Equal([3, 3, 3], loaded.Root.EveryNode().OfType<RatingNode>().Select(each => each.Stars));
        Assert.Equal(json, loaded.ToJson());
    }

    [Fact]
    public void Two_classes_cannot_share_a_type() =>
        Assert.Contains("'text'", Assert.Throws<ArgumentException>(() => Schema.Standard.With(new Nameless())).Message);

    [Fact]
    public void Typed_state_is_stored_unless_it_is_the_default()
    {
        var key = new StateKey<Review?>("review", null);
        var editor = new Editor();

        editor.Update(tx => tx.Root.FirstChild!.SetState(key, new Review("legal", 2)));
        var json = editor.Document.ToJson();
        editor.Update(tx => tx.Root.FirstChild!.SetState(key, null));

        Assert.Contains("""{"review":{"team":"legal","round":2}}""", json);
        Assert.Equal(new Review("legal", 2), Document.Parse(json).Root.Children[0].State.Get(key));
        Assert.Equal(-1, Document.Parse(json).Root.Children[0].State.Get(new StateKey<int>("review", -1)));
        Assert.DoesNotContain("$", editor.Document.ToJson());
    }

    private sealed record Review(string Team, int Round);

    private sealed record Nameless : TextNode;

    private sealed record EmojiNode(string Text = "") : TextNode(Text)
    {
        public override string Type => "emoji";
    }

    private sealed record AnchoredHeading : HeadingNode
    {
        public override string Type => "anchored-heading";
    }

    private sealed record RatingNode(int Stars = 0) : DecoratorNode
    {
        public override string Type => "rating";

        public override int Version => 2;

        protected internal override Node ReadFields(FieldReader fields) =>
            this with { Stars = fields.GetInteger("stars") ?? 0 };

        protected internal override void WriteFields(FieldWriter fields) => fields.Write("stars", Stars);

        protected internal override void Migrate(JsonObject fields, int storedVersion)
        {
            fields["stars"] = (int?)fields["outOfTen"] / 2;
            fields.Remove("outOfTen");
        }
    }

    private sealed class Own : Extension
    {
        protected internal override Schema Configure(Schema schema) => schema
            .With(new RatingNode(), new EmojiNode(), new AnchoredHeading())
            .Replacing<HeadingNode>(heading => new AnchoredHeading { Level = heading.Level });
    }
}
