using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.Net.Http.Headers;
using Octavo.Fonts;
using Octavo.Layout;
using Octavo.Layout.Fonts;

namespace Octavo.Cli.Serve;

/// <summary>
/// Gives the editor the faces that the server has beyond the bundled ones, so that both break lines at the same words.
/// </summary>
internal static class FontRoutes
{
    public static void Map(RouteGroupBuilder api, FontLibrary fonts)
    {
        var added = fonts.Sources.Except(BundledFonts.Library.Sources).ToList();
        var list = new Content(() => Task.FromResult(ListOf(added)), "application/json");
        var files = new Dictionary<string, Content>();
        foreach (var source in added)
        {
            // Of two faces with one name the later is used, here as in the library.
            files[KeyOf(source)] = new(async () => (await source.Face.OpenAsync()).File!.WithFaceFirst(), "font/sfnt");
        }

        api.MapGet("fonts.json", list.SendAsync).ExcludeFromDescription();
        api.MapGet("font", async (string face, HttpResponse response) => files.TryGetValue(face, out var file)
            ? await file.SendAsync(response)
            : Results.Problem($"There is no font '{face}'.", statusCode: StatusCodes.Status404NotFound))
            .ExcludeFromDescription();
    }

    /// <summary>The families of <c>--fonts</c>, for the font menu.</summary>
    public static IEnumerable<string> OwnFamilies(FontLibrary fonts) => fonts.Sources
        .Where(source => !source.IsLastResort)
        .Select(source => source.Name.Family)
        .Except(BundledFonts.Library.Families);

    private static string KeyOf(FontSource source) =>
        $"{source.Name.Family} {source.Name.Weight}{(source.Name.Italic ? "i" : "")}";

    /// <summary>What <see cref="FontList"/> reads.</summary>
    private static byte[] ListOf(List<FontSource> sources) => JsonSerializer.SerializeToUtf8Bytes(
        sources.Select(source => new
        {
            family = source.Name.Family,
            weight = source.Name.Weight,
            italic = source.Name.Italic,
            file = $"font?face={Uri.EscapeDataString(KeyOf(source))}",
            ranges = RangesOf(source.FallbackFor),
            lastResort = source.IsLastResort,
            language = source.Language,
        }));

    // The ranges only say when a file is worth fetching, and the exact ones of a Chinese font run to thousands.
    private static string RangesOf(CharacterSet characters)
    {
        const int Block = 0x7F;
        var blocks = new CharacterSet([.. characters.Ranges.Select(each => (each.First & ~Block, each.Last | Block))]);
        return string.Join(' ', blocks.Ranges.Select(range => $"{range.First:X}-{range.Last:X}"));
    }

    /// <summary>A response that is read, tagged and compressed once, when it is first asked for.</summary>
    private sealed class Content(Func<Task<byte[]>> read, string mediaType)
    {
        private Packed? _packed;

        public async Task<IResult> SendAsync(HttpResponse response)
        {
            var (plain, brotli, hash) = _packed ??= Pack(await read());
            response.Headers.Vary = "Accept-Encoding";
            if (!SiteFiles.AcceptsBrotli(response.HttpContext.Request))
            {
                return Results.Bytes(plain, mediaType, entityTag: new EntityTagHeaderValue($"\"{hash}\""));
            }

            response.Headers.ContentEncoding = "br";
            return Results.Bytes(brotli, mediaType, entityTag: new EntityTagHeaderValue($"\"{hash}-br\""));
        }

        private static Packed Pack(byte[] bytes)
        {
            using var output = new MemoryStream();
            using (var brotli = new BrotliStream(output, CompressionLevel.Optimal))
            {
                brotli.Write(bytes);
            }

            return new(bytes, output.ToArray(), Convert.ToHexString(SHA256.HashData(bytes), 0, 8));
        }

        private sealed record Packed(byte[] Plain, byte[] Brotli, string Hash);
    }
}
