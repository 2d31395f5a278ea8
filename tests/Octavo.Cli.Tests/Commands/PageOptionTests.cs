namespace Octavo.Cli.Tests.Commands;

public class PageOptionTests
{
    [Fact]
    public void A_header_and_footer_carry_page_numbers()
    {
        using var workspace = new Workspace();
        var output = workspace.Octavo("pages", "in.json", "--header", "Draft", "--footer", "Page {page} of {pages}")
            .Succeed().Output;

        Assert.Contains("Draft", output);
        Assert.Contains("Page 1 of 1", output);
    }

    [Fact]
    public void Words_are_hyphenated_and_the_opening_has_a_drop_cap()
    {
        using var workspace = new Workspace();
        File.WriteAllText(workspace.PathOf("in.json"), Workspace.Lexical("Such misunderstandings pass.", "So."));
        workspace.Octavo(
            "convert", "in.json", "out.pdf", "--page", "130x400pt", "--margin", "10pt", "--hyphenate", "en-us",
            "--drop-cap", "3").Succeed();
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(workspace.PathOf("out.pdf"));

        Assert.Contains('-', pdf.GetPage(1).Text);
        Assert.Single(pdf.GetPage(1).Letters, letter => letter.PointSize > 30);
    }

    [Theory]
    [InlineData("--hyphenate", "xx")]
    [InlineData("--drop-cap", "0")]
    public void A_value_that_cannot_be_used_is_bad_usage(string option, string value)
    {
        using var workspace = new Workspace();

        Assert.Equal(2, workspace.Octavo("pages", "in.json", option, value).Run().ExitCode);
    }

    [Theory]
    [InlineData("dot.gif", true)]
    [InlineData("../dot.gif", false)]
    public void Images_are_read_only_below_the_inputs_folder(string source, bool isDrawn)
    {
        using var workspace = new Workspace();
        Directory.CreateDirectory(workspace.PathOf("book"));
        byte[] gif = [.. "GIF89a"u8, 1, 0, 1, 0, 0, 0, 0, 0x3B];
        File.WriteAllBytes(workspace.PathOf("dot.gif"), gif);
        File.WriteAllBytes(workspace.PathOf("book/dot.gif"), gif);
        Build.Doc(Build.P(new Nodes.ImageNode(source))).Save(workspace.PathOf("book/in.json"));

        var result = workspace.Octavo("pages", "book/in.json", "--json").Run();

        Assert.Equal(0, result.ExitCode);
        Assert.Equal(isDrawn, !result.Output.Contains("is not drawn", StringComparison.Ordinal));
    }
}
