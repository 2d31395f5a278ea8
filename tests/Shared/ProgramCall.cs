using System.Diagnostics;
using System.Text;

namespace Octavo.Testing;

internal sealed record ProgramResult(int ExitCode, byte[] OutputBytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(OutputBytes).ReplaceLineEndings("\n");
}

/// <summary>Another program, run to its end.</summary>
internal sealed record ProgramCall(string Program, params string[] Arguments)
{
    public byte[] Input { get; init; } = [];

    public string? Folder { get; init; }

    public Dictionary<string, string> Environment { get; init; } = [];

    public ProgramResult Run()
    {
        var start = new ProcessStartInfo(Program, Arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
            WorkingDirectory = Folder,
        };
        foreach (var (name, value) in Environment)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        using var output = new MemoryStream();
        var copying = process.StandardOutput.BaseStream.CopyToAsync(output);
        var error = process.StandardError.ReadToEndAsync();
        process.StandardInput.BaseStream.Write(Input);
        process.StandardInput.Close();
        Task.WaitAll(copying, error);
        process.WaitForExit();
        return new(process.ExitCode, output.ToArray(), error.Result.ReplaceLineEndings("\n"));
    }

    /// <summary>Runs the program, and fails the test unless it succeeds without a word of complaint.</summary>
    public ProgramResult Succeed()
    {
        var result = Run();
        Assert.True(result is { ExitCode: 0, Error: "" }, $"{Program} exited with {result.ExitCode}: {result.Error}");
        return result;
    }
}
