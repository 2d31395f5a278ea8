using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Octavo.App;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<Workbench>("#app");
builder.Services.AddScoped(_ => new HttpClient { BaseAddress = new Uri(builder.HostEnvironment.BaseAddress) });
await builder.Build().RunAsync();
