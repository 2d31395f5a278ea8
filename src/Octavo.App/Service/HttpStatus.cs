namespace Octavo.App.Service;

/// <summary>The statuses that the application tells apart. .NET's own list would cost another download.</summary>
internal enum HttpStatus
{
    Unauthorized = 401,
    Forbidden = 403,
    NotFound = 404,
    RequestTimeout = 408,
    PreconditionFailed = 412,
    UnsupportedMediaType = 415,
    TooManyRequests = 429,
    InternalServerError = 500,
    BadGateway = 502,
    GatewayTimeout = 504,
    InsufficientStorage = 507,
}
