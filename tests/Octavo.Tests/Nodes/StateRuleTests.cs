using System.Reflection;
using System.Text.Json;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Tests.Nodes;

/// <summary>Every key does on a block what it declares: Octavo's own, and an application's with each rule.</summary>
public class StateRuleTests
{
    private static readonly StateKey[] OwnKeys =
    [
        Key("id", new()),
        Key("tone", new() { Continues = true }),
        Key("bookmark", new() { MarksPlace = true }),
        Key("secret", new() { IsCopied = false }),
        Key("outline", new() { SurvivesChangeOfType = false }),
    ];

    private static readonly Dictionary<string, StateKey> Keys =
        Schema.StandardKeys().Concat(OwnKeys).ToDictionary(key => key.StoredName.Text);

    private readonly Editor _editor = new(new Lists(), new OwnState());

    // The offsets of suggestions follow their text, and have tests of their own.
    public static TheoryData<string> Names => [.. Keys.Keys.Except(["suggestions"])];

    [Fact]
    public void Every_key_of_Octavos_is_in_the_standard_schema()
    {
        const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        var all = typeof(Document).Assembly.GetTypes()
            .Where(type => !type.ContainsGenericParameters)
            .SelectMany(type => type.GetFields(Statics))
            .Where(field => field.FieldType.IsAssignableTo(typeof(StateKey)))
            .Select(field => ((StateKey)field.GetValue(null)!).StoredName.Text);

        Assert.Equal(["version"], all.Except(Keys.Keys));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_split_gives_it_to_the_second_half_only_if_it_continues(string name)
    {
        bool[] expected = [true, Keys[name].Rules!.Continues];

        foreach (var block in new ElementNode[] { P("a|b"), H(1, "a|b") })
        {
            Assert.Equal(expected, After(name, tx => tx.InsertParagraph(), With(name, block)));
            Assert.Equal(expected, After(name, tx => tx.InsertAtNearestRoot(new PageBreakNode()), With(name, block)));
            Assert.Equal(expected, After(name, tx => tx.InsertNodes(P("x"), P("y")), With(name, block)));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_join_keeps_that_of_the_first_block_and_what_follows_the_text(string name)
    {
        Assert.Equal([true], After(name, tx => tx.Delete(backward: true), With(name, P("a")), P("|b")));
        bool[] second = Keys[name].Rules!.IsBreak ? [false, false] : [Keys[name].Rules!.FollowsText];
        Assert.Equal(second, After(name, tx => tx.Delete(backward: true), P("a"), With(name, P("|b"))));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_outlasts_its_block_only_if_it_marks_a_place(string name) => Assert.Equal(
        [Keys[name].Rules!.MarksPlace],
        After(name, tx => tx.RemoveSelection(), With(name, P("[a")), P("]b")));

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_copied_as_it_declares(string name)
    {
        var rules = Keys[name].Rules!;
        _editor.OpenMarked(With(name, P("a[b")), With(name, P("c")), P("d]"));

        var copy = _editor.Document.Copy(_editor.Selection!);

        Assert.Equal([rules.IsCopied && rules.Continues, rules.IsCopied, false], Holders(name, copy));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_survives_a_change_of_type_as_it_declares(string name)
    {
        bool[] expected = [Keys[name].Rules!.SurvivesChangeOfType];

        Assert.Equal(expected, After(name, tx => tx.SetBlockType(H(2)), With(name, P("a|"))));
        Assert.Equal(expected, After(name, tx => tx.ToggleList(ListType.Bullet), With(name, P("a|"))));
        Assert.Equal(expected, After(name, tx => tx.Dispatch(Commands.Backspace), Ul(With(name, Li("|a")))));
        Assert.Equal(expected, After(name, tx => tx.Dispatch(Commands.Backspace), With(name, Quote("|a"))));
    }

    [Theory]
    [InlineData("tone", "a|", "p('ax|')")]
    [InlineData("id", "a|", "p('a' 'x|')")]
    [InlineData("id", "a|b", "p('a' 'x|b')")]
    public void Typed_text_has_the_state_of_its_run_only_if_that_continues(string name, string text, string expected) =>
        _editor.OpenMarked(P(With(name, new TextNode(text)))).AssertEdit(tx => tx.InsertText("x"), expected);

    [Theory]
    [InlineData("a|", "p('a' 'x|')")]
    [InlineData("a|b", "p('ax|b')")]
    public void Undeclared_state_covers_what_is_typed_inside_its_run_but_not_beside_it(string text, string expected) =>
        _editor.OpenMarked(P(new TextNode(text).With(Key("other", null), 1)))
            .AssertEdit(tx => tx.InsertText("x"), expected);

    private static StateKey<int> Key(string name, StateRules? rules) =>
        new(name, 0, json => json.GetInt32(), value => value) { Rules = rules };

    /// <summary>The rules go by the name, whatever the value.</summary>
    private static T With<T>(string name, T node)
        where T : Node
    {
        var field = $$"""{"{{name}}": 1}""";
        var json = Keys[name].StoredName.IsOctavos ? $$"""{"octavo": {{field}} }""" : field;
        var state = NodeState.Read(JsonElement.Parse(json), Schema.Standard.Declaring(OwnKeys), _ => null);
        return node with { State = state };
    }

    private static IEnumerable<bool> Holders(string name, Document document) => document.Root.Children
        .OfType<ElementNode>()
        .Select(block => block.EveryNode().Any(node => node.State.Find(Keys[name].StoredName) is not null));

    private IEnumerable<bool> After(string name, Action<Transaction> edit, params Node[] blocks)
    {
        _editor.OpenMarked(blocks);
        using var laws = _editor.OnUpdate(Edits.AssertLaws);
        _editor.Update(edit);
        return Holders(name, _editor.Document);
    }

    private sealed class OwnState : Extension
    {
        protected internal override Schema Configure(Schema schema) => schema.Declaring(OwnKeys);
    }
}
