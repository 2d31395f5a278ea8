using System.Text;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using Octavo.Blazor.Drawing;
using Octavo.Blazor.Fonts;
using Octavo.Blazor.Localization;
using Octavo.Blazor.Reading;
using Octavo.Blazor.Surface;
using Octavo.Blazor.View;
using Octavo.Layout;

namespace Octavo.Blazor;

/// <summary>Shows a document or a text on pages as large as its container, like an e-book.</summary>
public sealed partial class OctavoReader : IAsyncDisposable
{
    private readonly StringsChoice _strings = new();
    private ElementReference _root;
    private ReaderBridge? _bridge;
    private PageFonts _faces = null!;
    private FontLibrary? _fonts;
    private (Document? Document, string? Text) _given;
    private Document _document = new();
    private (double Width, double Height) _size;
    private ReaderSettings? _settings;
    private string? _problem;
    private int _reportedPage = 1;
    private bool _isWorking;
    private bool _isDisposed;

    /// <summary>Turns the pages from your code. It is the same object for the component's life.</summary>
    public ReaderController Controller { get; } = new();

    [Inject]
    private IJSRuntime JavaScript { get; set; } = null!;

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    private UiStrings Words => _strings.Chosen;

    private string Position => Words.Format(
        Controller.IsComplete ? "Page {0} of {1}" : "Page {0} of about {1}",
        Controller.Pages.Count > 1 ? $"{Controller.PageNumber}–{Controller.LastPageNumber}" : Controller.PageNumber,
        Controller.PageCount);

    private int LastSpread => Controller.PageCount - ((Controller.PageCount - 1) % Controller.PagesPerView);

    // After a font has failed to arrive, the default face stands in for it.
    private bool NeedsFonts => _problem is null && (_fonts!.HasPending || !_faces.CanDraw(Controller.Pages));

    /// <inheritdoc/>
    public ValueTask DisposeAsync()
    {
        _isDisposed = true;
        return _bridge?.DisposeAsync() ?? default;
    }

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        _faces = new PageFonts(JavaScript, Services);
        Controller.Changed += StateHasChanged;
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        _strings.Choose(Strings, Localizer);
        if (!ReferenceEquals(_given.Document, Document) || _given.Text != Text)
        {
            (_given, _settings) = ((Document, Text), null);
            _document = Document ?? Document.LoadText(new MemoryStream(Encoding.UTF8.GetBytes(Text ?? "")));
            Controller.Clear();
        }

        Paginate();
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            _bridge = new ReaderBridge(Controller, Resize);
            await _bridge.AttachAsync(JavaScript, _root);
            await (AutoFocus ? _bridge.FocusAsync() : Task.CompletedTask);
            await TryFontsAsync(async () => _fonts = await _faces.LoadAsync());
            Paginate();
            StateHasChanged();
            return;
        }

        if (_reportedPage != Controller.PageNumber && Controller.Pages.Count > 0)
        {
            _reportedPage = Controller.PageNumber;
            await OnPageChanged.InvokeAsync(Controller);
        }

        if (!_isWorking && !_isDisposed && _fonts is not null && (Controller.HasWork || NeedsFonts))
        {
            _isWorking = true;
            await ContinueAsync(_fonts);
            _isWorking = false;
            StateHasChanged();
        }
    }

    private RenderFragment Draw(List<Page> pages) => builder =>
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-spread");
        builder.AddAttribute(2, "data-count", Controller.PagesPerView);
        builder.AddAttribute(3, "style", ShrinkingOf(pages[0]));
        foreach (var page in pages)
        {
            builder.OpenComponent<ReaderPage>(4);
            builder.AddComponentParameter(5, nameof(ReaderPage.Value), (page, Controller));
            builder.CloseComponent();
        }

        builder.CloseElement();
    };

    /// <summary>
    /// Late in a long book, the old pages stay for a while after a resize. They are scaled down to fit, so that no line
    /// is hidden and then skipped by a turn.
    /// </summary>
    private string? ShrinkingOf(Page page)
    {
        var (width, height) = (page.Width.Pixels * Controller.PagesPerView, page.Height.Pixels);
        var scale = Math.Min(_size.Width / width, _size.Height / height);
        return scale is > 0 and < 0.999
            ? FormattableString.Invariant($"{Css.Size(width, height)};left:50%;translate:-50%;scale:{scale:0.###}")
            : null;
    }

    private void Resize(double width, double height)
    {
        if (Math.Max(Math.Abs(width - _size.Width), Math.Abs(height - _size.Height)) > ResizeTolerance)
        {
            _size = (width, height);
            Paginate();
            StateHasChanged();
        }
    }

    private void Paginate()
    {
        var settings = new ReaderSettings(_size.Width, _size.Height, PagesPerView, Typography, DropCapLines);
        if (_fonts is null || !settings.HasRoom || settings == _settings)
        {
            return;
        }

        (_settings, _problem) = (settings, null);
        try
        {
            var options = settings.OptionsFor(_document) with { Images = Images };
            Controller.Start(new DocumentLayout(settings.Prepare(_document), _fonts, options), settings.PagesPerView);
        }
        catch (LayoutException error)
        {
            _problem = error.Message;
        }
    }

    private async Task ContinueAsync(FontLibrary fonts)
    {
        await TimeSlices.RunAsync(() => !_isDisposed && !NeedsFonts && Controller.Step());
        if (NeedsFonts && !_isDisposed)
        {
            await TryFontsAsync(() => fonts.HasPending ? fonts.LoadPendingAsync() : _faces.SendAsync(Controller.Pages));
        }

        // Another component may have brought a face that these pages had to do without.
        Controller.UseFonts(fonts.Version);
    }

    private async Task TryFontsAsync(Func<Task> load)
    {
        try
        {
            await load();
        }
        catch (Exception error) when (BrowserBridge.IsBrowserError(error))
        {
            _problem = Words.Format("A font could not be loaded: {0}", error.Message);
        }
    }
}
