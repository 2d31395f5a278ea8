using Microsoft.Extensions.DependencyInjection.Extensions;
using Octavo.Server.Api;
using Octavo.Server.Jobs;
using Octavo.Server.Library;
using Octavo.Server.Storage;
using Octavo.Server.Upkeep;

namespace Octavo.Server;

/// <summary>Adds the document service to an application, under that application's own authentication.</summary>
public static class OctavoService
{
    /// <summary>Adds storage, job workers and a health check. The database is migrated when the host starts.</summary>
    public static IServiceCollection AddOctavo(
        this IServiceCollection services,
        Action<OctavoOptions>? configure = null)
    {
        var options = new OctavoOptions();
        configure?.Invoke(options);
        services.TryAddSingleton(TimeProvider.System);
        services.AddHealthChecks().AddCheck<StorageHealth>("octavo");
        return services
            .AddMetrics()
            .AddDbContext<Store>(builder => Store.Configure(builder, options))
            .AddSingleton(options)
            .AddSingleton<Telemetry>()
            .AddSingleton<RequestFilter>()
            .AddSingleton<StorageHealth>()
            .AddSingleton<Lanes>()
            .AddSingleton<JobSignal>()
            .AddSingleton<JobQueues>()
            .AddScoped<Access>()
            .AddScoped<Versions>()
            .AddScoped<Admission>()
            .AddScoped<Pictures>()
            .AddScoped<UploadedImages>()
            .AddScoped<Exports>()
            .AddScoped<FullTextIndex>()
            .AddScoped<VersionThinner>()
            .AddScoped<Search>()
            .AddScoped<JobRunner>()
            .AddHostedService<Preparation>()
            .AddHostedService<Dispatcher>()
            .AddHostedService<Housekeeping>();
    }

    /// <summary>Maps the HTTP API. The group takes further conventions, such as an authorization policy.</summary>
    public static RouteGroupBuilder MapOctavo(this IEndpointRouteBuilder routes, string prefix = "/api")
    {
        var api = routes.MapGroup(prefix).WithTags("Octavo");
        ((IEndpointConventionBuilder)api).Finally(RequestFilter.Apply);
        var document = api.MapGroup("documents/{id:guid}").ProducesProblem(StatusCodes.Status404NotFound);
        DocumentRoutes.Map(api);
        VersionRoutes.Map(document);
        FileRoutes.Map(api, document);
        ShareRoutes.Map(document);
        JobRoutes.Map(api);
        return api;
    }
}
