using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Octavo.Server.Storage;

namespace Octavo.Cli.Serve;

/// <summary>Bearer tokens for programs. Only their hashes are stored.</summary>
internal static class AccessTokens
{
    private const string Provider = "bearer";

    /// <summary>Makes a token, which replaces the user's earlier one of that name.</summary>
    public static async Task<string> IssueAsync(UserManager<IdentityUser> users, IdentityUser user, string name)
    {
        var token = $"octavo_{RandomNumberGenerator.GetHexString(64, lowercase: true)}";
        await users.SetAuthenticationTokenAsync(user, Provider, name, HashOf(token));
        return token;
    }

    public static Task RevokeAllAsync(Store store, IdentityUser user) =>
        store.Set<IdentityUserToken<string>>().Where(row => row.UserId == user.Id).ExecuteDeleteAsync();

    public static async Task AuthenticateAsync(HttpContext context, RequestDelegate next)
    {
        if (context.Request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var token]
            && scheme.Equals(Provider, StringComparison.OrdinalIgnoreCase))
        {
            var (store, hash) = (context.RequestServices.GetRequiredService<Store>(), HashOf(token.Trim()));
            var holders = store
                .Set<IdentityUserToken<string>>()
                .Where(row => row.LoginProvider == Provider && row.Value == hash);
            var user = await store
                .Set<IdentityUser>()
                .AsNoTracking()
                .FirstOrDefaultAsync(each => holders.Any(row => row.UserId == each.Id));
            var principals = context.RequestServices.GetRequiredService<IUserClaimsPrincipalFactory<IdentityUser>>();
            context.User = user is null ? new() : await principals.CreateAsync(user);
        }

        await next(context);
    }

    private static string HashOf(string token) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
