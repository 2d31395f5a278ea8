using System.Net;
using System.Runtime.Versioning;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Octavo.Blazor;
using Octavo.Fonts;
using Octavo.Layout;
using Octavo.Server;

namespace Manual.Examples;

public class HostingExamples : Example
{
    [Fact]
    public async Task The_service_is_mapped_and_asks_who_is_calling()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();

        builder.Services.AddOctavo(options => options.DataDirectory = "data");
        var app = builder.Build();
        app.MapOctavo();

        await using (app)
        {
            await app.StartAsync();
            using var client = new HttpClient();
            using var answer = await client.GetAsync($"{app.Urls.Single()}/api/documents");
            await app.StopAsync();

            Assert.Equal(HttpStatusCode.Unauthorized, answer.StatusCode);
            Assert.NotEmpty(Directory.GetFiles("data"));
        }
    }

    [Fact]
    public void A_server_registers_its_own_fonts()
    {
        var builder = WebApplication.CreateSlimBuilder();

        builder.Services.AddSingleton(BundledFonts.Library.With(FontFiles.FromFolder("fonts"))); // on a server

        using var app = builder.Build();
        Assert.NotSame(BundledFonts.Library, app.Services.GetRequiredService<FontLibrary>());
    }

    /// <summary>Only compiled: it needs a browser's JavaScript, and the browser tests load fonts there.</summary>
    [SupportedOSPlatform("browser")]
    internal static async Task RegisterFontsInTheBrowserAsync(WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton(await BrowserFonts.LoadAsync("fonts/Brand-Regular.ttf")); // in WebAssembly

        builder.Services.AddSingleton(await BrowserFonts.LoadAsync(WebFonts.Cjk, WebFonts.Indic)); // in WebAssembly
    }
}
