using System.Text.Json;
using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Input;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Turns the events of Bridge/channel.ts into changes of the editor and the window.</summary>
internal sealed class InputRouter(EditingSurface surface)
{
    private readonly PointerSelection _pointer = new(surface);
    private readonly List<IDisposable> _bindings = new CaretKeys(surface).Bind();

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

    /// <summary>The selection as plain text, a line for each block.</summary>
    public string Copy() =>
        surface.Editor.Selection is { } selection ? TextLines.Of(surface.Editor.Document.Copy(selection).Root) : "";

    public void Paste(string text)
    {
        surface.Editor.Update(tx => tx.Dispatch(Commands.Paste, Document.FromText(text)), UpdateTags.Paste);
        surface.RevealCaret();
    }

    private void Handle(JsonElement each)
    {
        string Text(string name) => JsonStrings.Read(each.GetProperty(name));
        double Number(string name) => each.GetProperty(name).GetDouble();

        switch (Text("kind"))
        {
            case "key":
                Press(Text("text"));
                break;
            case "text":
                Type((int)Number("before"), (int)Number("after"), Text("text"), (int)Number("composing"));
                break;
            case "composed":
                surface.ComposingLength = 0;
                break;
            case "press":
                _pointer.Press(
                    Number("x"), Number("y"), (int)Number("clicks"), each.GetProperty("extend").GetBoolean());
                break;
            case "drag":
                _pointer.Drag(Number("x"), Number("y"));
                break;
            case "scroll":
                surface.Window.Shown = (Number("y"), Number("height"));
                break;
            case "cut":
                surface.Editor.Dispatch(Commands.RemoveSelection);
                break;
        }
    }

    private void Press(string chord)
    {
        if (surface.Editor.Press(chord) && chord != "CTRL+A")
        {
            surface.RevealCaret();
        }
    }

    private void Type(int before, int after, string text, int composing)
    {
        if (surface.Editor.IsEditable)
        {
            ProxyContext.Replace(surface, before, after, text);
            surface.ComposingLength = composing;
            surface.RevealCaret();
        }
    }
}
