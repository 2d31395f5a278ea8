namespace Octavo.Cli.Serve;

/// <summary>Keeps other sites from using a visitor's browser against this one.</summary>
/// <param name="isLocal">Whether whoever reaches the site is its user, with no log-in.</param>
/// <param name="publicAddress">Where people open the site, if the operator has said.</param>
internal sealed class BrowserRules(bool isLocal, Uri? publicAddress)
{
    // Lines are placed by style attributes, and printing frames a PDF that was made in the browser.
    private const string Policy =
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; "
        + "img-src 'self' data: blob:; font-src 'self' data:; frame-src blob:; object-src blob:; base-uri 'self'; "
        + "connect-src 'self' blob:; form-action 'self'; frame-ancestors 'none'";

    public Task ApplyAsync(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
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

        const string Refused = "Requests from other sites are refused. If a proxy stands before this server, "
            + "start the server with --proxy or --public-url.";
        return IsFromThisSite(request) ? null : (StatusCodes.Status403Forbidden, Refused);
    }

    private bool IsFromThisSite(HttpRequest request)
    {
        // The scheme is not compared, since a proxy may have ended TLS.
        var origin = request.Headers.Origin.ToString();
        if (origin is "" || origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        // A proxy may replace the host's name. The browser knows which it asked for, and no page can make it lie.
        return origin.Equals(publicAddress?.GetLeftPart(UriPartial.Authority), StringComparison.OrdinalIgnoreCase)
            || (!isLocal && request.Headers["Sec-Fetch-Site"] == "same-origin");
    }
}
