using System.Text;
using Octavo.Formatting;

namespace Octavo.Markdown.Tests;

public class MarkdownTests
{
    [Fact]
    public void Everyday_Markdown_is_written_back_letter_for_letter()
    {
        const string Markdown = """
            # Title

            Some **bold *and* more**, ***both***, ~~gone~~, `code`, a [link](/to "Title") and snake_case.[^1]\
            Next line, with <u>a line</u> and ![a boat](boat.png).

            > Quoted

            3. three
               - inner
            4. four

            * [x] done
            * [ ] not yet

            | Port | Time |
            | :-- | --: |
            | North \| South | 9<br>10 |

            ```cs
            var a = "*";
            ```

            ---

            [^1]: A note.

            """;
        var warnings = new List<string>();

        Assert.Equal(Markdown, Document.FromMarkdown(Markdown).ToMarkdown(warnings.Add));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Any_text_in_any_formats_comes_back(int seed)
    {
        string[] words =
        [
            "a",
            "b c",
            "*",
            "**",
            "_",
            "`",
            "~~",
            "[",
            "](x)",
            "<b>",
            "&amp;",
            "&",
            "#",
            "1.",
            "-",
            "+",
            ">",
            "|",
            "\\",
            "!",
            "=",
            ":",
            "é",
            "日",
            "(",
            ".",
        ];
        TextFormat[] formats = [.. new[] { 0, 0, 1, 2, 3, 4, 8, 16 }.Select(bits => (TextFormat)bits)];
        var random = new Random(seed);
        Node Run() =>
            new TextNode(string.Concat(random.GetItems(words, random.Next(1, 3))), random.GetItems(formats, 1)[0]);
        Node[] Inlines() =>
            [
                Run(),
                .. Enumerable
                    .Range(0, random.Next(4))
                    .SelectMany(_ =>
                        (Node[])
                            [
                                random.Next(8) switch
                                {
                                    0 => Br,
                                    1 => Link("/u", Run()),
                                    2 => " ",
                                    _ => Run(),
                                },
                                Run(),
                            ]),
            ];
        for (var count = 0; count < 700; count++)
        {
            var document = Doc(
                random.Next(
                    6) switch
                {
                    0 =>
                        H(2, Inlines()),
                    1 =>
                            Ul(Li(Inlines())),
                    2 => Table(Row(Cell(P(Inlines())), "x")),
                    _ => P(Inlines())
                });

            var back = Document.FromMarkdown(document.ToMarkdown());

            Assert.True(document.Equals(back), $"{Picture.Of(document)}\n{document.ToMarkdown()}{Picture.Of(back)}");
        }
    }

    [Fact]
    public void A_table_that_pipes_cannot_hold_is_HTML()
    {
        var document = Doc(Table(Row(Cell(Ul("a"), Code("b", Br, Br, "c")) with { ColumnSpan = 2 }), Row("d", "e")));

        Assert.Equal(document, Document.FromMarkdown(document.ToMarkdown()));
    }

    [Fact]
    public void What_is_lost_is_named()
    {
        var warnings = new List<string>();

        Doc(P(Styled("a", "color: red;"))).WithHeader(RunningContent.FromText("Draft")).ToMarkdown(warnings.Add);
        Document.FromMarkdown("a\n\n[^x]: unused", new LoadOptions { OnWarning = warnings.Add });

        Assert.Equal(
            [
                "Markdown cannot hold colours; the text of headers and footers",
                "a footnote that nothing refers to was left out",
            ],
            warnings);
    }

    [Theory]
    [InlineData("```\n   x\n   ```", "code('x')")]
    [InlineData("> x", "quote('x')")]
    [InlineData("| x |\n   |---|\n   | y |", "table(tr(th1(p('x'))) tr(td(p('y'))))")]
    [InlineData("***", "hr")]
    [InlineData("# x", "h1('x')")]
    [InlineData("x", "p('x')")]
    public void An_item_goes_on_with_other_blocks(string block, string expected)
    {
        var warnings = new List<string>();

        var document = Document.FromMarkdown($"1. step\n\n   {block}\n2. two", new() { OnWarning = warnings.Add });

        Assert.Equal($"ol(li(p('step') {expected}) li('two'))", Picture.Of(document));
        Assert.Equal(document, Document.FromMarkdown(document.ToMarkdown(warnings.Add)));
        Assert.Equal(document, Document.FromHtml(document.ToHtml()));
        Assert.Empty(warnings);
    }

    [Fact]
    public void Numbers_are_written_as_text_and_links_still_find_their_headings()
    {
        var document = Doc(
            P(Link("#fees", "see"), " ", ComputedField.ReferenceTo("pay").ToNode()),
            H(1, "Fees").Numbered(1),
            P("Pay").Numbered(2).WithBookmark("pay"));

        var markdown = document.ToMarkdown();

        Assert.Equal("[see](#fees) 1.1\n\n# 1. Fees<a id=\"fees\"></a>\n\n1.1 Pay\n", markdown);
        Assert.IsType<HeadingNode>(Document.FromMarkdown(markdown).FindBookmark("fees")!.Node);
    }

    [Fact]
    public void A_note_that_is_left_out_leaves_nothing_behind() =>
        Assert.Equal(Doc(P("a")), Document.FromMarkdown("a\n\n[^x]: unused"));

    [Fact]
    public void Plain_text_may_have_inline_Markdown_only() => Assert.Equal(
        "p('# a ' 'b'f1 ' <i>' br '  - ' a:/u('c')) p('1 & 2')",
        Picture.Of(
            Document.LoadTextWithMarkdown(
                new MemoryStream(Encoding.UTF8.GetBytes("# a **b** <i>\n  - [c](/u)\n\n1 & 2")))));

    [Theory]
    [InlineData(">")]
    [InlineData("- ")]
    [InlineData("*a **b ")]
    public void Endless_nesting_is_refused_by_the_name_of_the_limit(string level)
    {
        var markdown = string.Concat(Enumerable.Repeat(level, 20_000)) + "x" + string.Concat(
            Enumerable.Repeat(level[0] == '*' ? " b** a*" : "", 20_000));

        Assert.Equal(
            "lists, quotes or brackets nest deeper than Markdown's fixed limit of 128 levels, "
                + "or one paragraph has over 10,000 marks of emphasis",
            Assert.Throws<DocumentFormatException>(() => Document.FromMarkdown(markdown)).Message);
    }
}
