using System.IO.Compression;
using System.Xml.Linq;

namespace Octavo.Formats.Tests;

public class JoiningTests
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void In_one_Word_file_each_letter_counts_its_own_pages_and_notes()
    {
        var elements = Joined(Letter());

        Assert.Equal(["SECTIONPAGES", "SECTIONPAGES"], elements["instrText"].Select(each => each.Value.Trim()));
        Assert.Equal(["eachSect", "eachSect"], elements["numRestart"].Select(each => each.FirstAttribute!.Value));
        Assert.Contains("LibreOffice", Assert.Single(_warnings));
    }

    [Fact]
    public void Letters_of_several_sections_count_on_with_a_warning()
    {
        var elements = Joined(Letter(P("Appendix").With(new SectionBreak())));

        Assert.All(elements["instrText"], each => Assert.Equal("NUMPAGES", each.Value.Trim()));
        Assert.Empty(elements["numRestart"]);
        Assert.Contains("count through the whole file", Assert.Single(_warnings));
    }

    private static Document Letter(params Node[] rest) => new(
        new RootNode([P("Dear", new Footnote(Doc(P("Note"))).ToNode()), .. rest])
            .With(RunningContent.FooterKey, new RunningContent(Doc(P(PageField.Count.ToNode())))));

    private ILookup<string, XElement> Joined(Document letter)
    {
        using var file = new MemoryStream();
        Joining.Write(Format.Docx, letter, [letter, letter], file, new(), _warnings.Add);
        using var zip = new ZipArchive(file);
        return zip.Entries.SelectMany(entry => XElement.Load(entry.Open()).Descendants())
            .ToLookup(element => element.Name.LocalName);
    }
}
