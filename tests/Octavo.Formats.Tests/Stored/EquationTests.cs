using System.IO.Compression;

namespace Octavo.Formats.Tests.Stored;

/// <summary>The second release's stored form of equations. The first kept such nodes as it found them.</summary>
public class EquationTests
{
    private static readonly Document Stored =
        Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-equations.json"));

    [Fact]
    public void Equations_are_read_in_text_and_between_blocks()
    {
        var equations = Stored.Root.Children.Select(block => (EquationNode)((ParagraphNode)block).Children[^1]);

        Assert.Equal(
            [(@"\frac{1}{2}", false), ("10^3", true), (@"x\tag{1}", true)],
            equations.Select(each => (each.Latex, each.IsDisplay)));
    }

    [Fact]
    public void They_are_saved_as_the_playground_has_them_with_any_further_fields()
    {
        Assert.Contains("\"equation\":\"10^3\",\"inline\":false", Stored.ToJson());
        Assert.Contains("\"caption\":\"kept\"", Stored.ToJson());
    }

    [Fact]
    public void What_Word_said_of_one_goes_back_to_Word()
    {
        using var zip = new ZipArchive(new MemoryStream(Format.Docx.Write(Stored)));
        using var part = new StreamReader(zip.GetEntry("word/document.xml")!.Open());

        Assert.Matches("<m:jc m:val=\"left\".*<w:sz w:val=\"40\".* SEQ Equation ", part.ReadToEnd());
    }
}
