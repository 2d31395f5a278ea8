namespace Octavo.App.Service;

/// <summary>A request that failed. It has no status when no answer came.</summary>
internal sealed class ServiceException(HttpStatus? status, string message) : Exception(message)
{
    public HttpStatus? Status => status;

    /// <summary>Whether the same request may succeed later.</summary>
    public bool IsPassing => status is null or HttpStatus.Unauthorized or HttpStatus.RequestTimeout
        or HttpStatus.TooManyRequests or >= HttpStatus.InternalServerError;
}
