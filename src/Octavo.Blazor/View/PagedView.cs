using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.JSInterop;
using Octavo.Blazor.Drawing;
using Octavo.Blazor.Fonts;
using Octavo.Blazor.Surface;
using Octavo.Layout;

namespace Octavo.Blazor.View;

/// <summary>
/// The scrolling pages of an editor. It draws what is visible at once, and lays out the rest and fetches fonts and
/// pictures between keystrokes.
/// </summary>
internal sealed class PagedView : IComponent, IHandleAfterRender, IAsyncDisposable
{
    private static readonly TimeSpan FontRetryDelay = TimeSpan.FromSeconds(10);

    private RenderHandle _handle;
    private ElementReference _scroller;
    private PageFonts _fonts = null!;
    private List<Page> _drawn = [];
    private bool _wasComplete;
    private bool _isWorking;
    private bool _isDisposed;

    /// <summary>The same for the life of the component.</summary>
    [Parameter]
    public EditorView View { get; set; } = null!;

    [Inject]
    private IJSRuntime JavaScript { get; set; } = null!;

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    private EditingSurface Surface => View.Surface;

    private bool IsWaiting => Surface.Pages.Fonts!.HasPending || Surface.Pages.Images.HasPending;

    private bool IsSettled => View.Bridge.IsAttached && _wasComplete && !IsWaiting && _fonts.CanDraw(_drawn);

    public static RenderFragment Of(EditorView view) => builder =>
    {
        builder.OpenComponent<PagedView>(0);
        builder.SetKey(view);
        builder.AddComponentParameter(1, nameof(View), view);
        builder.CloseComponent();
    };

    public void Attach(RenderHandle renderHandle) => _handle = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        if (View is null)
        {
            View = parameters.GetValueOrDefault<EditorView>(nameof(View))!;
            _fonts = new PageFonts(JavaScript, Services);
            Surface.Pages.Fonts ??= _fonts.Registered;
            Surface.IsReady = Surface.Pages.Fonts is not null;
            Surface.Post = Post;
            Surface.Invalidated += Redraw;
            Redraw();
        }

        return Task.CompletedTask;
    }

    public async Task OnAfterRenderAsync()
    {
        if (_isWorking || _isDisposed || IsSettled)
        {
            return;
        }

        _isWorking = true;
        try
        {
            await (!Surface.IsReady ? StartAsync()
                : !View.Bridge.IsAttached ? View.Bridge.AttachAsync(JavaScript, _scroller)
                : ContinueAsync());
        }
        catch (JSDisconnectedException)
        {
            return;
        }
        catch (OperationCanceledException) when (OperatingSystem.IsBrowser() || _isDisposed)
        {
            // The next drawing tries again.
            return;
        }
        catch (OperationCanceledException)
        {
            // A call was lost with the connection. The drawing below tries again once it has reached the browser.
        }
        finally
        {
            _isWorking = false;
        }

        Surface.Touch();
    }

    public async ValueTask DisposeAsync()
    {
        _isDisposed = true;
        Surface.Invalidated -= Redraw;
        await View.Bridge.DetachAsync();
    }

    private void Post(Action work)
    {
        if (_handle.Dispatcher.CheckAccess())
        {
            work();
        }
        else
        {
            _ = _handle.Dispatcher.InvokeAsync(work);
        }
    }

    private void Redraw() => Post(() => _handle.Render(Draw));

    private void Draw(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", Surface.IsPageless ? "octavo-scroller octavo-pageless" : "octavo-scroller");
        if (Surface.IsReady)
        {
            // These may lay out further pages, which changes the stack's height.
            _ = Surface.CaretBox;
            _drawn = Surface.VisiblePages();
            _wasComplete = Surface.Layout.IsComplete && Surface.Printed.IsComplete;
            builder.AddAttribute(2, "data-pages", Surface.Printed.PageCount);
            builder.AddAttribute(3, "data-settled", IsSettled);
        }

        builder.AddElementReferenceCapture(4, element => _scroller = element);
        builder.AddContent(5, Surface.IsReady ? StackView.Of(Surface, _drawn, View.Bridge.Input) : null);
        builder.AddContent(6, StackView.Spoken(Surface));
        builder.CloseElement();
    }

    private async Task StartAsync()
    {
        if (!await TryFontsAsync(async () => (Surface.Pages.Fonts = await _fonts.LoadAsync()) is not null))
        {
            await Task.Delay(FontRetryDelay);
            return;
        }

        // The first pages are shown only in their own fonts, so that nothing jumps.
        do
        {
            Surface.VisiblePages();
        }
        while (await TryFontsAsync(Surface.Pages.Fonts!.LoadPendingAsync));

        Surface.IsReady = true;
    }

    private async Task ContinueAsync()
    {
        if (!_fonts.CanDraw(_drawn))
        {
            await TryFontsAsync(() => _fonts.SendAsync(_drawn));
        }

        await TimeSlices.RunAsync(() => !_isDisposed && !IsWaiting && _fonts.CanDraw(_drawn) && Step());
        await Surface.Pages.LoadImagesAsync(Surface.Options);
        if (Surface.Pages.Fonts is { HasPending: true } fonts && !await TryFontsAsync(fonts.LoadPendingAsync))
        {
            await Task.Delay(FontRetryDelay);
        }
    }

    // The pageless view still counts the printed pages.
    private bool Step() => Surface.Printed.Step() || Surface.Layout.Step();

    private async Task<bool> TryFontsAsync(Func<Task<bool>> load)
    {
        try
        {
            return await load();
        }
        catch (Exception error) when (BrowserBridge.IsBrowserError(error))
        {
            Surface.Report(Surface.Options.Strings.FontFailed, error.Message);
            return false;
        }
    }
}
