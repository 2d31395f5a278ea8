using Microsoft.AspNetCore.StaticFiles;

namespace Octavo.Cli.Serve;

/// <summary>The application's files. An installed tool has most of them in Brotli too.</summary>
internal static class SiteFiles
{
    private const string Brotli = ".br";

    public static StaticFileOptions Options => new()
    {
        ServeUnknownFileTypes = true,
        ContentTypeProvider = new TypeOfContent(),
        OnPrepareResponse = file =>
        {
            var headers = file.Context.Response.Headers;
            (headers.CacheControl, headers.Vary) = ("no-cache", "Accept-Encoding");
            if (file.File.Name.EndsWith(Brotli, StringComparison.Ordinal))
            {
                headers.ContentEncoding = "br";
            }
        },
    };

    public static bool AcceptsBrotli(HttpRequest request) =>
        request.GetTypedHeaders().AcceptEncoding.Any(each => each.Value == "br" && each.Quality != 0);

    public static void Use(WebApplication site) => site
        .UseDefaultFiles()
        .Use((context, next) =>
        {
            var request = context.Request;
            if (Path.HasExtension(request.Path.Value)
                && AcceptsBrotli(request)
                && site.Environment.WebRootFileProvider.GetFileInfo(request.Path.Value + Brotli).Exists)
            {
                request.Path = new PathString(request.Path.Value + Brotli);
            }

            return next(context);
        })
        .UseStaticFiles(Options);

    private sealed class TypeOfContent : IContentTypeProvider
    {
        private readonly FileExtensionContentTypeProvider _types = new();

        public bool TryGetContentType(string subpath, out string contentType) => _types.TryGetContentType(
            subpath.EndsWith(Brotli, StringComparison.Ordinal) ? subpath[..^Brotli.Length] : subpath, out contentType!);
    }
}
