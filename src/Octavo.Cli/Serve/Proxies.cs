using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace Octavo.Cli.Serve;

/// <summary>What the operator has said of the reverse proxies in front of the site.</summary>
/// <param name="Trusted">The addresses whose forwarded headers are believed.</param>
/// <param name="PublicAddress">Where people open the site.</param>
internal sealed record Proxies(IReadOnlyList<IPNetwork> Trusted, Uri? PublicAddress)
{
    public static Proxies None { get; } = new([], null);

    public bool AreNamed => Trusted.Count > 0 || PublicAddress is not null;

    /// <summary>Reads addresses and ranges, with commas between.</summary>
    /// <exception cref="FormatException">One is neither.</exception>
    public static IPNetwork[] Parse(string text) =>
        Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), ParseOne);

    /// <summary>Makes a request from a trusted proxy tell of its client's address, scheme and host.</summary>
    public void Use(WebApplication site)
    {
        // With no proxy on its lists, the middleware would believe everyone.
        if (Trusted.Count > 0)
        {
            var forwarding = new ForwardedHeadersOptions
            {
                ForwardedHeaders =
                    ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
                ForwardLimit = null,
            };
            forwarding.KnownProxies.Clear();
            forwarding.KnownIPNetworks.Clear();
            foreach (var network in Trusted)
            {
                forwarding.KnownIPNetworks.Add(network);
            }

            site.UseForwardedHeaders(forwarding);
        }
    }

    private static IPNetwork ParseOne(string text)
    {
        if (IPNetwork.TryParse(text, out var range))
        {
            return range;
        }

        // A bare number would pass for an address.
        return text.AsSpan().ContainsAny('.', ':') && IPAddress.TryParse(text, out var address)
            ? new(address, 8 * address.GetAddressBytes().Length)
            : throw new FormatException($"'{text}' is not an address like 127.0.0.1, or a range like 10.0.0.0/8.");
    }
}
