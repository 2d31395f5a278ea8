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

    /// <summary>A cross-reference, which is a link without looking like one.</summary>
    public static string To(string bookmark) => $"{Prefix}#{bookmark}";

    /// <summary>The bookmark that an address names, as a cross-reference or as <c>#fees</c>.</summary>
    public static string? BookmarkOf(string address) =>
        !Is(address) ? Formatting.Bookmarks.NameIn(address)
        : address[Prefix.Length..] is ['#', .. var name] ? name
        : null;

    public static bool Is(string address) => address.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The value of the key that an address names, if it names one.</summary>
    public static int? TargetOf(string address) =>
        Is(address) && int.TryParse(address.AsSpan(Prefix.Length), CultureInfo.InvariantCulture, out var key)
            ? key
            : null;
}
