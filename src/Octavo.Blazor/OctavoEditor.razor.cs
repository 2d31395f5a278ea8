using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.JSInterop;
using Octavo.Behaviors;
using Octavo.Blazor.Chrome;
using Octavo.Blazor.Files;
using Octavo.Blazor.View;
using Octavo.Input;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>A rich-text editor with true pages: <c>&lt;OctavoEditor @bind-Document="document" /&gt;</c>.</summary>
public sealed partial class OctavoEditor : IToolbarHost
{
    private readonly History _history = new();
    private readonly DocumentBinding _binding;
    private string? _notice;
    private string? _openedName;
    private bool _isDownloading;

    public OctavoEditor()
    {
        Editor = new Editor(new RichText(), _history);
        View = new EditorView(Editor) { Options = new() { OnProblem = Notify } };
        _binding = new DocumentBinding(Editor, document => InvokeAsync(() => AnnounceAsync(document)));
    }

    /// <summary>The document to edit. Giving another one opens it, and starts a new history.</summary>
    [Parameter]
    public Document? Document { get; set; }

    /// <summary>Raised after every edit.</summary>
    [Parameter]
    public EventCallback<Document> DocumentChanged { get; set; }

    /// <summary>What can be opened and downloaded. By default, Lexical JSON.</summary>
    [Parameter]
    public IReadOnlyList<FileFormat> Formats { get; set; } = [FileFormat.Json];

    /// <summary>What downloads are named after, until the writer opens a file.</summary>
    [Parameter]
    public string? FileName { get; set; }

    [Parameter]
    public bool AutoFocus { get; set; }

    [Parameter]
    public string? Class { get; set; }

    /// <summary>Further attributes of the outermost element, such as <c>style</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    /// <summary>The engine, for commands and listeners of your own.</summary>
    public Editor Editor { get; }

    public EditorView View { get; }

    public Task FocusAsync() => View.FocusAsync();

    Task IToolbarHost.RunAsync(Action<Editor> command) => View.RunAsync(command);

    async Task IToolbarHost.OpenAsync(IBrowserFile file)
    {
        try
        {
            var warnings = new List<string>();
            var options = new LoadOptions { Schema = Editor.Schema, OnWarning = warnings.Add };
            Editor.Open(await FileTransfer.OpenAsync(file, Formats, options));
            _openedName = file.Name;
            Notify(warnings.Count > 0 ? $"{file.Name}: {string.Join("; ", warnings)}" : null);
            await FocusAsync();
        }
        catch (Exception error) when (error is DocumentFormatException or IOException or JSException)
        {
            Notify($"{file.Name}: {error.Message}");
        }
    }

    async Task IToolbarHost.DownloadAsync(FileFormat format)
    {
        if (View.Fonts is not { } fonts)
        {
            return;
        }

        _isDownloading = true;
        StateHasChanged();
        try
        {
            using var content = new DownloadBuffer();
            await format.Write!(new Export(Editor.Document, fonts), content);
            var name = Path.ChangeExtension(_openedName ?? FileName ?? "Document", format.Extension);
            await View.Bridge.DownloadAsync(name, format.MediaType, content);
        }
        catch (Exception error) when (error is LayoutException || BrowserBridge.IsBrowserError(error))
        {
            _notice = $"The {format.Name} could not be made: {error.Message}";
        }
        finally
        {
            _isDownloading = false;
            StateHasChanged();
        }
    }

    protected override void OnInitialized()
    {
        View.Changed += StateHasChanged;
        _ = AutoFocus ? FocusAsync() : null;
        Editor.OnError = error =>
            Notify($"That change could not be made, and the document is as it was: {error.Message}");
    }

    protected override void OnParametersSet() => _binding.Receive(Document);

    private async Task AnnounceAsync(Document document)
    {
        try
        {
            await DocumentChanged.InvokeAsync(document);
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }

    private void Notify(string? notice)
    {
        _notice = notice;
        _ = InvokeAsync(StateHasChanged);
    }

    private void DrawToolbar(RenderTreeBuilder builder)
    {
        var format = (Editor.Selection as RangeSelection)?.Format ?? TextFormat.None;
        var state = new ToolbarState(this, Formats, format, _history.CanUndo, _history.CanRedo, _isDownloading);
        builder.OpenComponent<Toolbar>(0);
        builder.AddComponentParameter(1, nameof(Toolbar.Value), state);
        builder.CloseComponent();
    }
}
