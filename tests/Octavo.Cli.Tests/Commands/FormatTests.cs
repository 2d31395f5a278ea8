using System.Text;

namespace Octavo.Cli.Tests.Commands;

public sealed class FormatTests : IDisposable
{
    private readonly Workspace _work = new();

    [Theory]
    [InlineData("TXT", "Café “crème”\n\n– 5 €\n")]
    [InlineData("md", "# Café “crème”\n\n- 5 €\n  *net*\n\n```\na\nb\n```\n")]
    [InlineData("htm", "<h1>Café “crème”</h1>\n<pre>5 €\nnet</pre>\n")]
    public void Text_gives_the_same_document_however_it_was_saved(string extension, string text)
    {
        byte[][] forms =
        [
            Encoding.UTF8.GetBytes(text),
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            Encoding.BigEndianUnicode.GetBytes(text),
            CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text),
            Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ];
        var names = forms.Select((_, index) => $"{index}.{extension}").ToArray();
        Assert.All(forms, (form, index) => File.WriteAllBytes(_work.PathOf(names[index]), form));

        var result = _work.Octavo(["convert", .. names, "--out-dir", "out", "--to", "json"]).Run();

        var documents = Directory.GetFiles(_work.PathOf("out")).Select(path => Document.Load(path)).ToList();
        Assert.Equal((0, forms.Length), (result.ExitCode, documents.Count));
        Assert.StartsWith("Café “crème”", Assert.Single(documents.Distinct()).TextContent);
        Assert.Matches(@"^octavo: 4\.\w+: warning: .*Windows-1252.*\n$", result.Error);
    }

    [Fact]
    public void A_Cyrillic_code_page_is_guessed_and_reported()
    {
        const string Text =
            "Все счастливые семьи похожи друг на друга, каждая несчастливая семья несчастлива по-своему.";
        File.WriteAllBytes(
            _work.PathOf("in.txt"),
            CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Text));

        var result = _work.Octavo("convert", "in.txt", "-", "--to", "txt").Run();

        Assert.Equal(Text, result.Output);
        Assert.Contains("windows-1251", result.Error);
    }

    [Fact]
    public void One_bad_file_stops_no_other_and_none_replaces_another()
    {
        File.WriteAllText(_work.PathOf("in.md"), "Markdown");
        File.WriteAllText(_work.PathOf("old.doc"), "x");

        var result = _work.Octavo("convert", "in.md", "old.doc", "in.json", "--out-dir", ".", "--to", "json").Run();

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"^octavo: old\.doc: .*save it as \.docx\n$", result.Error);
        Assert.Equal(["in-2.json", "in-3.json", "in.json", "in.md", "old.doc"], _work.Files);
        Assert.Equal("Markdown", Document.Load(_work.PathOf("in-2.json")).TextContent);
    }

    [Fact]
    public void Hard_wrapped_text_is_joined_and_its_emphasis_read()
    {
        File.WriteAllText(_work.PathOf("in.txt"), "# Call *me*\nIshmael.\n\nSome years");

        var result = _work
            .Octavo("convert", "in.txt", "-", "--to", "json", "--join-lines", "--inline-markdown")
            .Succeed();

        Assert.Equal("p('# Call ' 'me'f2 ' Ishmael.') p('Some years')", Picture.Of(Document.Parse(result.Output)));
    }

    [Fact]
    public void A_watermark_is_put_on_and_taken_off()
    {
        _work.Octavo("convert", "in.json", "on.docx", "--watermark", "DRAFT").Succeed();
        _work.Octavo("convert", "on.docx", "off.docx", "--watermark", "").Succeed();
        _work.Octavo("convert", "on.docx", "on.json").Succeed();
        _work.Octavo("convert", "off.docx", "off.json").Succeed();

        Assert.Contains("DRAFT", File.ReadAllText(_work.PathOf("on.json")));
        Assert.DoesNotContain("DRAFT", File.ReadAllText(_work.PathOf("off.json")));
    }

    [Fact]
    public void Page_options_are_stored_in_a_Word_file()
    {
        _work.Octavo("convert", "in.json", "out.docx", "--page", "a5", "--footer", "Page {page}").Succeed();

        var pages = _work.Octavo("pages", "out.docx", "--json").Succeed().Output;

        Assert.Matches(@"""width"": ?419\.5", pages);
        Assert.Contains("Page 1", pages);
    }

    [Fact]
    public void Paged_HTML_chains_its_inputs()
    {
        var html = _work
            .Octavo("convert", "in.json", "in.json", "-", "--to", "html", "--paged", "--page", "a5")
            .Succeed();

        Assert.Matches("(?s)^<!DOCTYPE.*data-page=\"1\".*Ishmael.*data-page=\"2\".*Ishmael.*</html>", html.Output);
    }

    public void Dispose() => _work.Dispose();
}
