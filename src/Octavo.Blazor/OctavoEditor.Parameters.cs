using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;
using Octavo.Suggesting;
using Octavo.Templates;

namespace Octavo.Blazor;

public sealed partial class OctavoEditor
{
    /// <summary>The document to edit. Giving another one opens it, and starts a new history.</summary>
    [Parameter]
    public Document? Document { get; set; }

    /// <summary>Raised after every edit.</summary>
    [Parameter]
    public EventCallback<Document> DocumentChanged { get; set; }

    /// <summary>Set by <c>@bind-Document</c>, to name the field of an <c>EditForm</c>.</summary>
    [Parameter]
    public Expression<Func<Document?>>? DocumentExpression { get; set; }

    /// <summary>Raised once the writer has made no edit for <see cref="ChangeDelay"/>.</summary>
    [Parameter]
    public EventCallback<Document> OnChange { get; set; }

    /// <summary>Read once, when <see cref="OnChange"/> is first given.</summary>
    [Parameter]
    public TimeSpan ChangeDelay { get; set; } = TimeSpan.FromMilliseconds(500);

    /// <summary>Raised by Ctrl+S and by the button that an editor with this event has.</summary>
    [Parameter]
    public EventCallback<Document> OnSave { get; set; }

    /// <summary>Leaves selecting, finding, downloading and printing.</summary>
    [Parameter]
    public bool ReadOnly { get; set; }

    /// <summary>
    /// Whether the text wraps to the window, with no pages. Null, the default, means on a narrow screen. The writer
    /// can still switch.
    /// </summary>
    [Parameter]
    public bool? Pageless { get; set; }

    /// <summary>Edits text without formats. Read once, when the editor appears.</summary>
    [Parameter]
    public bool PlainText { get; set; }

    /// <summary>Shown while the document is empty.</summary>
    [Parameter]
    public string? Placeholder { get; set; }

    /// <summary>Puts the whole document in the DOM as headings, lists and tables, for screen readers.</summary>
    [Parameter]
    public bool FullText { get; set; }

    /// <summary>Stores a picture and returns its address. Without it, pictures are kept in the document.</summary>
    [Parameter]
    public Func<ImageUpload, Task<string>>? UploadImage { get; set; }

    /// <summary>Gives the bytes of the picture at an address, or null. The editor itself fetches nothing.</summary>
    [Parameter]
    public Func<string, Task<byte[]?>>? LoadImage { get; set; }

    /// <summary>A Lexical editor takes copied nodes as they are only if this is its own namespace.</summary>
    [Parameter]
    public string ClipboardNamespace { get; set; } = nameof(Octavo);

    /// <summary>Finds the names that <c>@</c> offers.</summary>
    [Parameter]
    public Func<string, CancellationToken, Task<IEnumerable<string>>>? MentionSource { get; set; }

    /// <summary>The variables that are offered besides the document's own. They may be replaced at any time.</summary>
    [Parameter]
    public IReadOnlyList<VariableDefinition>? VariableDefinitions { get; set; }

    /// <summary>Values for a template's preview, as for filling. What they lack is made up.</summary>
    [Parameter]
    public IReadOnlyDictionary<string, object?>? SampleData { get; set; }

    /// <summary>The phrases that expand besides the document's own. They may be replaced at any time.</summary>
    [Parameter]
    public IReadOnlyList<SmartPhrase>? Phrases { get; set; }

    /// <inheritdoc cref="Fields.Options"/>
    [Parameter]
    public Func<string, string, CancellationToken, Task<IReadOnlyList<string>>>? FieldOptions { get; set; }

    /// <summary>Are asked about the paragraphs in sight whenever the writer pauses. Read once.</summary>
    [Parameter]
    public IEnumerable<ISuggestionProvider> SuggestionProviders { get; set; } = [];

    /// <summary>Is asked for ghost text when typing pauses at the end of a paragraph. Read once.</summary>
    [Parameter]
    public ICompletionProvider? CompletionProvider { get; set; }

    /// <summary>What can be opened and downloaded.</summary>
    [Parameter]
    public IReadOnlyList<FileFormat> Formats { get; set; } = FileFormat.Standard;

    /// <summary>What downloads are named after, until the writer opens a file.</summary>
    [Parameter]
    public string? FileName { get; set; }

    /// <summary>Further extensions. One of a standard class takes that one's place. Read once.</summary>
    [Parameter]
    public IEnumerable<Extension> Extensions { get; set; } = [];

    /// <summary>The classes of standard extensions to leave out. Read once.</summary>
    [Parameter]
    public IEnumerable<Type> Without { get; set; } = [];

    /// <summary>Changes the parts after the extensions have added theirs. Called once.</summary>
    [Parameter]
    public Action<EditorParts>? Configure { get; set; }

    /// <summary>True by default. Shortcuts work without the toolbar too.</summary>
    [Parameter]
    public bool ShowToolbar { get; set; } = true;

    /// <summary>By default it is shown with the standard toolbar, unless the text is plain.</summary>
    [Parameter]
    public bool? ShowMenuBar { get; set; }

    /// <summary>By default it is shown with the menu bar, from which the writer can switch it.</summary>
    [Parameter]
    public bool? ShowRuler { get; set; }

    /// <summary>True by default.</summary>
    [Parameter]
    public bool ShowStatusBar { get; set; } = true;

    /// <summary>Takes the place of the toolbar. It may hold <c>EditorToolbar</c> and <c>ActionButton</c>.</summary>
    [Parameter]
    public RenderFragment<EditorContext>? ToolbarTemplate { get; set; }

    /// <summary>Takes the place of the items in the status bar.</summary>
    [Parameter]
    public RenderFragment<EditorContext>? StatusBarTemplate { get; set; }

    /// <summary>Components that get the <see cref="EditorContext"/>, as overlays do.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }
}
