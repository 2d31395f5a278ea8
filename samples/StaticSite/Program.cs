using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using StaticSite;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<Site>("#app");
await builder.Build().RunAsync();
