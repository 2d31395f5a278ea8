using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.JSInterop;
using Octavo.Blazor.Drawing;
using Octavo.Blazor.Fonts;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Layout.Fonts;

namespace Octavo.Blazor.View;

internal readonly record struct PagedViewSetup(Editor Editor, bool AutoFocus, Action<string> OnProblem);

/// <summary>
/// The scrolling pages of an editor and the status line under them. It draws what is visible at once, and lays out
/// the rest and fetches fonts between keystrokes.
/// </summary>
internal sealed class PagedView : ValueView<PagedViewSetup>, IHandleAfterRender, IAsyncDisposable
{
    private static readonly TimeSpan FontRetryDelay = TimeSpan.FromSeconds(10);

    private EditingSurface? _surface;
    private InputRouter? _input;
    private BrowserBridge? _bridge;
    private IDisposable? _updates;
    private ElementReference _scroller;
    private bool _isAttached;
    private bool _isWorking;
    private bool _isDisposed;

    /// <summary>Null until the first font has arrived.</summary>
    public FontLibrary? Fonts => _surface?.Fonts;

    [Inject]
    private IJSRuntime JavaScript { get; set; } = null!;

    private bool IsSettled => _isAttached && _surface is { Layout.IsComplete: true, Fonts.HasPending: false };

    public Task FocusAsync() => _bridge?.FocusAsync() ?? Task.CompletedTask;

    public Task DownloadAsync(string fileName, string mediaType, MemoryStream content) =>
        _bridge?.DownloadAsync(fileName, mediaType, content) ?? Task.CompletedTask;

    public void RevealCaret()
    {
        _surface?.RevealCaret();
        Redraw();
    }

    public async Task OnAfterRenderAsync()
    {
        if (_isWorking || _isDisposed || IsSettled)
        {
            return;
        }

        _isWorking = true;
        await (_surface is null ? StartAsync() : _bridge is null ? AttachAsync() : ContinueLayoutAsync(_surface));
        _isWorking = false;
        Redraw();
    }

    public async ValueTask DisposeAsync()
    {
        _isDisposed = true;
        _updates?.Dispose();
        _input?.Dispose();
        await (_bridge?.DisposeAsync() ?? default);
    }

    protected override void Draw(RenderTreeBuilder builder)
    {
        if (_surface is null || _input is null)
        {
            return;
        }

        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-scroller");
        builder.AddElementReferenceCapture(2, element => _scroller = element);
        builder.AddContent(3, StackView.Of(_surface, _input.Seen, "Document"));
        builder.CloseElement();

        var (layout, page) = (_surface.Layout, (_surface.CaretBox?.PageIndex ?? 0) + 1);
        builder.OpenElement(4, "div");
        builder.AddAttribute(5, "class", "octavo-status");
        builder.AddAttribute(6, "aria-busy", IsSettled ? "false" : "true");
        builder.AddContent(7, $"Page {page} of {(layout.IsComplete ? "" : "about ")}{layout.PageCount}");
        builder.AddContent(8, _surface.SetupProblem is { } problem ? $" · Shown on A4. {problem}" : null);
        builder.CloseElement();
    }

    private async Task StartAsync()
    {
        if (!OperatingSystem.IsBrowser())
        {
            throw new PlatformNotSupportedException("OctavoEditor needs the WebAssembly render mode.");
        }

        var surface = new EditingSurface(Value.Editor, await BrowserFonts.LoadAsync());

        // The first pages are shown only in their own fonts, so that nothing jumps.
        do
        {
            surface.VisiblePages();
        }
        while (await LoadFontsAsync(surface.Fonts));

        (_surface, _input) = (surface, new InputRouter(surface));
        _updates = Value.Editor.OnUpdate(update =>
        {
            if (update.Tags.Contains(UpdateTags.Open))
            {
                surface.RevealCaret();
            }

            // A batch of events is drawn once, at its end.
            if (!_input.IsReceiving)
            {
                Redraw();
            }
        });
    }

    private async Task AttachAsync()
    {
        _bridge = new BrowserBridge(_input!, Redraw);
        await _bridge.AttachAsync(JavaScript, _scroller);
        _isAttached = true;
        if (Value.AutoFocus)
        {
            await FocusAsync();
        }
    }

    private async Task ContinueLayoutAsync(EditingSurface surface)
    {
        await TimeSlices.RunAsync(() => !_isDisposed && !surface.Fonts.HasPending && surface.Layout.Step());
        if (surface.Fonts.HasPending && !await LoadFontsAsync(surface.Fonts))
        {
            await Task.Delay(FontRetryDelay);
        }
    }

    private async Task<bool> LoadFontsAsync(FontLibrary fonts)
    {
        try
        {
            return await fonts.LoadPendingAsync();
        }
        catch (Exception error) when (BrowserBridge.IsBrowserError(error))
        {
            Value.OnProblem(
                $"A font could not be loaded, so lines may not break as they will in print: {error.Message}");
            return false;
        }
    }
}
