using System.Text.Json;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Behaviors;
using Octavo.Blazor.Drawing;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Fonts;
using Octavo.Layout;
using Octavo.Traversal;

namespace Octavo.Blazor.Tests.Support;

/// <summary>An editor's view with no browser. It takes the events that the bridge would send.</summary>
internal sealed class Desk
{
    public const string Gif = "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

    public Desk(params Node[] blocks)
        : this(Doc(blocks))
    {
    }

    /// <param name="document">What is opened.</param>
    /// <param name="onUpdate">Hears of the editor's updates before the view does, as an extension would.</param>
    public Desk(Document document, Action<Desk>? onUpdate = null)
    {
        var editor = new Editor(new Lists(), new Links(), new Tables(), new History()) { Time = new StoppedClock() };
        editor.OnUpdate(_ => (View is null ? null : onUpdate)?.Invoke(this));
        View = new EditorView(editor.Open(document))
        {
            Options = new() { OnProblem = Problems.Add },
        };
        (Surface.Pages.Fonts, Surface.IsReady) = (BundledFonts.Library, true);
        Scroll(0);
    }

    public EditorView View { get; }

    public EditingSurface Surface => View.Surface;

    public Document Document => View.Editor.Document;

    public List<string> Problems { get; } = [];

    /// <summary>The text that has the caret, with its selection.</summary>
    public string Seen => Picture.Of(View.Active);

    public PixelRect Caret => Surface.BoxOf(Surface.Selected.Caret);

    /// <summary>Draws the pages, and checks that they show the text that is being edited.</summary>
    public void Draw()
    {
        using var builder = new RenderTreeBuilder();
        StackView.Of(Surface, Surface.VisiblePages(), View.Bridge.Input)(builder);
        Assert.Equal(View.Active.Document.TextContent, Surface.Text.Document.TextContent);
    }

    public void Send(params object[] events) => View.Bridge.Receive(JsonSerializer.Serialize(events));

    public void Scroll(double y, double width = 1200, double screen = 1280) =>
        Send(new { kind = "scroll", y, height = 800, width, screen, left = 10, top = 40 - y });

    public static object Key(string keys) => new { kind = "key", text = keys.ToUpperInvariant() };

    public static object Text(string text, int before = 0) =>
        new { kind = "text", text, before, after = 0, composing = 0 };

    public void Press(params string[] keys) => Send([.. keys.Select(Key)]);

    public void Type(string text) => Send([.. text.Select(letter => Text($"{letter}"))]);

    public void Click((double X, double Y) at, int clicks = 1) => Drag(at, at, clicks);

    public void Drag((double X, double Y) from, (double X, double Y) to, int clicks = 1) => Send(
        new { kind = "press", x = from.X, y = from.Y, clicks, extend = false, touch = false },
        new { kind = "drag", x = to.X, y = to.Y },
        new { kind = "release", cancel = false });

    /// <summary>Drags the first grip whose name starts so.</summary>
    public void Pull(string name, double right, double down = 0, bool cancel = false)
    {
        var grip = Grips.On(Surface, Surface.VisiblePages())
            .First(each => each.Name.StartsWith(name, StringComparison.Ordinal));
        var (x, y) = Middle(grip.Box);
        Send(
            new { kind = "grab", text = grip.Name, x, y },
            new { kind = "drag", x = x + right, y = y + down },
            new { kind = "release", cancel });
    }

    /// <summary>A spot just inside the first drawn line that starts with some text.</summary>
    public (double X, double Y) At(string text)
    {
        var (page, line) = Surface.VisiblePages().SelectMany(page => page.Lines.Select(line => (page, line)))
            .First(each => each.line.Line.Text.StartsWith(text, StringComparison.Ordinal));
        var box = Surface.Stack.ToStack(page.Number - 1, line.X, line.Top, line.Line.Width, line.Line.Height);
        return (box.X + 1, Middle(box).Y);
    }

    public NodeRef First<T>() => Document.RootRef.DepthFirst().First(visit => visit.Node.Node is T).Node;

    public PixelRect BoxOf<T>() => Surface.BoxesOf(Surface.Text, First<T>(), Surface.VisiblePages())[0];

    public string[] Lines(int page, PageRegion region) =>
    [
        .. Surface.Layout.GetPage(page - 1)!.Lines.Where(line => line.Region == region).Select(line => line.Line.Text),
    ];

    public static (double X, double Y) Middle(PixelRect box) => (box.X + (box.Width / 2), box.Y + (box.Height / 2));

    private sealed class StoppedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch;
    }
}
