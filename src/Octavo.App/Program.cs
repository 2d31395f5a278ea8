using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Octavo.App;
using Octavo.App.Saving;
using Octavo.App.Screens;
using Octavo.App.Service;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<Shell>("#app");
builder.Services
    .AddSingleton<Connection>()
    .AddSingleton<ServiceClient>()
    .AddSingleton<Session>()
    .AddSingleton<AppFormats>()
    .AddSingleton<Drafts>()
    .AddSingleton<UnsavedWork>();
await builder.Build().RunAsync();
