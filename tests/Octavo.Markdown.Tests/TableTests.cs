using Markdig;
using Markdig.Extensions.EmphasisExtras;

namespace Octavo.Markdown.Tests;

public class TableTests
{
    private const string Definitions = "\n\n[r]: /r\n";

    // Markdig refuses 10,000 marks that it has to hold at once, so this also shows that the work is done by the row.
    [Theory]
    [InlineData("", "")]
    [InlineData("Text before\n", "")]
    [InlineData("", "> ")]
    [InlineData("- item\n\n", "  ")]
    public void A_long_table_has_the_rows_of_a_short_one(string before, string prefix)
    {
        Node[] RowsOf(int count)
        {
            var rows = Enumerable.Repeat("| **a** [ | [b][r] `c|d` |", count);
            var lines = rows.Prepend("|:-:|--:|").Prepend("| A | B |").Select(line => prefix + line);
            var block = Document.FromMarkdown(before + string.Join('\n', lines) + Definitions).Root.Children[^1];
            while (block is QuoteNode or ListNode or ListItemNode)
            {
                block = ((ElementNode)block).Children[^1];
            }

            return [.. Assert.IsType<TableNode>(block).Children];
        }

        var one = RowsOf(1);

        Assert.Equal([one[0], .. Enumerable.Repeat(one[1], 10_000)], RowsOf(10_000));
    }

    [Theory]
    [InlineData("[a", "b](/u)")]
    [InlineData("`a", "b`")]
    [InlineData("*a", "b*")]
    public void A_mark_does_not_reach_into_the_next_row(string first, string second) => Assert.Equal(
        Doc(Table(Row(first), Row(second))),
        Document.FromMarkdown($"| |\n|-|\n| {first} |\n| {second} |"));

    [Fact]
    public void Rows_are_read_as_Markdig_reads_the_whole_table()
    {
        const string Note = "\nEnd[^n]\n\n[^n]: note\n";
        string[] words =
        [
            "a", " ", "  ", "|", "|", " | ", "\\|", "*", "**b**", "_", "~~", "`c|d`", "[e](/u)", "[r]", "[^n]", "<br>",
            "![f](g.png)", "[x] ", "\\ ", "-", ":", "&amp;",
        ];
        string[] starts = ["", "", "Text\n", "# Title\n"];
        string[] rules = ["|---|:-:|", "--: | --", "|-|", "|-|-|-|", "| - - |"];
        var whole = new MarkdownPipelineBuilder()
            .UsePipeTables().UseTaskLists().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UseFootnotes()
            .Build();
        var random = new Random(1);
        string One(params string[] choices) => choices[random.Next(choices.Length)];
        string Row() =>
            One("| ", "|", "a") + string.Concat(random.GetItems(words, random.Next(6))) + One(" |", "|", "", " |\\");
        for (var count = 0; count < 1500; count++)
        {
            string[] lines = [Row(), One(rules), .. Enumerable.Range(0, random.Next(2, 5)).Select(_ => Row())];
            var markdown = One(starts) + string.Join(One("\n", "\r\n"), lines) + Definitions + Note;

            var (expected, read) =
                (Document.FromHtml(Markdig.Markdown.ToHtml(markdown, whole)), Document.FromMarkdown(markdown));

            // An empty header stands for none, which Markdig does not know.
            Assert.True(
                BlocksOf(expected).SequenceEqual(BlocksOf(read)) || lines[0].Trim('|', ' ').Length == 0,
                $"{markdown}\n{Picture.Of(expected)}\n{Picture.Of(read)}");
        }
    }

    // For a row that is one pipe, Markdig leaves an empty paragraph before the table.
    private static IEnumerable<Node> BlocksOf(Document document) =>
        document.Root.Children.Where(block => block is not ParagraphNode { Children: [] });
}
