namespace Octavo.Blazor;

/// <summary>
/// Keeps an editor and a two-way bound parameter in step, however late the parent hands a version back.
/// </summary>
internal sealed class DocumentBinding
{
    private readonly Editor _editor;

    // Versions that the parent is still being told of. When one of them comes back it is an echo, not a new document.
    private readonly List<Document> _inFlight = [];
    private Document? _received;
    private bool _isOpening;

    public DocumentBinding(Editor editor, Func<Document, Task> announce)
    {
        _editor = editor;
        editor.OnUpdate(update =>
        {
            if (update.IsEdit && !_isOpening)
            {
                _ = AnnounceAsync(update.After, announce);
            }
        });
    }

    public void Receive(Document? document)
    {
        bool Is(Document? other) => ReferenceEquals(document, other);
        var isKnown = Is(_received) || Is(_editor.Document) || _inFlight.Exists(Is);
        _received = document;
        if (isKnown)
        {
            return;
        }

        _isOpening = true;
        try
        {
            _editor.Open(document ?? new Document());
        }
        finally
        {
            _isOpening = false;
        }
    }

    private async Task AnnounceAsync(Document document, Func<Document, Task> announce)
    {
        _inFlight.Add(document);
        await announce(document);

        // The parent may draw, and so echo, only after its handler has returned.
        if (!ReferenceEquals(_received, document))
        {
            await Task.Yield();
        }

        _inFlight.RemoveAll(each => ReferenceEquals(each, document));
    }
}
