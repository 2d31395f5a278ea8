using System.ClientModel;
using System.Data.Common;
using Microsoft.Extensions.AI;
using Octavo.Cli.Reporting;
using Octavo.Fonts;
using Octavo.Layout;
using Octavo.Server;
using OpenAI;

namespace Octavo.Cli.Serve;

/// <summary>What the commands that use the service's database share.</summary>
/// <param name="Folder">For SQLite; null is the user's data folder.</param>
/// <param name="Postgres">A connection string, instead of that.</param>
internal sealed record ServiceSettings(string? Folder, string? Postgres)
{
    public int? Workers { get; init; }

    /// <summary>An OpenAI-compatible address.</summary>
    public Uri? ModelAddress { get; init; }

    public string? ModelName { get; init; }

    public FontLibrary Fonts { get; init; } = BundledFonts.Library;

    public void AddTo(IHostApplicationBuilder builder, Action<OctavoOptions>? configure = null)
    {
        builder.Logging.ClearProviders()
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.None)
            .AddFilter("Microsoft.EntityFrameworkCore", LogLevel.None)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        builder.Services.AddOctavo(options =>
        {
            options.DataDirectory = Folder ?? options.DataDirectory;
            options.Postgres = Postgres;
            options.Workers = Workers ?? options.Workers;
            options.Printing = options.Printing with { Fonts = Fonts };
            options.OnJobNotice = notice =>
                Task.Run(() => Report.Warning($"job {notice.Id}", notice.Error ?? "it is taking long"));
            builder.Configuration.GetSection("Octavo").Bind(options);
            configure?.Invoke(options);
        });
        if (ModelAddress is not null)
        {
            // Servers on one's own machine want no key, but the client does.
            var key = new ApiKeyCredential(
                Environment.GetEnvironmentVariable("OCTAVO_MODEL_KEY") is { Length: > 0 } given ? given : "none");
            builder.Services.AddSingleton(
                new OpenAIClient(key, new() { Endpoint = ModelAddress })
                    .GetChatClient(ModelName ?? "default")
                    .AsIChatClient());
        }
    }

    /// <summary>Runs what opens the database, and blames a failure on that.</summary>
    public T Opening<T>(Func<T> open)
    {
        try
        {
            return open();
        }
        catch (Exception error) when (error is DbException or IOException or UnauthorizedAccessException
            or ArgumentException or InvalidOperationException)
        {
            var name = Postgres is null ? Folder ?? new OctavoOptions().DataDirectory : "--database";
            throw ToolException.BadInput(name, $"the database cannot be opened: {error.Message}");
        }
    }
}
