namespace Octavo.App.Service;

/// <summary>A request that failed. It has no status when no answer came.</summary>
internal sealed class ServiceException(HttpStatus? status, string message) : Exception(message)
{
    public HttpStatus? Status => status;

    /// <summary>Whether the network or the server is down. A proxy then answers in the server's place.</summary>
    public bool IsUnreachable => status is null or >= HttpStatus.InternalServerError;

    /// <summary>Whether the same request may succeed later.</summary>
    public bool IsPassing =>
        IsUnreachable || status is HttpStatus.Unauthorized or HttpStatus.RequestTimeout or HttpStatus.TooManyRequests;
}
