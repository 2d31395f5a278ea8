using System.Threading.RateLimiting;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Identity;
using Octavo.Server.Storage;

namespace Octavo.Cli.Serve;

internal sealed record LogIn(string Name, string Password);

/// <summary>Users with passwords, by ASP.NET Core Identity: a cookie for people, and a token for programs.</summary>
internal static class Accounts
{
    public const int ShortestPassword = 10;

    private const string LogInLimit = "log-in";

    public static IdentityBuilder AddUsers(IServiceCollection services) => services
        .AddIdentityCore<IdentityUser>(identity => identity.Password = new PasswordOptions
        {
            RequiredLength = ShortestPassword,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        })
        .AddEntityFrameworkStores<Store>();

    public static void AddLoggingIn(IServiceCollection services, bool isAlwaysSecure)
    {
        AddUsers(services).AddSignInManager();
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies();
        services.AddScoped<Sessions>().ConfigureApplicationCookie(session =>
        {
            session.Cookie.Name = "octavo";
            session.Cookie.SameSite = SameSiteMode.Strict;
            session.Cookie.SecurePolicy = isAlwaysSecure ? CookieSecurePolicy.Always : CookieSecurePolicy.SameAsRequest;
            session.ExpireTimeSpan = Sessions.Lifetime;
            session.EventsType = typeof(Sessions);
        });
        services.Configure<SecurityStampValidatorOptions>(stamps =>
            stamps.ValidationInterval = TimeSpan.FromMinutes(1));
        services.AddDataProtection().SetApplicationName("Octavo");
        services.AddOptions<KeyManagementOptions>()
            .Configure<IServiceScopeFactory>((keys, scopes) => keys.XmlRepository = new SharedKeys(scopes));
        services.AddRateLimiter(limits =>
        {
            limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            limits.AddPolicy(LogInLimit, context =>
                RateLimitPartition.GetFixedWindowLimiter($"{context.Connection.RemoteIpAddress}", _ =>
                    new() { PermitLimit = 20, Window = TimeSpan.FromMinutes(1) }));
        });
    }

    public static void MapLoggingIn(WebApplication site)
    {
        site.UseAuthentication().Use(AccessTokens.AuthenticateAsync).UseRateLimiter();
        site.MapPost("/api/login", LogInAsync).RequireRateLimiting(LogInLimit);
        site.MapPost("/api/logout", LogOutAsync);
    }

    /// <summary>The id of the user of a name, in any case.</summary>
    public static async Task<string?> FindAsync(HttpContext context, string name)
    {
        var users = context.RequestServices.GetRequiredService<UserManager<IdentityUser>>();
        return (await users.FindByNameAsync(name.Trim()))?.Id;
    }

    /// <summary>Makes the cookies' key, if there is none, once for all servers that start together.</summary>
    public static void EnsureKey(IServiceProvider services) => Preparation.InTurn(
        services.GetRequiredService<Store>(),
        () => services.GetDataProtector("start").Protect([]));

    private static async Task LogOutAsync(HttpContext context, Sessions sessions, SignInManager<IdentityUser> signIn)
    {
        await sessions.EndAsync(context);
        await signIn.SignOutAsync();
    }

    private static async Task<IResult> LogInAsync(LogIn given, SignInManager<IdentityUser> signIn)
    {
        var attempt = await signIn.PasswordSignInAsync(
            given.Name ?? "", given.Password ?? "", isPersistent: true, lockoutOnFailure: true);
        return attempt.Succeeded
            ? Results.NoContent()
            : Results.Problem("The name or password is wrong, or there have been too many attempts.", statusCode: 401);
    }

    /// <summary>
    /// Keeps the cookies' keys in the database, so that a log-in holds on every server and after a restart.
    /// </summary>
    private sealed class SharedKeys(IServiceScopeFactory scopes) : IXmlRepository
    {
        public IReadOnlyCollection<XElement> GetAllElements()
        {
            using var scope = scopes.CreateScope();
            var stored = scope.ServiceProvider.GetRequiredService<Store>().Secrets.Select(row => row.Value).ToList();
            return stored.ConvertAll(XElement.Parse);
        }

        public void StoreElement(XElement element, string friendlyName)
        {
            using var scope = scopes.CreateScope();
            var store = scope.ServiceProvider.GetRequiredService<Store>();
            store.Add(new SecretRow { Name = friendlyName, Value = element.ToString() });
            store.SaveChanges();
        }
    }
}
