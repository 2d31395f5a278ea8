using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;
using Octavo.Blazor.Features;
using Octavo.Blazor.Localization;
using Octavo.Blazor.Proofing;
using Octavo.Blazor.Surface;
using Octavo.Blazor.Templating;
using Octavo.Suggesting;
using Octavo.Templates;

namespace Octavo.Blazor;

/// <summary>A rich-text editor with true pages: <c>&lt;OctavoEditor @bind-Document="document" /&gt;</c>.</summary>
public sealed partial class OctavoEditor : IAsyncDisposable
{
    private readonly StringsChoice _strings = new();
    private EditorContext? _context;
    private DocumentBinding _binding = null!;
    private ElementReference _root;
    private IDisposable? _changes;
    private BackgroundChecks? _checks;
    private EditContext? _form;
    private FieldIdentifier _field;
    private string? _givenName;
    private bool? _givenPageless;
    private bool _givenRuler;

    // The last document that the host gave or was told of.
    private Document? _reported;

    /// <summary>The parts and their state. It is there once the component has been initialised.</summary>
    public EditorContext Context => _context ?? throw new InvalidOperationException("The editor has not appeared yet.");

    /// <summary>The engine, for commands and listeners of your own.</summary>
    public Editor Editor => Context.Editor;

    /// <inheritdoc cref="EditorContext.View"/>
    public EditorView View => Context.View;

    [CascadingParameter]
    private EditContext? Form { get; set; }

    [Inject]
    private IJSRuntime JavaScript { get; set; } = null!;

    private bool HasMenuBar => ShowMenuBar ?? (ShowToolbar && ToolbarTemplate is null && Context.Parts.Menus.Count > 0);

    private string? FieldClass => _form?.FieldCssClass(_field);

    /// <inheritdoc cref="EditorContext.FocusAsync"/>
    public Task FocusAsync() => Context.FocusAsync();

    /// <inheritdoc/>
    public async ValueTask DisposeAsync()
    {
        _form?.OnValidationStateChanged -= OnValidated;
        _changes?.Dispose();
        _checks?.Dispose();

        // Leaving the page just after an edit must not lose that edit.
        if (_context is not null)
        {
            await ((IAsyncDisposable)_context).DisposeAsync();
            await ReportAsync(Editor.Document);
        }
    }

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        Extension[] extensions =
        [
            .. StandardExtensions.For(PlainText).Where(standard => !Without.Contains(standard.GetType())),
            .. MentionSource is null ? [] : (Extension[])[new Mentions((text, token) => MentionSource(text, token))],
            .. FieldOptions is null ? [] : (Extension[])[new Fields { Options = ForwardOptions }],
            .. CompletionProvider is null ? [] : (Extension[])[new Completions()],
            .. Extensions,
        ];
        _context = new EditorContext(extensions, ConfigureParts, GuardAsync);
        _reported = Editor.Document;
        _binding = new DocumentBinding(Editor, document => GuardAsync(() => AnnounceAsync(document)));
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        _changes ??= OnChange.HasDelegate
            ? Editor.OnChange(ChangeDelay, document => _ = GuardAsync(() => ReportAsync(document)))
            : null;
        Context.Use(_strings.Choose(Strings, Localizer), Formats);
        Context.FileName = _givenName == FileName ? Context.FileName : _givenName = FileName;
        if (Context.HasMenuBar != HasMenuBar)
        {
            Context.HasMenuBar = HasMenuBar;
            Context.Refresh();
        }

        if (_givenRuler != (ShowRuler ?? HasMenuBar))
        {
            Context.IsRulerShown = _givenRuler = !_givenRuler;
            Context.Refresh();
        }

        Editor.Find<TemplateSettings>()?.Use(Context, VariableDefinitions, Phrases, SampleData);

        // Delegates that stay the same keep the options equal, so that the host's drawing does not redraw the pages.
        View.Options = View.Options with
        {
            ReadOnly = ReadOnly,
            Placeholder = Placeholder,
            FullText = FullText,
            UploadImage = UploadImage is null ? null : ForwardUpload,
            LoadImage = LoadImage is null ? null : ForwardLoad,
            NodeViews = Context.Parts.NodeViews,
            ClipboardNamespace = ClipboardNamespace,
            Strings = _strings.Of<ViewStrings>(),
            OnProblem = Context.Notify,
        };

        if (_givenPageless != Pageless)
        {
            _givenPageless = Pageless;
            View.ChoosePageless(Pageless);
        }

        var before = Editor.Document;
        _binding.Receive(Document);
        _reported = ReferenceEquals(before, Editor.Document) ? _reported : Editor.Document;
        if (DocumentExpression is not null && Form != _form)
        {
            _form?.OnValidationStateChanged -= OnValidated;
            _form = Form;
            _form?.OnValidationStateChanged += OnValidated;
        }

        _field = _form is null || DocumentExpression is null ? _field : BoundField.Of(DocumentExpression);
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (!firstRender)
        {
            return;
        }

        if (OperatingSystem.IsBrowser() && !ReadOnly)
        {
            Context.Start(() => Rehearsal.RunAsync(View.Surface));
        }

        _checks = new BackgroundChecks(Context, SuggestionProviders, CompletionProvider);
        await (AutoFocus ? View.FocusAsync() : Task.CompletedTask);
        await Context.Browser.AttachAsync(JavaScript, _root);
        if (Context.Browser.IsApple)
        {
            Context.RedrawAll();
        }
    }

    private void ConfigureParts(EditorParts parts)
    {
        if (OnSave.HasDelegate)
        {
            parts.AddToToolbar("file", new EditorAction("save", "Save", "save")
            {
                Run = context => OnSave.InvokeAsync(context.Editor.Document),
                Keys = "Ctrl+S",
                Priority = 6,
            });
        }

        Configure?.Invoke(parts);
    }

    private Task<string> ForwardUpload(ImageUpload image) => UploadImage!(image);

    private Task<byte[]?> ForwardLoad(string address) => LoadImage!(address);

    private Task<IReadOnlyList<string>> ForwardOptions(string query, string search, CancellationToken cancellation) =>
        FieldOptions!(query, search, cancellation);

    private void OnValidated(object? sender, ValidationStateChangedEventArgs change) => StateHasChanged();

    private async Task AnnounceAsync(Document document)
    {
        await DocumentChanged.InvokeAsync(document);
        if (_form is not null)
        {
            _form.NotifyFieldChanged(_field);
            StateHasChanged();
        }
    }

    private Task ReportAsync(Document document) =>
        ReferenceEquals(_reported, document) ? Task.CompletedTask : OnChange.InvokeAsync(_reported = document);

    private async Task GuardAsync(Func<Task> work)
    {
        try
        {
            await InvokeAsync(work);
        }
        catch (Exception error) when (error is JSDisconnectedException or OperationCanceledException)
        {
            // The page is gone, or a call to it was lost with the connection. That must not end the circuit.
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }
}
