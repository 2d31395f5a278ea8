using System.Text.Json.Nodes;
using Octavo.Suggesting;
using Octavo.Templates;

namespace Octavo.Formats.Tests.Stored;

/// <summary>A document of every feature, as the first release saved it. Later releases pass these unchanged.</summary>
public class FirstReleaseTests
{
    private readonly Document _document = Document.Load(Path, new() { OnWarning = warning => Assert.Fail(warning) });

    internal static string Path { get; } = Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-1.json");

    [Fact]
    public void Saving_keeps_every_value() =>
        AssertKept(JsonNode.Parse(File.ReadAllText(Path)), JsonNode.Parse(_document.ToJson()));

    [Fact]
    public void The_settings_mean_what_they_did()
    {
        var state = _document.Root.State;
        var header = state.Get(RunningContent.HeaderKey)!;

        Assert.Equal(new() { Title = "Every feature", Author = "Example Ltd" }, state.Get(DocumentInfo.Key));
        Assert.Equal(
            new()
            {
                Size = PageSize.Parse("a5"),
                Landscape = false,
                Margins = new(Points(36), Points(48), Points(36), Points(48)),
                Columns = 1,
                ColumnGap = Points(12),
                FirstNumber = 5,
                Numbering = ListNumbering.LowerRoman,
            },
            state.Get(PageSetup.Key));
        Assert.Equal(
            new()
            {
                FontFamily = "Times New Roman",
                FontSize = Points(10),
                LineHeight = 1.3,
                Justify = true,
                ParagraphSpacing = Points(6),
                Widows = 2,
                Orphans = 3,
                BreakPreference = new(BreakBoundary.Clause, 1),
                Language = "en-GB",
                Hyphenate = false,
            },
            state.Get(TextDefaults.Key));
        Assert.Equal(
            new("Aside")
            {
                BasedOn = "Quote",
                FontFamily = "Arial",
                FontSize = Points(9),
                Bold = false,
                Italic = true,
                Color = Color.FromRgb(0x444444),
                Alignment = Alignment.Center,
                BreakBefore = false,
                Block = new() { SpaceAfter = Points(3) },
            },
            Assert.Single(state.Get(ParagraphStyle.Key)));
        Assert.Equal(
            ["Usual header", "First header", "Even header", "Third header"],
            new[] { header.Default, header.First, header.Even, header.Pages.Single(each => each.Page == 3).Content }
                .Select(each => each!.TextContent));
        Assert.Equal(
            new("total", "Total") { Description = "With tax", Type = VariableType.Number, Group = "Invoice" },
            Assert.Single(state.Get(VariableDefinition.Key)));
        Assert.Equal(
            new("thanks", "Thank you.") { Description = "A closing" }, Assert.Single(state.Get(SmartPhrase.Key)));
    }

    [Fact]
    public void The_blocks_mean_what_they_did()
    {
        Assert.Equal(
            new()
            {
                SpaceBefore = Points(6),
                SpaceAfter = Points(9),
                SpaceNeeded = Points(72),
                KeepWithNext = true,
                KeepTogether = true,
                StartIndent = Points(12),
                EndIndent = Points(18),
                FirstLineIndent = Points(24),
                LineHeight = 1.5,
                TabStops = [new(Points(144), TabAlignment.Right, TabLeader.Dots)],
                Widows = 3,
                Orphans = 4,
                BreakPreference = new(BreakBoundary.Sentence, 2),
                Language = "en-US",
                Hyphenate = true,
            },
            Assert.Single(All(BlockFormat.Key)));
        Assert.Equal(
            new(2) { BaselineLine = 2, Graphemes = 2, FontFamily = "Georgia", Color = Color.FromRgb(0xAA0000) },
            Assert.Single(All(DropCap.Key)));
        Assert.Equal(
            new()
            {
                Borders = TableBorders.Rows,
                BorderWidth = Points(1),
                BorderColor = Color.FromRgb(0x336699),
                CellPadding = new(Points(3), Points(3), Points(3), Points(3)),
                RepeatHeader = false,
            },
            Assert.Single(All(TableFormat.Key)));
        Assert.Equal(
            [(2, false), (1, true)],
            All(SectionBreak.Key).Select(each => (each!.Page.Columns!.Value, each.IsContinuous)));
        Assert.Equal([new Contents(2)], All(Contents.Key));
        Assert.Equal([true], All(BlockFormat.BreakBeforeKey));
        Assert.Equal(["Aside"], All(ParagraphStyle.NameKey));
        Assert.Equal(ListNumbering.UpperRoman, NodesIn(_document.Root).OfType<ListNode>().First().Numbering);
    }

    [Fact]
    public void The_template_means_what_it_did()
    {
        var plan = NodesIn(_document.Root).OfType<MarkNode>().Single(mark => mark.Label == "Plan");

        var filled = _document.Fill("""{"name":"Reader","total":1200,"late":false,"drug":"water"}""");

        Assert.Contains("Dear Reader, you owe 1,200.00 soon.", filled.TextContent);
        Assert.Contains("left water Agreed", filled.TextContent);
        Assert.Equal((true, TextLock.All), (plan.IsComplete, plan.Lock));
        Assert.Equal(
            [
                new Field("side") { Options = ["left", "right"], AllowsMany = true, Answers = ["left"] },
                new Field("drug") { Query = "formulary" },
            ],
            All(Field.Key));
    }

    [Fact]
    public void The_suggestion_means_what_it_did()
    {
        var pending = Assert.Single(new Editor(new Suggestions()).Open(_document).Find<Suggestions>()!.All);

        Assert.Equal(
            new(6, 7, "part") { Reason = "Shorter.", Confidence = 0.5, Alternatives = ValueList.Create(["piece"]) },
            pending.Suggestion);
    }

    [Fact]
    public void It_prints_its_stories_and_hides_what_was_hidden()
    {
        var text = new ProgramCall("pdftotext", "-", "-") { Input = Format.Pdf.Write(_document) }.Succeed().Output;

        Assert.All(
            ["First header", "Page v of", "A footnote.", "A caption.", "Section header", "Section footer", "smile"],
            words => Assert.Contains(words, text));
        Assert.DoesNotContain("Hidden", text);
    }

    internal static IEnumerable<Node> NodesIn(Node node) =>
        ((node as ElementNode)?.Children ?? []).SelectMany(NodesIn).Prepend(node);

    private static Length Points(double points) => Length.FromPoints(points);

    // A later release may write more fields, and later versions.
    private static void AssertKept(JsonNode? stored, JsonNode? saved)
    {
        switch (stored)
        {
            case JsonObject fields:
                Assert.All(
                    fields.Where(field => field.Key != "version"), each => AssertKept(each.Value, saved?[each.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, saved?.AsArray().Count);
                Assert.All(items, (item, index) => AssertKept(item, saved![index]));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(stored, saved), $"{stored?.GetPath()} was {stored} and is {saved}.");
                break;
        }
    }

    private IEnumerable<T> All<T>(StateKey<T> key) =>
        NodesIn(_document.Root).Select(node => node.State.Get(key)).Where(value => !Equals(value, key.DefaultValue));
}
