using System.IO.Compression;
using System.Text;

namespace Octavo.Cli.Serve;

/// <summary>The document that the first page shows. It is part of the first download, so it is compressed.</summary>
internal static class StartRoute
{
    // Brotli's best takes more than a second for a megabyte.
    private const int MostBytesAtBest = 100_000;

    public static void Map(RouteGroupBuilder api, Document start, string fileName)
    {
        var compressed = new Lazy<byte[]>(() => Compress(JsonOf(start)));
        IResult Send(HttpContext context)
        {
            var headers = context.Response.Headers;
            headers.Vary = "Accept-Encoding";
            if (!SiteFiles.AcceptsBrotli(context.Request))
            {
                return Results.File(JsonOf(start), "application/json", fileName);
            }

            headers.ContentEncoding = "br";
            return Results.File(compressed.Value, "application/json", fileName);
        }

        api.MapGet("start", Send).ExcludeFromDescription();
    }

    private static byte[] JsonOf(Document document) => Encoding.UTF8.GetBytes(document.ToJson());

    private static byte[] Compress(byte[] json)
    {
        var level = json.Length <= MostBytesAtBest ? CompressionLevel.SmallestSize : CompressionLevel.Optimal;
        using var output = new MemoryStream();
        using (var brotli = new BrotliStream(output, level))
        {
            brotli.Write(json);
        }

        return output.ToArray();
    }
}
