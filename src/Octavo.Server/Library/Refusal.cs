namespace Octavo.Server.Library;

/// <summary>A request that cannot be met, with the HTTP status that says why.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>The document's newest version, where the request named another.</summary>
    public int? CurrentVersion { get; init; }

    public static Refusal NotFound(string what) => new(StatusCodes.Status404NotFound, $"There is no such {what}.");

    public static Refusal BadRequest(string message) => new(StatusCodes.Status400BadRequest, message);
}
