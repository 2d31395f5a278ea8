using System.Text;

namespace Octavo.Cli.Tests.Commands;

public sealed class ConvertTests : IDisposable
{
    private const string Text = "Call me Ishmael.\n\nSome years ago.";

    private readonly Workspace _work = new();

    [Fact]
    public void Formats_follow_extensions_in_any_case()
    {
        _work.Octavo("convert", "in.json", "@Copy.JSON").Succeed();
        _work.Octavo("convert", "@Copy.JSON", "out.Txt").Succeed();

        Assert.Equal(Text, File.ReadAllText(_work.PathOf("out.Txt")));
    }

    [Fact]
    public void A_dash_is_standard_input_or_output()
    {
        var command = _work.Octavo("convert", "-", "-", "--from", "json", "--to", "txt") with
        {
            Input = File.ReadAllBytes(_work.PathOf("in.json")),
        };

        Assert.Equal(Text, command.Succeed().Output);
    }

    [Fact]
    public void A_guessed_encoding_is_reported_and_can_be_overridden()
    {
        File.WriteAllBytes(_work.PathOf("in.json"), Encoding.Latin1.GetBytes(Workspace.Lexical("?").Replace('?', 'Æ')));

        var guessed = _work.Octavo("convert", "in.json", "-", "--to", "txt").Run();
        var named = _work.Octavo("convert", "in.json", "-", "--to", "txt", "--encoding", "windows-1251").Succeed();

        Assert.Equal((0, "Æ", "Ж"), (guessed.ExitCode, guessed.Output, named.Output));
        Assert.StartsWith("octavo: in.json: warning: ", guessed.Error);
    }

    [Fact]
    public void Converting_loads_nothing_of_the_server()
    {
        var command = _work.Octavo("convert", "in.json", "out.pdf") with
        {
            Environment = new() { ["DOTNET_STARTUP_HOOKS"] = typeof(StartupHook).Assembly.Location },
        };

        var loaded = command.Succeed().Output;

        Assert.Contains("Octavo.Pdf", loaded);
        Assert.DoesNotMatch(@"Microsoft\.(AspNetCore|Extensions)|Octavo\.(App|Blazor)", loaded);
    }

    [Theory]
    [InlineData("convert in.json", "convert")]
    [InlineData("convert in.json out.xyz", "out.xyz")]
    [InlineData("convert in.json -", "--to")]
    [InlineData("convert in.json --frobnicate", "--frobnicate")]
    [InlineData("convert in.json out.txt --from pdf", "'pdf' cannot be read")]
    [InlineData("convert in.json out.txt --encoding klingon", "klingon")]
    [InlineData("convert in.json out.pdf --page a9", "'a9' is not a page size")]
    [InlineData("convert in.json out.pdf --font-size 11", "--font-size: '11' is not a length")]
    [InlineData("convert in.json out.pdf --line-height 1,4", "'1,4' is not a number")]
    [InlineData("convert in.json out.pdf --margin 20cm", "leave no room")]
    [InlineData("convert in.json out.txt --landscape", "--landscape does not apply")]
    [InlineData("frobnicate", "frobnicate")]
    public void Bad_usage_is_one_line_and_exit_2(string arguments, string mention)
    {
        var result = _work.Octavo(arguments.Split(' ')).Run();

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(mention, Assert.Single(result.Error.TrimEnd().Split('\n')));
        Assert.Equal(["in.json"], _work.Files);
    }

    public void Dispose() => _work.Dispose();
}
