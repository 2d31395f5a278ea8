using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Templates;

namespace Octavo.Tests.Templates;

public class AnchorWritingTests
{
    private readonly Editor _editor = new(
        new RichText(),
        new History(),
        new Variables(),
        new SmartPhrases { Phrases = [new(".hpi", "Onset: {{ANCHOR: Onset}}\nSide")] });

    private IEnumerable<string> Written => Anchors.In(_editor.Document).Select(each => $"{each.Label}={each.Text}");

    [Theory]
    [InlineData("one\ntwo", "one\ntwo", "xone\ntwoy")]
    [InlineData("one\ntwo\n\nout", "one\ntwo", "xone\ntwo\n\nouty")]
    [InlineData("\nout", "", "x[A]\n\nouty")]
    public void Enter_stays_in_an_anchor_and_leaves_it_from_an_empty_last_line(string keys, string inside, string all)
    {
        _editor.Open(Doc(P("x", Anchor.Create("A") with { Lock = TextLock.Rewrites }, "y")));
        _editor.Dispatch(Anchors.GoTo, "A");

        Type(keys);

        var anchor = Assert.Single(Anchors.In(_editor.Document));
        Assert.Equal((inside, TextLock.Rewrites, 1), (anchor.Text, anchor.Lock, anchor.Keys.Count));
        Assert.Equal(all, _editor.Document.TextContent);
    }

    [Theory]
    [InlineData(false, 0, "p() p(mark('-|ab'))")]
    [InlineData(false, 1, "p(mark('a' br '-|b'))")]
    [InlineData(true, 1, "p(mark('a' br '-|b'))")]
    [InlineData(true, 2, "p(mark('ab')) p('-|')")]
    public void Enter_goes_where_a_letter_would_but_can_make_room_above(bool isComplete, int offset, string expected)
    {
        _editor.Open(Doc(P(Anchor.Create("A", "ab") with { IsComplete = isComplete })));
        _editor.Update(tx => tx.Select(new Point(tx.Root.LastLeaf.Key, offset)));

        Type("\n-");

        Assert.Equal(expected, Picture.Of(_editor));
    }

    [Fact]
    public void Typing_goes_on_after_a_typed_anchor()
    {
        Type("Onset {{ANCHOR: Onset}}, eased by {{ANCHOR: Relief}}.");

        Assert.Equal("Onset [Onset], eased by [Relief].", _editor.Document.TextContent);
        Assert.Equal(["Onset=", "Relief="], Written);
    }

    [Theory]
    [InlineData("a{{ANCHOR: B}}c", "a[B]c", "A=ac", "B=")]
    [InlineData("{{ANCHOR: B}}c", "[B]c", "A=c", "B=")]
    [InlineData(".hpi\nnow", "Onset: now\nSide", "A=Onset: now\nSide", "Onset=now")]
    public void An_anchor_made_in_another_is_part_of_it(string keys, string text, params string[] anchors)
    {
        _editor.Open(Doc(P(Anchor.Create("A"))));
        _editor.Dispatch(Anchors.GoTo, "A");

        Type(keys);

        Assert.Equal(text, _editor.Document.TextContent);
        Assert.Equal(anchors, Written);
    }

    [Fact]
    public void Moving_goes_to_the_next_blank_and_never_to_the_words_around_it()
    {
        var outer = Anchor.Create("A", "a", Anchor.Create("B"), "b", Anchor.Create("C"));
        _editor.Open(Doc(P(outer), P(Anchor.Create("D"))));
        string Next()
        {
            _editor.Dispatch(Anchors.Next);
            return _editor.Document.Copy(_editor.Selection!).TextContent;
        }

        Assert.Equal(["[B]", "[C]", "[D]", "[B]"], [Next(), Next(), Next(), Next()]);
    }

    [Fact]
    public void A_lock_covers_the_anchors_inside()
    {
        _editor.Open(Doc(P(Anchor.Create("A"))));
        _editor.Dispatch(Anchors.GoTo, "A");
        Type(".hpi\n");

        _editor.Dispatch(Anchors.Lock, ("A", TextLock.All));

        Assert.Equal("A", Assert.Throws<LockedTextException>(() => Type("now")).Label);
        Assert.Throws<LockedTextException>(() => _editor.Dispatch(Anchors.Fill, ("Onset", "now")));
    }

    [Fact]
    public void A_paragraph_that_is_wholly_locked_takes_no_text_no_neighbour_and_no_other_look()
    {
        _editor.Open(Doc(P("a"), P(Anchor.Create("A", "I saw") with { Lock = TextLock.All }), P("b")));
        var start = _editor.Document;
        void Edit(bool atEnd, Action<Transaction> edit) => _editor.Update(tx =>
        {
            tx.Select(atEnd ? tx.Root.Child(1)!.End : tx.Root.Child(1)!.Start);
            edit(tx);
        });

        foreach (var atEnd in new[] { false, true })
        {
            Assert.Throws<LockedTextException>(() => Edit(atEnd, tx => tx.InsertText("NOT ")));
            Assert.Throws<LockedTextException>(() => Edit(atEnd, tx => tx.Delete(backward: !atEnd)));
            Assert.Throws<LockedTextException>(() => Edit(atEnd, tx => tx.SetBlockType(H(1))));
            Assert.Throws<LockedTextException>(() => Edit(atEnd, tx => tx.Align(Alignment.Right)));
        }

        Assert.Same(start, _editor.Document);
        Edit(atEnd: true, tx => tx.InsertParagraph());
        Edit(atEnd: false, tx => tx.InsertParagraph());
        Assert.Equal(["a", "", "I saw", "", "b"], _editor.Document.Root.Children.Select(block => block.TextContent));
    }

    [Fact]
    public void An_anchor_made_around_others_leaves_them_as_they_are()
    {
        _editor.Open(Doc(P("a", Anchor.Create("B", "b") with { Lock = TextLock.All }, "c", Anchor.Create("D"), "e")));
        _editor.Dispatch(Commands.SelectAll);

        _editor.Dispatch(Anchors.Insert, "A");

        Assert.Equal(["A=abce", "B=b", "D="], Written);
    }

    [Fact]
    public void Words_copied_from_one_anchor_join_the_one_they_are_pasted_in()
    {
        _editor.Open(Doc(P(Anchor.Create("A", "a"), " ", Anchor.Create("B"))));
        _editor.Dispatch(Anchors.GoTo, "B");

        _editor.Dispatch(Commands.Paste, Doc(P(Anchor.Create("A", "a"))));

        Assert.Equal(["A=a", "B=a"], Written);
    }

    private void Type(string keys) => keys.ToList().ForEach(key =>
        Assert.True(key == '\n' ? _editor.Press("Enter") : _editor.Dispatch(Commands.InsertText, $"{key}")));
}
