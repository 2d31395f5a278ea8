using Microsoft.Data.Sqlite;
using Npgsql;

namespace Octavo.Server.Storage;

/// <summary>Tells what an error of either database, or of the disk, means.</summary>
internal static class Faults
{
    private const int SqliteBusy = 5;
    private const int SqliteFull = 13;
    private const int SqliteCannotGrowSharedMemory = 4874;
    private const int SqliteDuplicateKey = 1555;
    private const int UnixNoSpace = 28;
    private const int LinuxOverQuota = 122;
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    public static bool IsFullDisk(Exception error) => CausesOf(error).Any(cause => cause
        is SqliteException { SqliteErrorCode: SqliteFull }
        or SqliteException { SqliteExtendedErrorCode: SqliteCannotGrowSharedMemory }
        or PostgresException { SqlState: PostgresErrorCodes.DiskFull }
        or IOException { HResult: UnixNoSpace or LinuxOverQuota or WindowsDiskFull });

    /// <summary>Whether the database is away, or has kept the request waiting for too long.</summary>
    public static bool IsUnavailable(Exception error) => CausesOf(error).Any(cause =>
        cause is SqliteException { SqliteErrorCode: SqliteBusy } or NpgsqlException { IsTransient: true });

    public static bool IsDuplicate(Exception error) => CausesOf(error).Any(cause => cause
        is SqliteException { SqliteExtendedErrorCode: SqliteDuplicateKey }
        or PostgresException { SqlState: PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.DuplicateDatabase });

    private static IEnumerable<Exception> CausesOf(Exception error)
    {
        for (var cause = error; cause is not null; cause = cause.InnerException)
        {
            yield return cause;
        }
    }
}
