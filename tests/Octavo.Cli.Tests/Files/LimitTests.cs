namespace Octavo.Cli.Tests.Files;

/// <summary>The tool runs here with a heap of at most 128 MB.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly Workspace _workspace = new();

    public static TheoryData<string> FileNames => [.. OverLimit.Files.Select(file => file.Name)];

    [Theory]
    [MemberData(nameof(FileNames))]
    public void A_file_over_a_limit_is_refused_by_its_name(string name)
    {
        var file = OverLimit.Files.Single(each => each.Name == name);
        File.WriteAllBytes(_workspace.PathOf(name), file.Bytes);

        AssertRefused(file.Limit, "convert", name, "out.pdf");
    }

    [Fact]
    public void A_large_file_is_refused_unread()
    {
        using (var file = File.Create(_workspace.PathOf("large.txt")))
        {
            file.SetLength(257 * 1024 * 1024);
        }

        AssertRefused("MaxFileBytes", "convert", "large.txt", "out.pdf");
    }

    [Fact]
    public void Deep_data_is_refused()
    {
        File.WriteAllText(_workspace.PathOf("data.json"), OverLimit.Nested("""{"a":""", "1", "}", 20_000));

        AssertRefused("MaxDepth", "merge", "in.json", "data.json", "--out", "{#}.txt");
    }

    [Theory]
    [InlineData("out.pdf")]
    [InlineData("out.docx")]
    [InlineData("out.html", "--paged")]
    public void A_huge_picture_is_refused(params string[] output)
    {
        File.WriteAllText(_workspace.PathOf("in.json"), OverLimit.WithHugePicture());

        AssertRefused("MaxImagePixels", ["convert", "in.json", .. output]);
        Assert.Equal(["in.json"], _workspace.Files);
    }

    [Fact]
    public void Too_many_pages_are_refused()
    {
        File.WriteAllText(_workspace.PathOf("in.json"), OverLimit.WithPageBreaks(100_001));

        AssertRefused("MaxPages", "convert", "in.json", "out.pdf");
    }

    [Fact]
    public void A_file_within_the_limits_that_exhausts_memory_is_named()
    {
        File.WriteAllBytes(_workspace.PathOf("many.docx"), OverLimit.Word(OverLimit.Times("<r/>", 1000), times: 3900));

        AssertRefused("many.docx: it needs more memory", "convert", "many.docx", "out.json");
    }

    public void Dispose() => _workspace.Dispose();

    private void AssertRefused(string limit, params string[] arguments)
    {
        var call = _workspace.Octavo(arguments);
        call.Environment["DOTNET_GCHeapHardLimit"] = "0x8000000";

        var result = call.Run();

        Assert.Equal(1, result.ExitCode);
        Assert.Contains(limit, result.Error);
    }
}
