using System.Net;

namespace Octavo.App.Service;

/// <summary>A request that failed. It has no status when no answer came.</summary>
internal sealed class ServiceException(HttpStatusCode? status, string message) : Exception(message)
{
    public HttpStatusCode? Status => status;

    /// <summary>Whether the same request may succeed later.</summary>
    public bool IsPassing => status is null or HttpStatusCode.Unauthorized or HttpStatusCode.RequestTimeout
        or HttpStatusCode.TooManyRequests or >= HttpStatusCode.InternalServerError;
}
