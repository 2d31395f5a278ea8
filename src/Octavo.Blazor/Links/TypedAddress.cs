using System.Text.RegularExpressions;
using Octavo.Output;

namespace Octavo.Blazor.Features;

/// <summary>Reads what a writer types as the address of a link.</summary>
internal static partial class TypedAddress
{
    /// <summary>
    /// The address that is meant, such as <c>https://</c> before a bare host. Null if it is unsafe or leads nowhere.
    /// </summary>
    public static string? Complete(string typed)
    {
        var text = typed.Trim();
        var address = text switch
        {
            ['#' or '/' or '.' or '?', ..] => text,
            _ when PhoneNumber().IsMatch(text) && !IpAddress().IsMatch(text) =>
                $"tel:{string.Concat(text.Where(character => char.IsAsciiDigit(character) || character == '+'))}",
            _ when BareHost().IsMatch(text) => $"https://{text}",
            _ when MailAddress().IsMatch(text) => $"mailto:{text}",
            _ when WithScheme().IsMatch(text) => text,
            _ => null,
        };
        return address is not null && SafeLinks.IsSafe(address) ? address.Replace(" ", "%20") : null;
    }

    [GeneratedRegex(@"^\+?(?:[ ()./-]*[0-9]){5,15}$")]
    private static partial Regex PhoneNumber();

    [GeneratedRegex(@"^[0-9]{1,3}(?:\.[0-9]{1,3}){3}$")]
    private static partial Regex IpAddress();

    // A name with no dot is taken for a word.
    [GeneratedRegex(@"^(?:localhost|[\w\p{M}-]+(?:\.[\w\p{M}-]+)+)(?::[0-9]+)?(?:$|[/?#])", RegexOptions.IgnoreCase)]
    private static partial Regex BareHost();

    [GeneratedRegex(@"^[^\s@:/]+@[^\s@:/?.]+(?:\.[^\s@:/?.]+)+(?:$|\?)")]
    private static partial Regex MailAddress();

    [GeneratedRegex(
        @"^(?:(?:https?|ftp)://[^\s/?#]+(?:$|[/?#])|mailto:(?:[^\s@]+@[^\s?]+(?:$|\?)|\?)|(?:tel|sms):[+( ]*[0-9*#])",
        RegexOptions.IgnoreCase)]
    private static partial Regex WithScheme();
}
