using System.Globalization;
using System.Text;
using System.Text.Json;
using Octavo.Formats;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

/// <summary>Reads documents and versions from requests, and puts files and warnings in responses.</summary>
internal static class Messages
{
    private const int MostWarnings = 10;
    private const int LongestWarning = 300;

    public static string[] ReadableTypes => [.. Format.Readable.Select(format => format.MediaType).Distinct()];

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

        public async Task<byte[]> ReadBodyAsync()
        {
            using var body = new MemoryStream();
            await context.Request.Body.CopyToAsync(body, context.RequestAborted);
            return body.ToArray();
        }

        /// <summary>Reads the format that <c>?from=</c> or else the content type names.</summary>
        public Document ReadDocument(byte[] body, string? from)
        {
            var type = context.Request.GetTypedHeaders().ContentType;
            var format = Format.Named(from ?? type?.MediaType.Value ?? "") is { CanRead: true } named
                ? named
                : throw new Refusal(
                    StatusCodes.Status415UnsupportedMediaType,
                    $"Send one of {string.Join(", ", ReadableTypes)}, or name the format in ?from=.");
            var encoding = CodePagesEncodingProvider.Instance.GetEncoding(type?.Charset.Value?.Trim('"') ?? "")
                ?? type?.Encoding;
            var loading = context.RequestServices.GetRequiredService<OctavoOptions>().Loading;
            return format.Read(new MemoryStream(body), loading with { Encoding = encoding, OnWarning = context.Warn });
        }

        /// <summary>The version that <c>If-Match</c> allows: the newest if it names that, and otherwise none.</summary>
        public int? ExpectedVersion(DocumentRow document)
        {
            var tags = context.Request.Headers.IfMatch.ToString().Split(',', StringSplitOptions.TrimEntries);

            // A proxy that compresses marks tags as weak.
            return tags is [""] ? null
                : tags.Any(tag =>
                    tag.TrimStart('W', '/').Trim('"') is var value
                    && (value == "*" || value == document.Version.ToString(CultureInfo.InvariantCulture)))
                    ? document.Version
                : 0;
        }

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
        public IResult Download(byte[] content, string mediaType, string? name, string? tag = null)
        {
            context.Response.Headers.ContentSecurityPolicy = "sandbox; default-src 'none'";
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
