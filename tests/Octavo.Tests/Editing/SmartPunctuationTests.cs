using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Templates;

namespace Octavo.Tests.Editing;

public class SmartPunctuationTests
{
    private readonly Editor _editor =
        new(new MarkdownShortcuts(), new SmartPunctuation(), new AutoLinks(), new Variables(), new History());

    [Theory]
    [InlineData(null, "\"It's 'Tom's',\" (\"she\") said", "“It’s ‘Tom’s’,” (“she”) said")]
    [InlineData("en", "\"'Hi' I was-\" a 5' 11\" man, \"42\"", "“‘Hi’ I was-” a 5' 11\" man, “42”")]
    [InlineData("en", "a - b -- c--d 1--5 e---f 5 - 3 --flag a-b", "a – b – c—d 1–5 e—f 5 - 3 --flag a-b")]
    [InlineData("de-DE", "\"Er sagt: 'So geht's' - Hans' Hut\"", "„Er sagt: ‚So geht’s‘ – Hans’ Hut“")]
    [InlineData("de-CH", "\"Gruss\"", "«Gruss»")]
    [InlineData("fr", "\"l'eau\" et \"le vin \"", "«\u00A0l’eau\u00A0» et «\u00A0le vin\u00A0»")]
    [InlineData("es", "\"¿Qué?\"", "«¿Qué?»")]
    [InlineData("pl", "\"tak\"", "„tak”")]
    [InlineData("sv", "\"ja\" \"nej\"", "”ja” ”nej”")]
    [InlineData("ru", "\"да\" - нет", "«да» — нет")]
    [InlineData("ja", "彼は\"はい\"と", "彼は「はい」と")]
    [InlineData("he", "צה\"ל ג'", "צה\"ל ג'")]
    public void Marks_follow_the_paragraphs_language(string? language, string typed, string expected)
    {
        _editor.Open(Doc(P().With(BlockFormat.Key, new BlockFormat { Language = language })));

        Assert.Equal(expected, _editor.Type(typed).Document.TextContent);
    }

    [Theory]
    [InlineData("``` say \"a\" -- b", "code('say \"a\" -- b')")]
    [InlineData("`a \"b\"`", "p('a \"b\"'f16)")]
    [InlineData("https://x.org/it's--a", "p(auto:https://x.org/it's--a('https://x.org/it's--a'))")]
    [InlineData("o'neill@x.org", "p(auto:mailto:o'neill@x.org('o'neill@x.org'))")]
    [InlineData("\"www.x.org\"", "p('“' auto:https://www.x.org('www.x.org') '”')")]
    [InlineData("{{#if a == \"b - c\"", "p('{{#if a == \"b - c\"')")]
    [InlineData("--- ", "hr p()")]
    public void Code_links_placeholders_and_shortcuts_keep_what_was_typed(string typed, string expected) =>
        Assert.Equal(expected, Picture.Of(_editor.Type(typed).Document));

    [Fact]
    public void A_quote_inside_a_link_stays_straight()
    {
        _editor.OpenMarked(P(Link("#a", "it|s"))).Type("'");

        Assert.Equal("it's", _editor.Document.TextContent);
    }

    [Fact]
    public void One_undo_gives_back_what_was_typed_and_typing_goes_on_from_there()
    {
        _editor.Type("a \"").Dispatch(History.Undo);
        _editor.Type("b -- ").Dispatch(History.Undo);

        Assert.Equal("p('a \"b -- c|')", Picture.Of(_editor.Type("c")));
    }

    [Fact]
    public void Text_from_a_program_or_typed_while_it_is_off_is_left_alone()
    {
        _editor.Dispatch(Commands.InsertText, "a \"");
        _editor.Find<SmartPunctuation>()!.IsEnabled = false;

        Assert.Equal("a \"b\"", _editor.Type("b\"").Document.TextContent);
    }
}
