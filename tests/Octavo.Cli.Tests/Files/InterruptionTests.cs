using System.Diagnostics;

namespace Octavo.Cli.Tests.Files;

public class InterruptionTests
{
    [Fact]
    public async Task A_signal_leaves_no_temporary_file()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs kill.");
        using var workspace = new Workspace();

        // Each missing picture is warned of, and the tool cannot finish while nobody reads its warnings.
        var pictures = Enumerable.Range(0, 2000).Select(number => $$"""{"type":"image","src":"{{number}}.png"}""");
        File.WriteAllText(workspace.PathOf("in.json"), OverLimit.Lexical(string.Join(',', pictures)));
        var call = workspace.Octavo("convert", "in.json", "out.docx");
        using var tool = Process.Start(new ProcessStartInfo(call.Program, call.Arguments)
        {
            WorkingDirectory = call.Folder,
            RedirectStandardError = true,
        })!;
        await tool.StandardError.ReadLineAsync(TestContext.Current.CancellationToken);
        Assert.Contains(workspace.Files, name => name!.StartsWith(".octavo-", StringComparison.Ordinal));

        // A test that runs in the background hands down a Ctrl+C that is ignored, so this is the signal to end.
        new ProgramCall("sh", "-c", $"kill -TERM {tool.Id}").Succeed();
        await tool.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.Equal(["in.json"], workspace.Files);
    }
}
