using System.Globalization;
using Octavo.Nodes;

namespace Octavo.Layout.Pages;

/// <summary>
/// Addresses that lead to a block of the document being laid out. They last only as long as its keys.
/// </summary>
internal static class NodeLink
{
    private const string Prefix = "#node:";

    public static string To(NodeKey block) => FormattableString.Invariant($"{Prefix}{block.Value}");

    public static bool Is(string address) => address.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The value of the key that an address names, if it names one.</summary>
    public static int? TargetOf(string address) =>
        Is(address) && int.TryParse(address.AsSpan(Prefix.Length), CultureInfo.InvariantCulture, out var key)
            ? key
            : null;
}
