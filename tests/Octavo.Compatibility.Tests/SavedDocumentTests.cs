namespace Octavo.Compatibility.Tests;

/// <summary>Documents that release 0.1 saved, with the text and the pages that it gave for each.</summary>
public class SavedDocumentTests
{
    public static TheoryData<string> Names => new(
        Directory.GetFiles(Release.PathOf("documents"), "*.json")
            .Select(file => Path.GetFileNameWithoutExtension(file)));

    [Theory]
    [MemberData(nameof(Names))]
    public void It_has_its_text_also_after_being_saved_again(string name)
    {
        var document = Document.Load(PathOf(name, "json"), new() { OnWarning = warning => Assert.Fail(warning) });

        Assert.Equal(File.ReadAllText(PathOf(name, "txt")), TextOf(document));
        Assert.Equal(document, Document.Parse(document.ToJson()));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_breaks_its_pages_and_lines_where_it_did(string name)
    {
        var listing = new ProgramCall(Tool.Path, "pages", PathOf(name, "json")).Run().Output;

        var lines = listing.Split('\n')[..^1].Select(line => line.TrimEnd(' '));
        Assert.Equal(File.ReadAllLines(PathOf(name, "pages")), lines);
    }

    private static string PathOf(string name, string extension) => Release.PathOf($"documents/{name}.{extension}");

    private static string TextOf(Document document)
    {
        using var text = new MemoryStream();
        document.SaveText(text);
        return System.Text.Encoding.UTF8.GetString(text.ToArray());
    }
}
