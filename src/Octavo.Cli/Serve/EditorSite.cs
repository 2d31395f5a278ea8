using Octavo.Assist;
using Octavo.Server;

namespace Octavo.Cli.Serve;

/// <summary>The web site: the application, the service's API, and the document that the first page shows.</summary>
internal sealed record EditorSite(ServiceSettings Service, Document Start, string FileName)
{
    private static readonly OctavoUser LocalUser = new("local", IsAdministrator: true);

    /// <summary>Whether users log in even on loopback, as behind a proxy.</summary>
    public bool HasAccounts { get; init; }

    public Proxies Proxies { get; init; } = Proxies.None;

    public SpellingProvider Spelling { get; init; } = new();

    public bool NeedsAccounts(Uri address) => HasAccounts || Proxies.AreNamed || !address.IsLoopback;

    public WebApplication Build(Uri address)
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(EditorSite).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.WebHost.UseUrls(address.GetLeftPart(UriPartial.Authority)).UseKestrelHttpsConfiguration();

        // A build leaves the application's files where their projects made them; a published tool has its own copy.
        builder.WebHost.UseStaticWebAssets();

        var hasAccounts = NeedsAccounts(address);
        Service.AddTo(builder, hasAccounts ? options => options.FindUser = Accounts.FindAsync : ServeLocalUser);
        builder.Services.AddOpenApi().AddProblemDetails();
        if (hasAccounts)
        {
            Accounts.AddLoggingIn(builder.Services, isAlwaysSecure: Proxies.PublicAddress?.Scheme == "https");
        }

        var site = builder.Build();
        site.UseExceptionHandler();
        Proxies.Use(site);
        site.Use(new BrowserRules(isLocal: !hasAccounts, Proxies.PublicAddress).ApplyAsync);
        site.UseStatusCodePages(empty => ExplainAsync(empty.HttpContext, site.Environment));
        SiteFiles.Use(site);
        site.UseRouting();
        if (hasAccounts)
        {
            Accounts.MapLoggingIn(site);
        }

        var api = site.MapOctavo();
        AssistRoutes.Map(api, Spelling);
        CultureRoutes.Map(api);
        FontRoutes.Map(api, Service.Fonts);
        StartRoute.Map(api, Start, FileName);
        api.MapGet("me", (HttpContext context, OctavoOptions options) => new
        {
            User = options.Identify(context),
            HasAccounts = hasAccounts,
            HasModel = Service.ModelAddress is not null,
            Fonts = FontRoutes.OwnFamilies(Service.Fonts),
        });
        site.MapHealthChecks("/health");
        site.MapOpenApi();
        site.MapFallbackToFile("/documents/{**path}", "index.html", SiteFiles.Options);
        return site;
    }

    private static void ServeLocalUser(OctavoOptions options)
    {
        options.Identify = _ => LocalUser;
        options.RequestsPerMinute = null;
    }

    // A browser gets the application, which says in the visitor's language that there is no such page.
    private static Task ExplainAsync(HttpContext context, IWebHostEnvironment host)
    {
        var request = context.Request;
        var response = context.Response;
        var isUnknown = response.StatusCode == StatusCodes.Status404NotFound;
        if (isUnknown && request.GetTypedHeaders().Accept.Any(type => type.MediaType == "text/html"))
        {
            response.ContentType = "text/html";
            return response.SendFileAsync(host.WebRootFileProvider.GetFileInfo("index.html"));
        }

        var detail = isUnknown ? $"There is nothing at {request.Path}." : null;
        return Results.Problem(detail, statusCode: response.StatusCode).ExecuteAsync(context);
    }
}
