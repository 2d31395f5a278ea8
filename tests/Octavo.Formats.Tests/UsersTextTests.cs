using System.IO.Compression;
using System.Xml.Linq;

namespace Octavo.Formats.Tests;

public class UsersTextTests
{
    [Fact]
    public void Text_cannot_become_the_syntax_of_a_PDF()
    {
        const string Text = @"a\) >> /OpenAction << /S /JavaScript ( endstream endobj %";
        using var folder = new ScratchFolder();
        var path = folder.PathOf("out.pdf");

        File.WriteAllBytes(path, Format.Pdf.Write(Everywhere(Text)));

        new ProgramCall("qpdf", "--check", path).Succeed();
        var objects = new ProgramCall("qpdf", "--json", path).Succeed().Output;
        Assert.DoesNotContain("\"/OpenAction\"", objects);
        Assert.DoesNotContain("\"/JavaScript\"", objects);
        Assert.All(
            ["Title", "Author", "Alt"],
            key => Assert.Contains($"\"/{key}\": \"u:{Text.Replace(@"\", @"\\")}\"", objects));
        Assert.Contains(Text, new ProgramCall("pdftotext", path, "-").Succeed().Output);
    }

    [Fact]
    public void Text_cannot_become_the_markup_or_a_field_of_a_Word_file()
    {
        const string Text = "\"'/></w:t><w:altChunk/>]]>&amp; INCLUDETEXT";

        var file = Format.Docx.Write(Everywhere(Text));

        using var zip = new ZipArchive(new MemoryStream(file));
        var elements = zip.Entries.Where(entry => Path.GetExtension(entry.Name) is ".xml" or ".rels")
            .SelectMany(entry => XDocument.Load(entry.Open()).Descendants())
            .ToLookup(element => element.Name.LocalName);
        Assert.Empty(elements["altChunk"]);
        Assert.DoesNotContain("INCLUDETEXT", string.Concat(elements["instrText"].Concat(elements["fldSimple"])));
        var read = Format.Docx.Read(file);
        Assert.Equal((Text, Text), (read.Root.State.Get(DocumentInfo.Key).Title, read.Root.Children[0].TextContent));
    }

    private static Document Everywhere(string text) => Doc(
            H(1, text),
            P(text, new Footnote(text).ToNode()).With(ParagraphStyle.NameKey, text),
            P(Link($"https://example.com/{text}", "link") with { Title = text }, Link($"#{text}", "place")),
            P(SamplePicture.Node(20, 10) with { AltText = text }))
        .With(DocumentInfo.Key, new() { Title = text, Author = text })
        .With(new TextDefaults { FontFamily = text, Language = text })
        .With(ParagraphStyle.Key, [new ParagraphStyle(text) { FontFamily = text }])
        .WithHeader(RunningContent.FromText(text));
}
