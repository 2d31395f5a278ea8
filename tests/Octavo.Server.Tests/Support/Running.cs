using System.Diagnostics;

namespace Octavo.Server.Tests.Support;

/// <summary><c>octavo serve</c> or <c>octavo worker</c> as a process, which disposing kills without warning.</summary>
internal sealed class Running : IDisposable
{
    private readonly Process _process;
    private readonly Lazy<string?> _firstLine;

    public Running(params string[] arguments)
    {
        string[] address = arguments[0] == "serve" ? ["--urls", "http://127.0.0.1:0"] : [];
        var start = new ProcessStartInfo(Tool.Path, [.. arguments, .. address]) { RedirectStandardOutput = true };
        start.Environment["Octavo__JobLease"] = "00:00:03";
        _process = Process.Start(start)!;
        _firstLine = new(_process.StandardOutput.ReadLine);
    }

    public string FirstLine => _firstLine.Value ?? "It ended without a word.";

    public string Address
    {
        get
        {
            Assert.StartsWith("Open http://127.0.0.1:", FirstLine);
            return FirstLine["Open ".Length..];
        }
    }

    public Client Client(params (string, string)[] headers) => new(Address, headers);

    /// <summary>A client with the cookie of a new session.</summary>
    public async Task<Client> LogInAsync(string name) =>
        Client(("Cookie", (await Client().LogInAsync(name)).Expect(204).Cookie));

    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }
}
