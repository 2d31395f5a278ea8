using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <summary>A request that cannot be met, with the HTTP status that says why.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>The document's newest version, where the request named another.</summary>
    public int? CurrentVersion { get; init; }

    public static Refusal Busy() => new(
        StatusCodes.Status503ServiceUnavailable,
        "The server has as much heavy work as it can take (MaxWaitingRequests, MemoryBytes). Try again shortly.");

    /// <summary>Words an error that comes of the server's lacking something; null for any other.</summary>
    public static Refusal? ForShortage(Exception error) => error switch
    {
        OutOfMemoryException => new(
            StatusCodes.Status503ServiceUnavailable, "The work needed more memory than the server had free."),
        _ when Faults.IsFullDisk(error) => new(
            StatusCodes.Status507InsufficientStorage, "The server's disk is full, so this could not be stored."),
        _ when Faults.IsUnavailable(error) => new(
            StatusCodes.Status503ServiceUnavailable, "The database is not answering. Try again shortly."),
        _ => null,
    };

    public static Refusal NotFound(string what) => new(StatusCodes.Status404NotFound, $"There is no such {what}.");

    public static Refusal BadRequest(string message) => new(StatusCodes.Status400BadRequest, message);
}
