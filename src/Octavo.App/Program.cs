using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Microsoft.JSInterop;
using Octavo.App;
using Octavo.App.Saving;
using Octavo.App.Screens;
using Octavo.App.Service;
using Octavo.Blazor.Fonts;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<Shell>("#app");
builder.Services
    .AddSingleton(services => (IJSInProcessRuntime)services.GetRequiredService<IJSRuntime>())
    .AddSingleton(new FurtherFonts("api/fonts.json"))
    .AddSingleton<Connection>()
    .AddSingleton<ServiceClient>()
    .AddSingleton<Jobs>()
    .AddSingleton<Cultures>()
    .AddSingleton<Session>()
    .AddSingleton<Preferences>()
    .AddSingleton<AppFormats>()
    .AddSingleton<Drafts>()
    .AddSingleton<Recovery>()
    .AddSingleton<UnsavedWork>();
var host = builder.Build();
Octavo.Images.LateDecoders.Fetch = () => host.Services.GetRequiredService<AppFormats>().TryLoadDecodersAsync();
Octavo.Layout.Loading.LateMaths.Fetch = () => host.Services.GetRequiredService<AppFormats>().LoadMathsAsync();
await host.RunAsync();
