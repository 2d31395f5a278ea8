using System.IO.Compression;
using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Octavo.Formats;
using Octavo.Server.Library;

namespace Octavo.Server.Api;

/// <summary>
/// Receives a body before room is found for it. A large one waits in a temporary file, so that neither a long queue nor
/// a slow client holds memory.
/// </summary>
internal static class RequestBody
{
    private static readonly Lazy<bool> HasTemporaryFolder = new(CanMakeTemporaryFile);

    /// <summary>Returns the body's <see cref="SizeOf"/>.</summary>
    public static async Task<long> ReceiveAsync(HttpContext context)
    {
        var request = context.Request;
        if (context.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false })
        {
            request.Body = Stream.Null;
            return 0;
        }

        request.EnableBuffering(HasTemporaryFolder.Value ? Admission.Light : int.MaxValue);
        await request.Body.DrainAsync(context.RequestAborted);
        return SizeOf(request.Body);
    }

    /// <summary>The bytes that a received body holds: for a Word file, once it is unpacked.</summary>
    public static long SizeOf(Stream body)
    {
        try
        {
            body.Position = 0;
            if (body.ReadByte() != 'P' || body.ReadByte() != 'K')
            {
                return body.Length;
            }

            using var archive = new ZipArchive(body, ZipArchiveMode.Read, leaveOpen: true);
            return Math.Max(body.Length, archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue)));
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException or ArgumentException)
        {
            // Its reader will say what is wrong with it.
            return body.Length;
        }
        finally
        {
            body.Position = 0;
        }
    }

    extension(HttpContext context)
    {
        public byte[] ReadBody()
        {
            var body = new byte[context.Request.Body.Length];
            context.Request.Body.Position = 0;
            context.Request.Body.ReadExactly(body);
            return body;
        }

        /// <summary>Reads the format that <c>?from=</c> or else the content type names.</summary>
        public Document ReadDocument(string? from)
        {
            var type = context.Request.GetTypedHeaders().ContentType;
            var format = ReadableFormat(from ?? type?.MediaType.Value ?? "");
            var encoding = CodePagesEncodingProvider.Instance.GetEncoding(type?.Charset.Value?.Trim('"') ?? "")
                ?? type?.Encoding;
            var loading = context.RequestServices.GetRequiredService<OctavoOptions>().Loading;
            return format.Read(
                new MemoryStream(context.ReadBody()),
                loading with { Encoding = encoding, OnWarning = context.Warn });
        }
    }

    private static Format ReadableFormat(string name)
    {
        var format = Format.Named(name);
        if (format is { CanRead: true })
        {
            return format;
        }

        var types = string.Join(", ", Format.Readable.Select(each => each.MediaType).Distinct());
        throw new Refusal(
            StatusCodes.Status415UnsupportedMediaType,
            format == Format.Pdf
                ? "A PDF cannot be opened for editing. Use the Word file that it was made from, or save it as one."
                : $"Send one of {types}, or name the format in ?from=.");
    }

    private static bool CanMakeTemporaryFile()
    {
        try
        {
            var folder = Environment.GetEnvironmentVariable("ASPNETCORE_TEMP") ?? Path.GetTempPath();
            File.Create(Path.Join(folder, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
