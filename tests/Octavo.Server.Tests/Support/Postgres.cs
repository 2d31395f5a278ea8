using Npgsql;

[assembly: AssemblyFixture(typeof(Postgres))]

namespace Octavo.Server.Tests.Support;

/// <summary>A PostgreSQL server of the tests' own, on loopback, from the first time that one asks for it.</summary>
public sealed class Postgres : IDisposable
{
    private readonly string _folder = Path.Join(Path.GetTempPath(), $"octavo-postgres-{Guid.NewGuid():N}");
    private readonly Lazy<string> _server;

    public Postgres() => _server = new(Start);

    /// <summary>Returns the connection string of a new, empty database.</summary>
    public string CreateDatabase()
    {
        var name = $"test_{Guid.NewGuid():N}";
        Execute(_server.Value, $"CREATE DATABASE {name}");
        return $"{_server.Value};Database={name}";
    }

    public static void Execute(string connection, string sql)
    {
        using var source = NpgsqlDataSource.Create(connection);
        source.CreateCommand(sql).ExecuteNonQuery();
    }

    public void Dispose()
    {
        if (_server.IsValueCreated)
        {
            Run("pg_ctl", "stop", "--mode", "immediate");
            Directory.Delete(_folder, recursive: true);
        }
    }

    private string Start()
    {
        Run(
            "initdb",
            "--username",
            "octavo",
            "--auth",
            "trust",
            "--encoding",
            "UTF8",
            "--locale",
            "C.UTF-8",
            "--no-sync");
        var port = Loopback.FreePort();
        var settings =
            $"-c listen_addresses=127.0.0.1 -c port={port} -c unix_socket_directories= "
            + "-c max_connections=300 -c fsync=off";
        Run("pg_ctl", "start", "--wait", "--log", Path.Join(_folder, "log"), "--options", settings);
        return $"Host=127.0.0.1;Port={port};Username=octavo;Database=postgres";
    }

    private void Run(string program, params string[] arguments)
    {
        // Debian keeps the server's programs off the path, and they refuse to run as root.
        const string Debian = "/usr/lib/postgresql";
        var folder = Directory.Exists(Debian) ? Directory.GetDirectories(Debian).Max(version => $"{version}/bin/") : "";
        string[] command = [folder + program, "--pgdata", _folder, .. arguments];
        command = Environment.IsPrivilegedProcess && OperatingSystem.IsLinux()
            ? ["setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups", .. command]
            : command;
        var result = new ProgramCall(command[0], command[1..]) { Folder = Path.GetTempPath() }.Run();
        Assert.True(result.ExitCode == 0, $"{program} failed: {result.Error}");
    }
}
