using Octavo.Layout.Fonts;

namespace Octavo.Layout;

/// <summary>A face for a <see cref="FontLibrary"/>, which is opened when text first needs it.</summary>
public sealed class FontSource
{
    private readonly Lock _gate = new();
    private readonly Func<Task<FontFace>> _open;
    private volatile Task<FontFace>? _opening;

    /// <param name="name">The name by which documents ask for the face.</param>
    /// <param name="open">
    /// Opens the face, once. A task that is not complete on return makes the face pending: see
    /// <see cref="FontLibrary.LoadPendingAsync"/>.
    /// </param>
    /// <param name="fallbackFor">
    /// The characters for which the face is worth opening when another lacks them; null for all.
    /// </param>
    internal FontSource(FaceName name, Func<Task<FontFace>> open, CharacterSet? fallbackFor = null)
    {
        Name = name;
        _open = open;
        FallbackFor = fallbackFor ?? CharacterSet.All;
    }

    /// <summary>Offers a face that is already open.</summary>
    internal FontSource(FontFace face)
        : this(face.Name, () => Task.FromResult(face))
    {
    }

    internal FaceName Name { get; }

    internal CharacterSet FallbackFor { get; }

    internal Task<FontFace> OpenAsync()
    {
        if (_opening is { } opening)
        {
            return opening;
        }

        lock (_gate)
        {
            return _opening ??= _open();
        }
    }

    /// <summary>Forgets a failure, so that a download lost to the network is tried again.</summary>
    internal void Reset() => _opening = null;
}
