using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Octavo.Cli.Reporting;

namespace Octavo.Cli.Serve;

/// <summary>Runs the site until the process is asked to stop.</summary>
internal static class EditorServer
{
    public const string DefaultAddress = "http://127.0.0.1:5480";

    private const string AnyFreePort = "http://127.0.0.1:0";

    /// <param name="address">Null takes the default address, or any free port when that one is in use.</param>
    /// <param name="document">What the editor opens.</param>
    /// <param name="fileName">What downloads are named after.</param>
    public static void Run(Uri? address, Document document, string fileName)
    {
        using var site = EditorSite.Build(address ?? new Uri(DefaultAddress), document, fileName);
        try
        {
            site.Start();
        }
        catch (IOException error) when (address is null && error.InnerException is AddressInUseException)
        {
            Run(new Uri(AnyFreePort), document, fileName);
            return;
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
        {
            throw ToolException.BadInput($"{address}", $"cannot listen there: {error.GetBaseException().Message}");
        }

        Console.WriteLine($"Open {site.Urls.First()}");
        site.WaitForShutdown();
    }
}
