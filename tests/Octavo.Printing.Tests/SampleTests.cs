namespace Octavo.Printing.Tests;

public class SampleTests
{
    [Theory]
    [InlineData("contract", "governed by the law")]
    [InlineData("report", "Figure 1.")]
    [InlineData("chapter", "The ferry had not run")]
    [InlineData("multilingual", "वाचनालय")]
    public void A_sample_converts_without_a_warning_and_to_the_same_bytes(string name, string words)
    {
        var path = Repository.PathOf($"samples/{name}.json");
        using var first = new Printout(Document.Load(path));
        using var second = new Printout(Document.Load(path));

        Assert.Empty(first.Warnings);
        Assert.Contains(words, first.Text);
        Assert.Equal(File.ReadAllBytes(first.Path), File.ReadAllBytes(second.Path));
    }
}
