using System.Globalization;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using Octavo.Server.Library;

namespace Octavo.Server.Api;

/// <summary>
/// Stands before every route, and before its body is read: it identifies, limits, and words refusals.
/// </summary>
internal sealed class Gate(OctavoOptions options) : IDisposable
{
    private readonly PartitionedRateLimiter<string> _limiter = PartitionedRateLimiter.Create<string, string>(user =>
        options.RequestsPerMinute is { } limit
            ? RateLimitPartition.GetFixedWindowLimiter(user, _ =>
                new() { PermitLimit = limit, Window = TimeSpan.FromMinutes(1) })
            : RateLimitPartition.GetNoLimiter(""));

    public static void Guard(EndpointBuilder endpoint)
    {
        var (route, gate) = (endpoint.RequestDelegate!, endpoint.ApplicationServices.GetRequiredService<Gate>());
        endpoint.RequestDelegate = context => gate.PassAsync(context, route);
    }

    public void Dispose() => _limiter.Dispose();

    private static Task RefuseAsync(HttpContext context, int status, string detail, Exception? cause = null)
    {
        var extensions = new Dictionary<string, object?>();
        if (cause is Refusal { CurrentVersion: { } version })
        {
            context.Response.Headers.ETag = Messages.TagOf(version);
            extensions["currentVersion"] = version;
        }
        else if (cause is TemplateException { MissingKeys: [_, ..] keys })
        {
            extensions["missingKeys"] = keys;
        }

        return Results.Problem(detail, statusCode: status, extensions: extensions).ExecuteAsync(context);
    }

    private async Task PassAsync(HttpContext context, RequestDelegate route)
    {
        var response = context.Response;
        (response.Headers.XContentTypeOptions, response.Headers.CacheControl) = ("nosniff", "private, no-cache");
        try
        {
            Admit(context);
            await route(context);

            // ASP.NET Core answers so, with no body, when it cannot bind a parameter.
            if (response is { HasStarted: false, StatusCode: 400 or 413 or 415 })
            {
                await RefuseAsync(context, response.StatusCode, response.StatusCode == 413
                    ? Messages.TooLarge(options)
                    : "A parameter is missing or malformed, or the body is not the JSON that this route takes.");
            }
        }
        catch (Exception error) when (!response.HasStarted && Requested.StatusOf(error) is { } status)
        {
            await RefuseAsync(context, status, status == 413 ? Messages.TooLarge(options) : error.Message, error);
        }
    }

    private void Admit(HttpContext context)
    {
        var user = options.Identify(context)
            ?? throw new Refusal(StatusCodes.Status401Unauthorized, "Log in, or send a token.");
        context.RequestServices.GetRequiredService<Access>().User = user;
        using var lease = _limiter.AttemptAcquire(user.Id);
        if (!lease.IsAcquired)
        {
            lease.TryGetMetadata(MetadataName.RetryAfter, out var wait);
            context.Response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds)
                .ToString(CultureInfo.InvariantCulture);
            throw new Refusal(
                StatusCodes.Status429TooManyRequests,
                "There have been too many requests (RequestsPerMinute).");
        }

        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = options.MaxRequestBytes;
        }

        if (context.Request.ContentLength > options.MaxRequestBytes)
        {
            throw new Refusal(StatusCodes.Status413PayloadTooLarge, "");
        }
    }
}
