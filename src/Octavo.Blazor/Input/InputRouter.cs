using System.Text.Json;
using Octavo.Blazor.Surface;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Turns the events of Bridge/channel.ts into changes of the editor and the window.</summary>
internal sealed class InputRouter(EditingSurface surface)
{
    private readonly PointerSelection _pointer = new(surface);
    private IDrag? _drag;

    public KeyRouter Keys { get; } = new(surface);

    /// <summary>
    /// How many events have been handled. The bridge trusts what is drawn only when none is on its way.
    /// </summary>
    public int Seen { get; private set; }

    public void Receive(string batch)
    {
        using var events = JsonDocument.Parse(batch);
        Seen += events.RootElement.GetArrayLength();
        surface.Batch(() =>
        {
            foreach (var each in events.RootElement.EnumerateArray())
            {
                Handle(each);
            }
        });
    }

    private void Handle(JsonElement each)
    {
        string Text(string name) => JsonStrings.Read(each.GetProperty(name));
        double Number(string name) => each.GetProperty(name).GetDouble();
        bool Flag(string name) => each.GetProperty(name).GetBoolean();

        switch (Text("kind"))
        {
            case "key":
                surface.IsTouched = false;
                Keys.Press(Text("text"));
                break;
            case "text":
                Type((int)Number("before"), (int)Number("after"), Text("text"), (int)Number("composing"));
                break;
            case "select":
                ProxyContext.Shift(surface, (int)Number("start"), (int)Number("end"));
                break;
            case "composed":
                surface.ComposingLength = 0;
                break;
            case "press":
                surface.IsTouched = Flag("touch");
                _drag = _pointer.Press(Number("x"), Number("y"), (int)Number("clicks"), Flag("extend"));
                break;
            case "grab":
                _drag = Grips.Grab(surface, Text("text"), Number("x"), Number("y"));
                break;
            case "drag":
                _drag?.MoveTo(Number("x"), Number("y"));
                break;
            case "release":
                Release(Flag("cancel"));
                break;
            case "click":
                _pointer.Click(Number("x"), Number("y"), (int)Number("clicks"), Flag("ctrl"));
                break;
            case "hold":
                _pointer.Hold(Number("x"), Number("y"));
                break;
            case "menu":
                _pointer.AskForMenu(Number("x"), Number("y"));
                break;
            case "scroll":
                surface.Window.Shown = (Number("y"), Number("height"));
                (surface.Window.Width, surface.Window.Origin) = (Number("width"), (Number("left"), Number("top")));
                break;
            case "problem":
                surface.Report(surface.Options.Strings.ClipboardFailed, Text("text"));
                break;
        }
    }

    private void Release(bool isCancelled)
    {
        var drag = _drag;
        (_drag, surface.Guide) = (null, null);
        if (!isCancelled)
        {
            drag?.Finish();
        }
    }

    private void Type(int before, int after, string text, int composing)
    {
        if (surface.Editor.IsEditable)
        {
            ProxyContext.Replace(surface, before, after, text);
            (surface.ComposingLength, surface.IsTouched) = (composing, false);
            surface.RevealCaret();
        }
    }
}
