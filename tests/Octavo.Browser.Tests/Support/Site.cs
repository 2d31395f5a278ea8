using System.Diagnostics;

namespace Octavo.Browser.Tests.Support;

/// <summary>A web application, running on a free loopback port.</summary>
public sealed class Site : IDisposable
{
    private readonly ScratchFolder _data = new();
    private readonly Process _process;

    /// <summary>Starts <c>octavo serve</c>.</summary>
    public Site(params string[] arguments)
        : this(Tool.Path, data => ["serve", .. arguments, "--data", data])
    {
    }

    private Site(string program, Func<string, string[]> argumentsFor)
    {
        var start = new ProcessStartInfo(program, [.. argumentsFor(_data.Path), "--urls", "http://127.0.0.1:0"])
        {
            RedirectStandardOutput = true,
        };
        _process = Process.Start(start)!;

        // A server may first log a warning, as on a machine where it has no keys yet.
        var line = "";
        while (line?.StartsWith("Open ", StringComparison.Ordinal) == false)
        {
            line = _process.StandardOutput.ReadLine();
        }

        Assert.StartsWith("Open http://127.0.0.1:", line);
        Url = line!["Open ".Length..];

        // A full pipe would stop the server.
        _ = _process.StandardOutput.BaseStream.CopyToAsync(Console.OpenStandardError());
    }

    public string Url { get; }

    /// <summary>Starts <c>octavo serve</c> with accounts, and users who have one password.</summary>
    public static Site WithUsers(string password, params string[] names) => new(Tool.Path, data =>
    {
        var typed = System.Text.Encoding.UTF8.GetBytes(password);
        foreach (var name in names)
        {
            new ProgramCall(Tool.Path, "user", "add", name, "--data", data) { Input = typed }.Succeed();
        }

        return ["serve", "--accounts", "--data", data];
    });

    /// <summary>Starts the sample that hosts the editor under Interactive Server, with default limits.</summary>
    public static Site InteractiveServer(params string[] arguments)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        var program = Repository.PathOf($"samples/InteractiveServer/bin/{configuration}/net10.0/InteractiveServer.dll");
        return new Site("dotnet", _ => [program, "--Logging:LogLevel:Default=Warning", .. arguments]);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        _data.Dispose();
    }
}
