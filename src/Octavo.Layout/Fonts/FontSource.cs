using Octavo.Layout.Fonts;
using Octavo.Layout.Loading;

namespace Octavo.Layout;

/// <summary>A face for a <see cref="FontLibrary"/>, which is opened when text first needs it.</summary>
public sealed class FontSource
{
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
        Face = new(open);
        FallbackFor = fallbackFor ?? CharacterSet.All;
    }

    /// <summary>Offers a face that is already open.</summary>
    internal FontSource(FontFace face)
        : this(face.Name, () => Task.FromResult(face))
    {
    }

    internal FaceName Name { get; }

    internal CharacterSet FallbackFor { get; }

    internal Deferred<FontFace> Face { get; }

    /// <summary>Whether the face gives way to the user's own, however the library was put together.</summary>
    internal bool IsLastResort { get; init; }

    /// <summary>The language whose <see cref="HanForms"/> the face has.</summary>
    internal string? Language { get; init; }
}
