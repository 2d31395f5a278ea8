namespace Octavo.Cli.Serve;

/// <summary>Keeps other sites from using a visitor's browser against this one.</summary>
/// <param name="isLocal">Whether whoever reaches the site is its user, with no log-in.</param>
internal sealed class BrowserRules(bool isLocal)
{
    // Lines are placed by style attributes, and printing frames a PDF that was made in the browser.
    private const string Policy =
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; "
        + "img-src 'self' data: blob:; font-src 'self' data:; frame-src blob:; object-src blob:; base-uri 'self'; "
        + "connect-src 'self' blob:; form-action 'self'; frame-ancestors 'none'";

    public Task ApplyAsync(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions) = (Policy, "nosniff");
        headers["Referrer-Policy"] = "same-origin";
        return FaultOf(context.Request) is var (status, detail)
            ? Results.Problem(detail, statusCode: status).ExecuteAsync(context)
            : next(context);
    }

    private (int Status, string Detail)? FaultOf(HttpRequest request)
    {
        // Any web page could point a name of its own at this machine.
        if (isLocal && !(Uri.TryCreate($"http://{request.Host}", UriKind.Absolute, out var host) && host.IsLoopback))
        {
            return (
                StatusCodes.Status400BadRequest,
                "This server answers only to the names of this machine's loopback address.");
        }

        // The scheme is not compared, since a proxy may have ended TLS.
        var origin = request.Headers.Origin.ToString();
        return origin is "" || origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase)
            ? null
            : (StatusCodes.Status403Forbidden, "Requests from other sites are refused.");
    }
}
