using System.Data.Common;
using System.Diagnostics;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Npgsql;

namespace Octavo.Server.Storage;

/// <summary>Makes requests wait for a connection, since all processes share the server's few.</summary>
internal sealed class PostgresConnections : DbConnectionInterceptor
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    public static PostgresConnections Instance { get; } = new();

    /// <summary>Adds a small pool that soon lets go of idle connections. What the operator has set stays.</summary>
    public static string WithPool(string connection, int size)
    {
        var settings = new NpgsqlConnectionStringBuilder(connection);
        void SetDefault(string key, int value)
        {
            if (!settings.ShouldSerialize(key))
            {
                settings[key] = value;
            }
        }

        SetDefault("Maximum Pool Size", Math.Max(size, settings.MinPoolSize));
        SetDefault("Timeout", 60);
        SetDefault("Connection Idle Lifetime", settings.ConnectionPruningInterval);
        return settings.ToString();
    }

    public override InterceptionResult ConnectionOpening(
        DbConnection connection, ConnectionEventData eventData, InterceptionResult result)
    {
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                connection.Open();
                return InterceptionResult.Suppress();
            }
            catch (PostgresException error) when (IsWorthWaiting(error, connection, start))
            {
                Thread.Sleep(Pause);
            }
        }
    }

    public override async ValueTask<InterceptionResult> ConnectionOpeningAsync(
        DbConnection connection,
        ConnectionEventData eventData,
        InterceptionResult result,
        CancellationToken cancellationToken = default)
    {
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                await connection.OpenAsync(cancellationToken);
                return InterceptionResult.Suppress();
            }
            catch (PostgresException error) when (IsWorthWaiting(error, connection, start))
            {
                await Task.Delay(Pause, cancellationToken);
            }
        }
    }

    private static bool IsWorthWaiting(PostgresException error, DbConnection connection, long start) =>
        error.SqlState == PostgresErrorCodes.TooManyConnections
        && Stopwatch.GetElapsedTime(start).TotalSeconds < connection.ConnectionTimeout;
}
