using System.Security.Claims;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Octavo.Cli.Reporting;
using Octavo.Server;
using Octavo.Server.Storage;

namespace Octavo.Cli.Serve;

/// <summary>Changes accounts directly in the database, whether or not a server is running.</summary>
internal sealed class UserAdministration(UserManager<IdentityUser> users, Store store)
{
    public static void Run(ServiceSettings service, Func<UserAdministration, Task> change)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        service.AddTo(builder);
        Accounts.AddUsers(builder.Services);
        using var host = builder.Build();
        using var scope = host.Services.CreateScope();
        service.Opening(() =>
        {
            Preparation.Migrate(scope.ServiceProvider.GetRequiredService<Store>());
            return 0;
        });
        change(ActivatorUtilities.CreateInstance<UserAdministration>(scope.ServiceProvider)).GetAwaiter().GetResult();
    }

    /// <summary>The id is the name in lower case, so that people can share with one another by name.</summary>
    public async Task AddAsync(string name, string password, bool isAdministrator)
    {
        var user = new IdentityUser(name) { Id = name.ToLowerInvariant() };
        var taken = ToolException.BadInput(name, "that name is taken. 'octavo user password' sets a new password");
        if (await store.Set<IdentityUser>().AnyAsync(other => other.Id == user.Id))
        {
            throw taken;
        }

        try
        {
            Check(name, await users.CreateAsync(user, password));
        }
        catch (DbUpdateException error) when (Faults.IsDuplicate(error))
        {
            throw taken;
        }

        if (isAdministrator)
        {
            Check(name, await users.AddClaimAsync(user, new Claim(ClaimTypes.Role, OctavoOptions.AdministratorRole)));
        }
    }

    /// <summary>It ends the user's sessions and tokens too, since the old password may be known to others.</summary>
    public async Task SetPasswordAsync(string name, string password)
    {
        var user = await FindAsync(name);
        await using var transaction = await store.Database.BeginTransactionAsync();
        Check(name, await users.RemovePasswordAsync(user));
        Check(name, await users.AddPasswordAsync(user, password));
        Check(name, await users.SetLockoutEndDateAsync(user, null));
        await AccessTokens.RevokeAllAsync(store, user);
        await transaction.CommitAsync();
    }

    public async Task<string> IssueTokenAsync(string name, string label) =>
        await AccessTokens.IssueAsync(users, await FindAsync(name), label);

    private static void Check(string name, IdentityResult result)
    {
        if (!result.Succeeded)
        {
            throw ToolException.BadInput(name, string.Join(' ', result.Errors.Select(error => error.Description)));
        }
    }

    private async Task<IdentityUser> FindAsync(string name) =>
        await users.FindByNameAsync(name) ?? throw ToolException.BadInput(name, "there is no such user");
}
