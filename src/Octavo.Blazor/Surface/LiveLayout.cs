using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Surface;

/// <summary>One layout that follows a document, and falls back to A4 when the page setup leaves no room.</summary>
internal sealed class LiveLayout
{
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

            _layout.Update(document);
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
}
