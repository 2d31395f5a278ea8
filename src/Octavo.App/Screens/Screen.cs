using System.Globalization;
using Microsoft.AspNetCore.Components;
using Octavo.App.Saving;
using Octavo.App.Service;
using Octavo.Blazor;

namespace Octavo.App.Screens;

/// <summary>What every screen of the application works with.</summary>
public abstract class Screen : ComponentBase
{
    [Inject]
    internal ServiceClient Service { get; set; } = null!;

    [Inject]
    internal Session Session { get; set; } = null!;

    [Inject]
    internal UnsavedWork Unsaved { get; set; } = null!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = null!;

    internal UiStrings Strings => Session.Strings;

    /// <summary>Loads what the address names. If there is no such thing, says so over the list of documents.</summary>
    internal Task LoadAsync(Func<Task> load) => Session.TryAsync(async () =>
    {
        var address = Navigation.Uri;
        try
        {
            await load();
        }
        catch (ServiceException error) when (error.Status == HttpStatus.NotFound && Navigation.Uri == address)
        {
            Navigation.NavigateTo("documents", replace: true);
            throw;
        }
    });

    /// <summary>A time of the server's, which is UTC, in the browser's zone.</summary>
    internal string When(DateTime time) =>
        DateTime.SpecifyKind(time, DateTimeKind.Utc).ToLocalTime()
            .ToString(Strings["d MMM yyyy, HH:mm"], CultureInfo.InvariantCulture);
}
