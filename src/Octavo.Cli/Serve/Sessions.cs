using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Octavo.Server.Storage;

namespace Octavo.Cli.Serve;

/// <summary>
/// Makes a cookie worthless on every server as soon as its user logs out or gets a new password. Only ended sessions
/// are stored, so people can log in and fetch their work when the disk is full.
/// </summary>
internal sealed class Sessions(Store store, TimeProvider time) : CookieAuthenticationEvents
{
    /// <summary>How long a cookie lasts after it was last renewed.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(14);

    private const string IdKey = "session";
    private const string Ended = "ended-session";

    private static readonly string StampClaim = new ClaimsIdentityOptions().SecurityStampClaimType;

    private IQueryable<IdentityUserToken<string>> EndedSessions =>
        store.Set<IdentityUserToken<string>>().Where(row => row.LoginProvider == Ended);

    public override Task SigningIn(CookieSigningInContext context)
    {
        context.Properties.SetString(IdKey, Guid.NewGuid().ToString());
        return Task.CompletedTask;
    }

    public override async Task ValidatePrincipal(CookieValidatePrincipalContext context)
    {
        var id = context.Properties.GetString(IdKey);
        var user = context.Principal?.FindFirstValue(ClaimTypes.NameIdentifier);
        var stamp = context.Principal?.FindFirstValue(StampClaim);
        var ended = EndedSessions.Where(row => row.UserId == user && row.Name == id);
        var unchanged = store.Set<IdentityUser>().Where(row => row.Id == user && row.SecurityStamp == stamp);
        if (id is null || !await unchanged.AnyAsync(_ => !ended.Any()))
        {
            context.RejectPrincipal();
            return;
        }

        await SecurityStampValidator.ValidatePrincipalAsync(context);
    }

    /// <summary>Ends the session of the request's cookie, and no other of its user's.</summary>
    public async Task EndAsync(HttpContext context)
    {
        var session = await context.AuthenticateAsync(IdentityConstants.ApplicationScheme);
        if (session.Properties?.GetString(IdKey) is not { } id)
        {
            return;
        }

        var now = time.GetUtcNow();
        var user = session.Principal?.FindFirstValue(ClaimTypes.NameIdentifier);
        var expires = DayOf(now + Lifetime + TimeSpan.FromDays(1));
        await store.Database.ExecuteSqlAsync($"""
            INSERT INTO octavo_user_tokens ("UserId", "LoginProvider", "Name", "Value")
            VALUES ({user}, {Ended}, {id}, {expires}) ON CONFLICT DO NOTHING
            """);
        await store.Database.ExecuteSqlAsync($"""
            DELETE FROM octavo_user_tokens WHERE "LoginProvider" = {Ended} AND "Value" < {DayOf(now)}
            """);
    }

    private static string DayOf(DateTimeOffset moment) => moment.ToString("yyyyMMdd", CultureInfo.InvariantCulture);
}
