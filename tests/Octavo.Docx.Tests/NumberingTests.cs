using System.IO.Compression;
using System.Xml.Linq;
using Octavo.Editing;

namespace Octavo.Docx.Tests;

public class NumberingTests
{
    private static Document Contract => Doc(
            new Contents().ToNode("Contents"),
            H(1, "Fees"),
            P("Pay", new Footnote("n") { IsEndnote = true }.ToNode()).Numbered(2).WithBookmark("pay"),
            P("again", new Footnote("s") { Mark = "†" }.ToNode()).Numbered(2).With(BlockNumber.ValueKey, 7),
            P("on").Numbered(2),
            P(ComputedField.CaptionLabel("Figure")),
            P(
                new TextNode("Term").With(CharacterStyle.NameKey, "Defined"),
                " in ",
                ComputedField.ReferenceTo("pay").ToNode()))
        .With(ParagraphStyle.Key, [new("Heading 1") { Number = new(NumberingScheme.Legal) }])
        .With(CharacterStyle.Key, [new("Defined", "font-weight: bold;")]);

    [Fact]
    public void A_contract_is_valid_and_comes_back_live()
    {
        var file = WordFile.Of(Contract);

        var read = WordFile.Read(file);
        var blocks = read.Root.Children;
        var longer = new Document(read.Root with { Children = [blocks[0], H(1, "Scope"), .. blocks.Skip(1)] });

        WritingTests.AssertValid(file);
        Assert.Equal(Shown.Of(Contract), Shown.Of(read));
        Assert.Equal("Contents|1. Scope|2. Fees|2.1 Pay*|2.7 again*|2.8 on|Figure 1|Term in 2.1", Shown.Of(longer));
        Assert.Equal([(true, null), (false, "†")], NotesIn(read).Select(note => (note.IsEndnote, note.Mark)));
        Assert.Equal("Defined", ((ElementNode)blocks[^1]).Children[0].State.Get(CharacterStyle.NameKey));
    }

    [Fact]
    public void Contents_and_page_references_have_their_pages()
    {
        var document = Doc(
            new Contents().ToNode("C"),
            P(ComputedField.ReferenceTo("h", ReferenceKind.Page).ToNode()),
            H(1, "Far").WithBookmark("h"));
        using var file = new MemoryStream();

        document.SaveDocx(file, new()
        {
            PageNumbers = whole => new Dictionary<NodeKey, string> { [whole.Root.Children[2].Key] = "vii" },
        });

        Assert.Equal("CFarviiviiFar", string.Concat(BodyOf(file.ToArray()).Descendants().Where(IsText).Nodes()));
    }

    [Fact]
    public void Any_other_field_keeps_its_instruction_and_result_through_JSON()
    {
        var file = WordFile.Of(
            @"<p><fldSimple instr='CITATION Doe20 \l 1033'><r><t>(Doe, 2020)</t></r></fldSimple></p>");

        var read = Document.Parse(WordFile.Read(file).ToJson());
        var body = BodyOf(WordFile.Of(read));

        Assert.Equal("(Doe, 2020)", read.TextContent);
        Assert.Equal(
            @"CITATION Doe20 \l 1033",
            body.Descendants().Single(each => each.Name.LocalName == "instrText").Value.Trim());
    }

    [Fact]
    public void A_footer_that_is_switched_off_comes_back_with_its_fields()
    {
        var footer = new RunningContent(Doc(P("usual"))) { Even = Doc(P(PageField.Number.ToNode())) };
        var editor = new Editor().Open(Doc(P("a")).WithFooter(footer));
        editor.Update(tx => tx.SetDifferentEvenPages(false));

        editor = new Editor().Open(WordFile.Read(WordFile.Of(editor.Document)));
        Assert.Null(editor.Document.Root.State.Get(RunningContent.FooterKey)!.Even);
        editor.Update(tx => tx.SetDifferentEvenPages(true));

        Assert.Equal("{page}", editor.Document.Root.State.Get(RunningContent.FooterKey)!.Even!.TextContent);
    }

    [Fact]
    public void Each_link_reaches_its_own_heading()
    {
        const string Long = "a heading that is longer than forty characters in all";
        var document = Doc(
            P(Link("#notes", "1"), Link("#notes-1", "2"), Link($"#{Long.Replace(' ', '-')}", "3")),
            H(1, "Notes"),
            H(1, "Notes"),
            H(1, Long));

        var all = BodyOf(WordFile.Of(document)).Descendants().ToList();

        IEnumerable<string> Values(string element, string attribute) => all
            .Where(each => each.Name.LocalName == element)
            .Select(each => each.Attribute(each.Name.Namespace + attribute)!.Value);
        Assert.Equal(Values("hyperlink", "anchor"), Values("bookmarkStart", "name"));
        Assert.Equal(3, Values("bookmarkStart", "name").Distinct().Count(name => name.Length <= 40));
    }

    private static bool IsText(XElement element) => element.Name.LocalName == "t";

    private static IEnumerable<Footnote> NotesIn(Document document) =>
        document.Root.Children.OfType<ElementNode>()
            .SelectMany(block => block.Children)
            .Select(node => node.State.Get(Footnote.Key))
            .OfType<Footnote>();

    private static XElement BodyOf(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        return XElement.Load(zip.GetEntry("word/document.xml")!.Open());
    }
}
