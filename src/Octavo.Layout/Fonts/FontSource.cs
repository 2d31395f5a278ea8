namespace Octavo.Layout.Fonts;

/// <summary>A face that is opened when text first needs it.</summary>
/// <param name="name">The name by which documents ask for the face.</param>
/// <param name="open">
/// Opens the face, once. A task that is not complete on return makes the face pending: see
/// <see cref="FontLibrary.LoadPendingAsync"/>.
/// </param>
/// <param name="fallbackFor">
/// The characters for which the face is worth opening when another lacks them; null for all.
/// </param>
public sealed class FontSource(FaceName name, Func<Task<FontFace>> open, CharacterSet? fallbackFor = null)
{
    private readonly Lock _gate = new();
    private volatile Task<FontFace>? _opening;

    /// <summary>Offers a face that is already open.</summary>
    public FontSource(FontFace face)
        : this(face.Name, () => Task.FromResult(face))
    {
    }

    public FaceName Name { get; } = name;

    internal CharacterSet FallbackFor { get; } = fallbackFor ?? CharacterSet.All;

    internal Task<FontFace> OpenAsync()
    {
        if (_opening is { } opening)
        {
            return opening;
        }

        lock (_gate)
        {
            return _opening ??= open();
        }
    }

    /// <summary>Forgets a failure, so that a download lost to the network is tried again.</summary>
    internal void Reset() => _opening = null;
}
