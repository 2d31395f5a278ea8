using Octavo.Blazor;

namespace Octavo.App.Service;

/// <summary>Something to tell the user, perhaps with a link or a button.</summary>
internal sealed record Message(string Text, string? Label = null, string? Address = null, Func<Task>? Act = null);

/// <summary>Who is here, in which language, and what they are being told.</summary>
internal sealed class Session
{
    private readonly List<Message> _messages = [];

    public event Action? Changed;

    /// <summary>Raised when the user comes back from another tab or program.</summary>
    public event Action? Returned;

    public Visitor? Visitor { get; set; }

    /// <summary>Whether the last request found nobody logged in, or somebody else than this tab's user.</summary>
    public bool IsLoggedOut
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Changed?.Invoke();
            }
        }
    }

    public UiStrings Strings { get; set; } = UiStrings.English;

    public IReadOnlyList<Message> Messages => _messages;

    public void NoteReturn() => Returned?.Invoke();

    public void Tell(Message message)
    {
        _messages.Remove(message);
        _messages.Add(message);
        Changed?.Invoke();
    }

    public void Dismiss(Message message)
    {
        _messages.Remove(message);
        Changed?.Invoke();
    }

    /// <summary>Makes requests, and tells the user if one fails.</summary>
    public async Task TryAsync(Func<Task> requests)
    {
        try
        {
            await requests();
        }
        catch (ServiceException error)
        {
            Tell(new(Strings[error.Message]));
        }
    }
}
