using System.Diagnostics;

namespace Octavo.Browser.Tests.Support;

/// <summary><c>octavo serve</c>, running on a free loopback port.</summary>
public sealed class Site : IDisposable
{
    private readonly Process _process;

    public Site(params string[] arguments)
    {
        var start = new ProcessStartInfo(Tool.Path, ["serve", .. arguments, "--urls", "http://127.0.0.1:0"])
        {
            RedirectStandardOutput = true,
        };
        _process = Process.Start(start)!;
        var line = _process.StandardOutput.ReadLine();
        Assert.StartsWith("Open http://127.0.0.1:", line);
        Url = line!["Open ".Length..];
    }

    public string Url { get; }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }
}
