using System.Collections.Concurrent;
using System.Security.Claims;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Octavo.Server.Storage;

namespace Octavo.Server.Tests.Support;

/// <summary>An application of a user's own, on SQLite. It believes a header about who makes a request.</summary>
public class Service : IAsyncLifetime, IChatClient
{
    private readonly ScratchFolder _data = new();

    public WebApplication Application { get; private set; } = null!;

    public ConcurrentQueue<JobNotice> Notices { get; } = [];

    /// <summary>What the language model does, by the text that it is given.</summary>
    public ConcurrentDictionary<string, Func<CancellationToken, Task<string>>> Model { get; } = [];

    /// <summary>Changes the settings that most tests share.</summary>
    internal Action<OctavoOptions>? Configure { get; init; }

    internal Action<IServiceCollection>? AddServices { get; init; }

    protected virtual string? Connection => null;

    /// <summary>Starts one for a single test.</summary>
    public static async Task<Service> StartAsync(Action<OctavoOptions> configure)
    {
        var service = new Service { Configure = configure };
        await service.InitializeAsync();
        return service;
    }

    public Client NewUser() => As($"user-{Guid.NewGuid():N}");

    public Client As(string user) => new(Application.Urls.Single(), ("User", user));

    /// <summary>Reaches past the API into the database.</summary>
    internal async Task<T> QueryAsync<T>(Func<Store, Task<T>> query)
    {
        await using var scope = Application.Services.CreateAsyncScope();
        return await query(scope.ServiceProvider.GetRequiredService<Store>());
    }

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.SetMinimumLevel(LogLevel.Error)
            .AddFilter("Octavo.Server.Jobs", LogLevel.None)
            .AddFilter("Microsoft.EntityFrameworkCore", LogLevel.None);
        builder.Services.AddSingleton<IChatClient>(this).AddOctavo(options =>
        {
            options.DataDirectory = _data.Path;
            options.Postgres = Connection;
            options.RetryDelay = TimeSpan.FromMilliseconds(10);
            options.SlowJob = TimeSpan.FromMilliseconds(1);
            options.MaxRequestBytes = 1_000_000;
            options.RequestsPerMinute = null;
            options.Loading = options.Loading with { MaxFileBytes = 950_000 };
            options.Printing = options.Printing with { Layout = new() { MaxPages = 200 } };
            options.OnJobNotice = notice => Task.Run(() => Notices.Enqueue(notice));
            Configure?.Invoke(options);
        });
        AddServices?.Invoke(builder.Services);
        Application = builder.Build();
        Application.Use((context, next) =>
        {
            var name = context.Request.Headers["User"].ToString();
            Claim[] claims = [new(ClaimTypes.NameIdentifier, name), new(ClaimTypes.Role, name)];
            context.User = new ClaimsPrincipal(new ClaimsIdentity(claims, name == "" ? null : "header"));
            return next(context);
        });
        Application.MapOctavo();
        await Application.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Application.StopAsync();
        await Application.DisposeAsync();
        Dispose();
        GC.SuppressFinalize(this);
    }

    public void Dispose()
    {
        Microsoft.Data.Sqlite.SqliteConnection.ClearAllPools();
        _data.Dispose();
        GC.SuppressFinalize(this);
    }

    public async Task<ChatResponse> GetResponseAsync(
        IEnumerable<ChatMessage> messages,
        ChatOptions? options = null,
        CancellationToken cancellationToken = default
    ) => new(new ChatMessage(ChatRole.Assistant, await Model[messages.Last().Text](cancellationToken)));

    public IAsyncEnumerable<ChatResponseUpdate> GetStreamingResponseAsync(
        IEnumerable<ChatMessage> messages,
        ChatOptions? options = null,
        CancellationToken cancellationToken = default) => throw new NotSupportedException();

    public object? GetService(Type serviceType, object? serviceKey = null) => null;
}

/// <summary>The same on PostgreSQL.</summary>
public sealed class PostgresService(Postgres postgres) : Service
{
    protected override string Connection => postgres.CreateDatabase();
}
