using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Identity;
using Octavo.Cli.Reporting;
using Octavo.Server.Storage;

namespace Octavo.Cli.Serve;

/// <summary>Runs the site until the process is asked to stop.</summary>
internal static class EditorServer
{
    public const string DefaultAddress = "http://127.0.0.1:5480";

    private const string AnyFreePort = "http://127.0.0.1:0";

    /// <param name="address">Null takes the default address, or any free port when that one is in use.</param>
    /// <param name="site">What is served.</param>
    public static void Run(Uri? address, EditorSite site)
    {
        var chosen = address ?? new Uri(DefaultAddress);
        using var application = site.Service.Opening(() => site.Build(chosen));
        var hasUsers = site.Service.Opening(() =>
        {
            using var scope = application.Services.CreateScope();
            var store = scope.ServiceProvider.GetRequiredService<Store>();
            Preparation.Migrate(store);
            if (!site.NeedsAccounts(chosen))
            {
                return true;
            }

            Accounts.EnsureKey(scope.ServiceProvider);
            return store.Set<IdentityUser>().Any();
        });
        if (!hasUsers)
        {
            throw ToolException.BadUsage(
                $"Serving {chosen} needs accounts, and there are none. "
                    + "Make one with 'octavo user add NAME' and the same --data or --database");
        }

        try
        {
            application.Start();
        }
        catch (IOException error) when (address is null && error.InnerException is AddressInUseException)
        {
            application.StopAsync().GetAwaiter().GetResult();
            Run(new Uri(AnyFreePort), site);
            return;
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
        {
            throw ToolException.BadInput($"{address}", $"cannot listen there: {error.GetBaseException().Message}");
        }

        Console.WriteLine($"Open {application.Urls.First()}");
        application.WaitForShutdown();
    }
}
