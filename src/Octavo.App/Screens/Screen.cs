using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Octavo.App.Saving;
using Octavo.App.Service;
using Octavo.Blazor;

namespace Octavo.App.Screens;

/// <summary>What every screen of the application works with.</summary>
public abstract class Screen : ComponentBase, IDisposable
{
    private static readonly TimeSpan FirstRetryDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestRetryDelay = TimeSpan.FromSeconds(5);

    private readonly HashSet<object> _busy = [];
    private Message? _offer;

    [Inject]
    internal ServiceClient Service { get; set; } = null!;

    [Inject]
    internal Session Session { get; set; } = null!;

    [Inject]
    internal UnsavedWork Unsaved { get; set; } = null!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = null!;

    internal UiStrings Strings => Session.Strings;

    /// <summary>Why the screen has nothing to show, or nothing new.</summary>
    internal string? LoadProblem { get; private set; }

    internal bool IsGone { get; private set; }

    public void Dispose()
    {
        IsGone = true;
        WithdrawOffer();
        OnGone();
        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// Loads what the address names, for as long as it takes and the screen is shown. If there is no such thing, says
    /// so over the list of documents.
    /// </summary>
    internal async Task LoadAsync(Func<Task> load)
    {
        try
        {
            await PatientlyAsync(load);
        }
        catch (ServiceException error) when (error.Status == HttpStatus.NotFound && !IsGone)
        {
            Navigation.NavigateTo("documents", replace: true);
            Session.Tell(new(Strings[error.Message]));
        }
        catch (ServiceException error)
        {
            LoadProblem = Strings[error.Message];
        }
    }

    /// <summary>Repeats requests whose failure may pass, until they succeed or the screen has gone.</summary>
    internal async Task PatientlyAsync(Func<Task> requests)
    {
        var delay = FirstRetryDelay;
        while (!IsGone)
        {
            try
            {
                await requests();
                LoadProblem = null;
                return;
            }
            catch (ServiceException error) when (error.IsPassing)
            {
                LoadProblem = Strings.Format("{0} Trying again…", Strings[error.Message]);
                StateHasChanged();
            }

            await Task.Delay(delay);
            delay = delay * 2 < LongestRetryDelay ? delay * 2 : LongestRetryDelay;
        }
    }

    /// <summary>
    /// Does what a button is for, once. The second click of a double click does nothing, even if another button has
    /// moved under the pointer, and nor does a press while the last on the same subject is still at work.
    /// </summary>
    internal Task OnceAsync(MouseEventArgs click, object subject, Func<Task> requests) =>
        click.Detail > 1 ? Task.CompletedTask : OnceAsync(subject, requests);

    internal async Task OnceAsync(object subject, Func<Task> requests)
    {
        if (!_busy.Add(subject))
        {
            return;
        }

        try
        {
            await Session.TryAsync(requests);
        }
        finally
        {
            _busy.Remove(subject);
        }
    }

    /// <summary>Goes to what a request has made, unless the user has gone elsewhere meanwhile.</summary>
    internal void GoOnTo(string address)
    {
        if (!IsGone)
        {
            Navigation.NavigateTo(address);
        }
    }

    /// <summary>Says what was done, with a button that takes it back.</summary>
    internal void OfferUndo(string text, Func<Task> undo) => Offer(new(text, Strings["Undo"], Act: undo));

    /// <summary>Shows a message that holds only until the next such message or screen.</summary>
    internal void Offer(Message message)
    {
        WithdrawOffer();
        _offer = message;
        Session.Tell(message);
    }

    internal void WithdrawOffer()
    {
        if (_offer is not null)
        {
            Session.Dismiss(_offer);
        }
    }

    /// <summary>A time of the server's, which is UTC, in the browser's zone.</summary>
    internal string When(DateTime time) =>
        DateTime.SpecifyKind(time, DateTimeKind.Utc).ToLocalTime()
            .ToString(Strings["d MMM yyyy, HH:mm"], CultureInfo.InvariantCulture);

    protected virtual void OnGone()
    {
    }
}
