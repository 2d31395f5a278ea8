using Microsoft.JSInterop;
using Octavo.App.Service;

namespace Octavo.App.Saving;

/// <summary>Small things that this browser remembers for each user. Where it may not, they are forgotten.</summary>
internal sealed class Preferences(IJSInProcessRuntime javaScript, Session session)
{
    public string? this[string name]
    {
        get => TryCall("localStorage.getItem", KeyOf(name));
        set => TryCall(value is null ? "localStorage.removeItem" : "localStorage.setItem", KeyOf(name), value);
    }

    private string KeyOf(string name) => $"octavo {name} {session.Visitor!.User.Id}";

    private string? TryCall(string function, params object?[] arguments)
    {
        try
        {
            return javaScript.Invoke<string?>(function, arguments);
        }
        catch (JSException)
        {
            return null;
        }
    }
}
