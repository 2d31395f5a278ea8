using System.Net;
using Microsoft.AspNetCore.HostFiltering;

namespace Octavo.Cli.Serve;

/// <summary>The web site that shows one document in the editor.</summary>
internal static class EditorSite
{
    public static WebApplication Build(Uri address, Document document, string fileName)
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(EditorSite).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls(address.GetLeftPart(UriPartial.Authority));

        // A build leaves the application's files where their projects made them; a published tool has its own copy.
        builder.WebHost.UseStaticWebAssets();

        // Without this, any web page could read the document by pointing a name of its own at this machine.
        if (address.IsLoopback)
        {
            builder.Services.Configure<HostFilteringOptions>(
                options => options.AllowedHosts = ["localhost", $"{IPAddress.Loopback}", "[::1]", address.Host]);
        }

        var site = builder.Build();
        site.UseDefaultFiles();
        site.UseStaticFiles(new StaticFileOptions
        {
            ServeUnknownFileTypes = true,
            OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache",
        });
        site.MapGet("/document", () => Results.File(Stored(document), "application/json", fileName));
        return site;
    }

    private static byte[] Stored(Document document)
    {
        using var stream = new MemoryStream();
        document.Save(stream);
        return stream.ToArray();
    }
}
