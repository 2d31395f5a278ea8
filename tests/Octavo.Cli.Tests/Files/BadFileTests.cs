namespace Octavo.Cli.Tests.Files;

public sealed class BadFileTests : IDisposable
{
    private readonly Workspace _work = new();

    [Theory]
    [InlineData("", "empty")]
    [InlineData("{\"root\":\n{\"children\":[{\"type\":\"para", "line 2, column")]
    [InlineData("%PDF-1.7", "line 1, column 1: this is a PDF")]
    [InlineData("<html></html>", "line 1, column 1")]
    [InlineData("{\"name\":\"a package\"}", "root")]
    public void A_bad_document_leaves_the_output_as_it_was(string content, string cause)
    {
        File.WriteAllText(_work.PathOf("in.json"), content);
        File.WriteAllText(_work.PathOf("out.txt"), "earlier");

        AssertRefused("in.json", "out.txt", "in.json", cause);
        Assert.Equal("earlier", File.ReadAllText(_work.PathOf("out.txt")));
    }

    [Fact]
    public void A_missing_input_is_named() => AssertRefused("gone.json", "out.txt", "gone.json", "no such file");

    [Fact]
    public void A_missing_output_folder_is_named() =>
        AssertRefused("in.json", "nowhere/out.txt", "nowhere/out.txt", "there is no folder nowhere");

    [Fact]
    public void A_folder_is_neither_input_nor_output()
    {
        Directory.CreateDirectory(_work.PathOf("folder.json"));

        AssertRefused("folder.json", "out.txt", "folder.json", "this is a folder");
        AssertRefused("in.json", "folder.json", "folder.json", "this is a folder");
    }

    [Fact]
    public void A_foreign_extension_is_refused_with_advice()
    {
        File.WriteAllText(_work.PathOf("sheet.xlsx"), "PK");

        AssertRefused("sheet.xlsx", "out.txt", "sheet.xlsx", "--from");
    }

    public void Dispose() => _work.Dispose();

    private void AssertRefused(string input, string output, string culprit, string cause)
    {
        var before = _work.Files.ToList();

        var result = _work.Octavo("convert", input, output).Run();

        var line = Assert.Single(result.Error.TrimEnd().Split('\n'));
        Assert.Equal((1, ""), (result.ExitCode, result.Output));
        Assert.StartsWith($"octavo: {culprit}: ", line);
        Assert.Contains(cause, line);
        Assert.Equal(before, _work.Files);
    }
}
