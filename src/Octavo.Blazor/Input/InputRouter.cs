using System.Text.Json;
using Octavo.Behaviors;
using Octavo.Blazor.Surface;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Turns the events of Bridge/channel.ts into changes of the editor and the window.</summary>
internal sealed class InputRouter(EditingSurface surface)
{
    private const string Scroll = "scroll";

    private readonly PointerSelection _pointer = new(surface);
    private IDrag? _drag;

    public KeyRouter Keys { get; } = new(surface);

    /// <summary>
    /// How many events but scrolling have been handled. The bridge trusts what is drawn only when none is on its way.
    /// </summary>
    public int Seen { get; private set; }

    /// <param name="batch">An array of events as JSON, or one character that was typed.</param>
    public void Receive(string batch)
    {
        if (batch.Length == 1)
        {
            Seen++;
            surface.Batch(() => Type(before: 0, after: 0, batch, composing: 0));
            return;
        }

        using var json = JsonDocument.Parse(batch);
        var events = json.RootElement;
        if (events.GetArrayLength() == 1 && KindOf(events[0]) == Scroll)
        {
            surface.MoveWindow(() => Handle(events[0]));
            return;
        }

        // Counted first, since the bridge would wait for ever for those after one that throws.
        foreach (var each in events.EnumerateArray())
        {
            Seen += KindOf(each) == Scroll ? 0 : 1;
        }

        surface.Batch(() =>
        {
            foreach (var each in events.EnumerateArray())
            {
                Handle(each);
            }
        });
    }

    private static string KindOf(JsonElement each) => JsonStrings.Read(each.GetProperty("kind"));

    private void Handle(JsonElement each)
    {
        string Text(string name) => JsonStrings.Read(each.GetProperty(name));
        double Number(string name) => each.GetProperty(name).GetDouble();
        int Whole(string name) => each.GetProperty(name).GetInt32();
        bool Flag(string name) => each.GetProperty(name).GetBoolean();

        switch (KindOf(each))
        {
            case "key":
                surface.IsTouched = false;
                Keys.Press(Text("text"));
                break;
            case "text":
                Type(Whole("before"), Whole("after"), Text("text"), Whole("composing"));
                break;
            case "select":
                ProxyContext.Shift(surface, Whole("start"), Whole("end"));
                break;
            case "composed":
                EndComposition();
                break;
            case "press":
                surface.IsTouched = Flag("touch");
                _drag = _pointer.Press(Number("x"), Number("y"), Whole("clicks"), Flag("extend"));
                break;
            case "grab":
                _drag = Grips.Grab(surface, Text("text"), Number("x"), Number("y"));
                break;
            case "tap":
                _pointer.AskForMenuAtCaret();
                break;
            case "drag":
                _drag?.MoveTo(Number("x"), Number("y"));
                break;
            case "release":
                Release(Flag("cancel"));
                break;
            case "click":
                _pointer.Click(Number("x"), Number("y"), Whole("clicks"), Flag("ctrl"));
                break;
            case "hold":
                _pointer.Hold(Number("x"), Number("y"));
                break;
            case "menu":
                _pointer.AskForMenu(Number("x"), Number("y"));
                break;
            case Scroll:
                surface.Window.Shown = (Number("y"), Number("height"));
                surface.Window.Origin = (Number("left"), Number("top"));
                surface.ChangeView(() =>
                {
                    surface.Window.Width = Number("width");
                    surface.Window.ScreenWidth = Number("screen");
                });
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
        if (isCancelled)
        {
            drag?.Cancel();
        }
        else
        {
            drag?.Finish();
        }
    }

    private void EndComposition()
    {
        var length = surface.ComposingLength;
        surface.ComposingLength = 0;
        surface.Editor.Find<SmartPunctuation>()?.ConvertComposed(length);
    }

    private void Type(int before, int after, string text, int composing)
    {
        if (surface.Editor.IsEditable)
        {
            ObjectKeys.PrepareForTyping(surface);
            List<string> tags = composing > 0 ? [UpdateTags.Composing] : [];
            if (surface.ComposingLength > 0)
            {
                tags.Add(UpdateTags.Recomposing);
            }

            surface.Editor.Update(_ => ProxyContext.Replace(surface, before, after, text), [.. tags]);
            (surface.ComposingLength, surface.IsTouched) = (composing, false);
            surface.RevealCaret();
        }
    }
}
