using System.Globalization;
using System.Text.RegularExpressions;
using Octavo.Formats;
using Octavo.Layout;

namespace Octavo.Server.Library;

/// <summary>Reads what requests and jobs both name, and knows which errors are the fault of what was asked.</summary>
internal static partial class Requested
{
    public static Format Format(string? name) => Formats.Format.Named(name ?? "")
        ?? throw Refusal.BadRequest($"Name a format: {string.Join(", ", Formats.Format.All)}.");

    public static FillOptions Filling(string? culture, bool? blankMissing)
    {
        try
        {
            return new FillOptions
            {
                Culture = culture is null ? null : CultureInfo.GetCultureInfo(culture, predefinedOnly: true),
                BlankMissing = blankMissing == true,
            };
        }
        catch (CultureNotFoundException)
        {
            throw Refusal.BadRequest($"This server does not know the culture '{culture}'.");
        }
    }

    /// <summary>The status for an error whose message may be shown; null for one that is the service's own.</summary>
    public static int? StatusOf(Exception error) =>
        error switch
        {
            Refusal refusal => refusal.Status,
            BadHttpRequestException bad => bad.StatusCode,
            DocumentFormatException => StatusCodes.Status400BadRequest,
            TemplateException
            or LayoutException
            or InvalidDataException
            or LockedTextException
            or RegexMatchTimeoutException => StatusCodes.Status422UnprocessableEntity,
            _ => null,
        };

    public static string FileName(string title, Format format) =>
        (Unsafe().Replace(title, "_").Trim(' ', '.') is { Length: > 0 } name ? name : "document") + format.Extension;

    [GeneratedRegex(@"[\\/:*?""<>|\p{Cc}\p{Cf}]")]
    private static partial Regex Unsafe();
}
