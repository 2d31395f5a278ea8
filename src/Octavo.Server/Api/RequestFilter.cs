using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

/// <summary>
/// Stands before every route, and before its body is read: it identifies, limits, and words refusals.
/// </summary>
internal sealed class RequestFilter(OctavoOptions options, StorageHealth health) : IDisposable
{
    private static readonly TimeSpan WhenBusy = TimeSpan.FromSeconds(5);

    private readonly PartitionedRateLimiter<string> _limiter = PartitionedRateLimiter.Create<string, string>(user =>
        options.RequestsPerMinute is { } limit
            ? RateLimitPartition.GetFixedWindowLimiter(user, _ =>
                new() { PermitLimit = limit, Window = TimeSpan.FromMinutes(1) })
            : RateLimitPartition.GetNoLimiter(""));

    public static void Apply(EndpointBuilder endpoint)
    {
        var route = endpoint.RequestDelegate!;
        var filter = endpoint.ApplicationServices.GetRequiredService<RequestFilter>();
        endpoint.RequestDelegate = context => filter.PassAsync(context, route);
    }

    public void Dispose() => _limiter.Dispose();

    private static Task RefuseAsync(HttpContext context, int status, string detail, Exception? cause = null)
    {
        var extensions = new Dictionary<string, object?>();
        if (cause is Refusal { CurrentVersion: { } version })
        {
            context.SetVersion(version);
            extensions["currentVersion"] = version;
        }
        else if (cause is TemplateException { MissingKeys: [_, ..] keys })
        {
            extensions["missingKeys"] = keys;
        }

        if (status == StatusCodes.Status503ServiceUnavailable)
        {
            context.SetRetryAfter(WhenBusy);
        }

        // The route may have described a file already.
        context.Response.ContentLength = null;
        context.Response.Headers.ContentDisposition = default;
        return Results.Problem(detail, statusCode: status, extensions: extensions).ExecuteAsync(context);
    }

    private async Task PassAsync(HttpContext context, RequestDelegate route)
    {
        var response = context.Response;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "private, no-cache";
        var admission = context.RequestServices.GetRequiredService<Admission>();
        admission.Cancellation = context.RequestAborted;
        try
        {
            LimitRate(context, Identify(context));
            LimitBody(context);
            await admission.ForUploadAsync(await RequestBody.ReceiveAsync(context));
            await route(context);

            // ASP.NET Core answers so, with no body, when it cannot bind a parameter.
            if (response is { HasStarted: false, StatusCode: 400 or 413 or 415 })
            {
                await RefuseAsync(context, response.StatusCode, response.StatusCode == 413
                    ? Messages.TooLarge(options)
                    : "A parameter is missing or malformed, or the body is not the JSON that this route takes.");
            }
        }
        catch (OperationCanceledException) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to answer.
            context.Abort();
        }
        catch (Exception error) when (!response.HasStarted && Requested.StatusOf(error) is { } status)
        {
            await RefuseAsync(context, status, status == 413 ? Messages.TooLarge(options) : error.Message, error);
        }
        catch (Exception error) when (!response.HasStarted && Refusal.ForShortage(error) is { } shortage)
        {
            health.Note(error);
            await RefuseAsync(context, shortage.Status, shortage.Message);
        }
        finally
        {
            admission.Leave();
        }
    }

    private OctavoUser Identify(HttpContext context)
    {
        var user = options.Identify(context)
            ?? throw new Refusal(StatusCodes.Status401Unauthorized, "Log in, or send a token.");

        // A browser's tabs share one cookie, so a tab cannot otherwise know whose account its request will reach.
        var expected = context.Request.Headers["Octavo-User"].ToString();
        if (expected.Length > 0 && Uri.UnescapeDataString(expected) != user.Id)
        {
            throw new Refusal(
                StatusCodes.Status401Unauthorized,
                "Someone other than the user in Octavo-User is logged in.");
        }

        context.RequestServices.GetRequiredService<Access>().User = user;
        return user;
    }

    private void LimitRate(HttpContext context, OctavoUser user)
    {
        using var lease = _limiter.AttemptAcquire(user.Id);
        if (!lease.IsAcquired)
        {
            lease.TryGetMetadata(MetadataName.RetryAfter, out var wait);
            context.SetRetryAfter(wait);
            throw new Refusal(
                StatusCodes.Status429TooManyRequests,
                "There have been too many requests (RequestsPerMinute).");
        }
    }

    private void LimitBody(HttpContext context)
    {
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
