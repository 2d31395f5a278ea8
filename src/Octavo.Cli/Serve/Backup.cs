using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Microsoft.Data.Sqlite;
using Npgsql;
using Octavo.Cli.Files;
using Octavo.Cli.Reporting;
using Octavo.Server;
using Octavo.Server.Storage;

namespace Octavo.Cli.Serve;

/// <summary>Copies the database as it is at one moment, while servers go on using it.</summary>
internal static class Backup
{
    public static void Write(ServiceSettings service, string path)
    {
        var database = Store.FileIn(service.Folder ?? new OctavoOptions().DataDirectory);
        if (service.Postgres is null && !File.Exists(database))
        {
            throw ToolException.BadInput(database, "there is no database here. Name its folder with --data");
        }

        if (Path.GetFullPath(path).StartsWith(Path.GetFullPath(database), StringComparison.OrdinalIgnoreCase)
            && Path.GetFileName(path) is "octavo.db" or "octavo.db-wal" or "octavo.db-shm")
        {
            throw ToolException.BadInput(path, "this is the database itself");
        }

        var partial = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            CreatePrivate(partial);
            if (service.Postgres is null)
            {
                CopySqlite(database, partial);
            }
            else
            {
                DumpPostgres(service.Opening(() => new NpgsqlConnectionStringBuilder(service.Postgres)), partial);
            }

            File.Move(partial, path, overwrite: true);
        }
        catch (Exception error) when (FileErrors.IsAboutAFile(error))
        {
            throw ToolException.BadInput(path, $"cannot be written: {FileErrors.CauseOf(error, path)}");
        }
        catch (SqliteException error)
        {
            throw ToolException.BadInput(database, $"cannot be copied: {error.Message}");
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    // It holds everyone's documents, and the keys of their cookies.
    private static void CreatePrivate(string path)
    {
        var settings = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            settings.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        new FileStream(path, settings).Dispose();
    }

    // The newest saves are in a log beside the database's file, so a copy of that file would lack them.
    private static void CopySqlite(string database, string path)
    {
        var source = new SqliteConnectionStringBuilder
        {
            DataSource = database,
            Mode = SqliteOpenMode.ReadWrite,
            Pooling = false,
        };
        using var connection = new SqliteConnection(source.ToString());
        using var copy = new SqliteCommand("SELECT 1 FROM octavo_migrations; VACUUM INTO $path", connection);
        copy.Parameters.AddWithValue("$path", Path.GetFullPath(path));
        connection.Open();
        copy.ExecuteNonQuery();
    }

    // Hangfire's schema is left out: the jobs' own rows fill its queues again.
    private static void DumpPostgres(NpgsqlConnectionStringBuilder database, string path)
    {
        string[] arguments = ["--format=custom", "--table=octavo_*", "--no-password", $"--file={path}"];
        var start = new ProcessStartInfo("pg_dump", arguments) { RedirectStandardError = true };
        foreach (var (name, value) in EnvironmentOf(database).Where(setting => setting.Value is not null))
        {
            start.Environment[name] = value;
        }

        try
        {
            using var dump = Process.Start(start)!;
            var complaint = dump.StandardError.ReadToEnd();
            dump.WaitForExit();
            if (dump.ExitCode != 0)
            {
                throw ToolException.BadInput("--database", complaint.Trim().ReplaceLineEndings(" "));
            }
        }
        catch (Win32Exception)
        {
            throw ToolException.BadInput("--database", "a backup needs PostgreSQL's pg_dump, which is not on the PATH");
        }
    }

    // Not arguments, in which others on the machine could see the password.
    private static Dictionary<string, string?> EnvironmentOf(NpgsqlConnectionStringBuilder database)
    {
        var servers = Array.ConvertAll(
            (database.Host ?? "").Split(',', StringSplitOptions.TrimEntries),
            server => server.Split(':') is [var host, var port]
                ? (Host: host, Port: port)
                : (Host: server, Port: database.Port.ToString(CultureInfo.InvariantCulture)));
        return new()
        {
            ["PGHOST"] = string.Join(',', servers.Select(server => server.Host)),
            ["PGPORT"] = string.Join(',', servers.Select(server => server.Port)),
            ["PGDATABASE"] = database.Database,
            ["PGUSER"] = database.Username,
            ["PGPASSWORD"] = database.Password,
            ["PGPASSFILE"] = database.Passfile,
            ["PGOPTIONS"] = database.SearchPath is { } schemas
                ? $"-c search_path={schemas.Replace(" ", "")}"
                : database.Options,
            ["PGSSLMODE"] = database.SslMode.ToString().ToLowerInvariant().Replace("verify", "verify-"),
            ["PGSSLROOTCERT"] = database.RootCertificate,
            ["PGSSLCERT"] = database.SslCertificate,
            ["PGSSLKEY"] = database.SslKey,
        };
    }
}
