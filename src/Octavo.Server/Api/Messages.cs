using System.Globalization;
using System.Text.Json;
using Octavo.Formats;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

/// <summary>Reads versions from requests, and puts files and warnings in responses.</summary>
internal static class Messages
{
    private const int MostWarnings = 10;
    private const int LongestWarning = 300;

    public static string TagOf(int version) => FormattableString.Invariant($"\"{version}\"");

    public static string TooLarge(OctavoOptions options) => FormattableString.Invariant(
        $"The request is larger than the limit of {options.MaxRequestBytes:N0} bytes (MaxRequestBytes).");

    extension(HttpContext context)
    {
        /// <summary>The address of a route of the API, wherever the host has put it.</summary>
        public string AddressOf(string route)
        {
            var list = context
                .RequestServices.GetRequiredService<LinkGenerator>()
                .GetPathByName(context, DocumentRoutes.ListName)!;
            return $"{list[..list.LastIndexOf("/documents", StringComparison.Ordinal)]}/{route}";
        }

        /// <summary>The version that <c>If-Match</c> allows: the newest if it names that, and otherwise none.</summary>
        public int? ExpectedVersion(DocumentRow document)
        {
            var tags = context.Request.Headers.IfMatch.ToString().Split(',', StringSplitOptions.TrimEntries);
            var newest = document.Version.ToString(CultureInfo.InvariantCulture);

            // A proxy that compresses marks a tag as weak, or adds the encoding to it: W/"1" and "1-zstd".
            bool Allows(string tag) => tag.TrimStart('W', '/').Trim('"').Split('-')[0] is var value
                && (value == "*" || value == newest);
            return tags is [""] ? null : tags.Any(Allows) ? document.Version : 0;
        }

        /// <summary>Gives the version in a header of its own too, since proxies change entity tags.</summary>
        public void SetVersion(int version)
        {
            context.Response.Headers.ETag = TagOf(version);
            context.Response.Headers["Octavo-Version"] = version.ToString(CultureInfo.InvariantCulture);
        }

        public void SetRetryAfter(TimeSpan wait) => context.Response.Headers.RetryAfter =
            Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);

        public void Warn(string message)
        {
            if (context.Response.Headers["Octavo-Warning"].Count < MostWarnings)
            {
                // As a JSON string, in which any character can be written in ASCII.
                context.Response.Headers.Append(
                    "Octavo-Warning",
                    JsonSerializer.Serialize(string.Concat(message.EnumerateRunes().Take(LongestWarning))));
            }
        }

        /// <summary>Users' content is never a page of this site, whatever is in it.</summary>
        public void Sandbox() => context.Response.Headers.ContentSecurityPolicy = "sandbox; default-src 'none'";

        public IResult Download(byte[] content, string mediaType, string? name, string? tag = null)
        {
            context.Sandbox();
            return Results.Bytes(content, mediaType, name, entityTag: tag is null ? null : new($"\"{tag}\""));
        }

        public IResult Download(FileRow file, string title, Format format)
        {
            Array.ForEach(file.Warnings.Split('\n', StringSplitOptions.RemoveEmptyEntries), context.Warn);
            return context.Download(
                file.Content,
                file.MediaType,
                Requested.FileName(title, format),
                file.Version is null ? null : file.Name);
        }
    }
}
