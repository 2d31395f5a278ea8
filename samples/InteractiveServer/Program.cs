using InteractiveServer;
using Octavo.Fonts;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddRazorComponents().AddInteractiveServerComponents();

// The one line that Octavo needs on a server. `--fonts FOLDER` adds fonts of your own.
builder.Services.AddSingleton(
    builder.Configuration["fonts"] is { } folder
        ? BundledFonts.Library.With(FontFiles.FromFolder(folder))
        : BundledFonts.Library);

var app = builder.Build();
app.UseAntiforgery();
app.UseStaticFiles();
app.MapRazorComponents<App>().AddInteractiveServerRenderMode();
await app.StartAsync();
Console.WriteLine($"Open {app.Urls.First()}");
await app.WaitForShutdownAsync();
