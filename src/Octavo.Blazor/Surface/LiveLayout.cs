using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Surface;

/// <summary>One layout that follows a document, and falls back to A4 when the page setup leaves no room.</summary>
internal sealed class LiveLayout
{
    private const int MostPagesAtOnce = 6;

    private static readonly PageSetup SafePage =
        new() { Size = PageSize.A4, Margins = new Margins(Length.FromInches(1)) };

    private DocumentLayout? _layout;

    /// <summary>Null until the first font has arrived. Nothing can be laid out before.</summary>
    public FontLibrary? Fonts { get; set; }

    public ImageStore Images { get; } = new();

    public LayoutOptions Options => new() { Images = Images.Find };

    /// <summary>Why the document's own page setup is not in use; null when it is.</summary>
    public string? SetupProblem { get; private set; }

    public DocumentLayout Of(Document document)
    {
        try
        {
            if (_layout is null || (SetupProblem is not null && !ReferenceEquals(_layout.Document, document)))
            {
                (_layout, SetupProblem) = (new DocumentLayout(document, Fonts!, Options), null);
            }

            Follow(_layout, document);
        }
        catch (LayoutException error)
        {
            (_layout, SetupProblem) =
                (new DocumentLayout(document, Fonts!, Options with { Page = SafePage }), error.Message);
        }

        return _layout;
    }

    /// <summary>Has the host load the pictures that layout missed, and starts afresh if any arrive.</summary>
    public async Task LoadImagesAsync(ViewOptions options) =>
        _layout = await Images.LoadPendingAsync(options) ? null : _layout;

    // Most edits move only a few breaks. Finishing those at once spares a second drawing, and an estimated page count.
    public static void Follow(DocumentLayout layout, Document document)
    {
        var wasComplete = !ReferenceEquals(layout.Document, document) && layout.IsComplete;
        layout.Update(document);
        for (var pages = 0; wasComplete && pages < MostPagesAtOnce && layout.Pages.Count > 0 && layout.Step();)
        {
            pages++;
        }
    }
}
