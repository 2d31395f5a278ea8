using System.Net.Sockets;

namespace Octavo.Server.Tests.Support;

internal static class Loopback
{
    /// <summary>For a program that cannot be told to choose a port and say which.</summary>
    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }
}
