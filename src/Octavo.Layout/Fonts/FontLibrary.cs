using System.Security.Cryptography;
using System.Text;
using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Hyphenation;
using Octavo.Layout.Loading;
using Octavo.Layout.Unicode;

namespace Octavo.Layout;

/// <summary>The face chosen for a family. It is substituted when no font has the family's name or metrics.</summary>
internal readonly record struct FontMatch(FontFace Face, bool IsSubstituted);

/// <summary>
/// The fonts that layout may use. Faces open on first use, and a library may be shared between threads.
/// </summary>
/// <remarks>
/// In the browser a face arrives later than layout asks for it. The default face then stands in, and the host awaits
/// <see cref="LoadPendingAsync"/> and lays out again.
/// </remarks>
public sealed class FontLibrary
{
    private readonly FontSource[] _sources;
    private readonly Dictionary<string, List<FontSource>> _families = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<List<FontSource>> _fallbackOrder = [];
    private readonly Dictionary<string, List<List<FontSource>>> _fallbackOrderByLanguage = [];
    private readonly Dictionary<string, string> _refusals = new(StringComparer.OrdinalIgnoreCase);
    private HashSet<IDeferred> _pending = [];
    private int _version;
    private string? _fingerprint;

    /// <param name="sources">
    /// The faces, in the order in which fallback tries them. The first family is the default, and its regular face
    /// must open at once. Of two faces with one name, the later is used.
    /// </param>
    internal FontLibrary(params IEnumerable<FontSource> sources)
    {
        _sources = [.. sources];
        ArgumentOutOfRangeException.ThrowIfZero(_sources.Length, nameof(sources));
        foreach (var source in _sources.Where(source => !source.IsLastResort))
        {
            Add(source);
        }

        var firstLastResort = _fallbackOrder.Count;
        foreach (var source in _sources.Where(source => source.IsLastResort))
        {
            if (Named(source.Name.Family) is null or [{ IsLastResort: true }, ..])
            {
                Add(source);
            }
        }

        foreach (var family in _fallbackOrder)
        {
            if (family[0] is { IsLastResort: true, Language: { } language })
            {
                var order = _fallbackOrder.FindAll(other => other != family);
                order.Insert(firstLastResort, family);
                _fallbackOrderByLanguage[language] = order;
            }
        }
    }

    /// <summary>The names that the library has faces for, as a font menu would list them.</summary>
    public IEnumerable<string> Families => _families.Keys;

    /// <summary>The faces in the order given, those that others replace included.</summary>
    internal IReadOnlyList<FontSource> Sources => _sources;

    /// <summary>Tells libraries apart by the names and characters of their faces, the same in every process.</summary>
    internal string Fingerprint => _fingerprint ??= Convert.ToHexString(
        SHA256.HashData(Encoding.UTF8.GetBytes(
            string.Concat(_sources.Select(source => $"{source.Name}{string.Concat(source.FallbackFor.Ranges)}")))),
        0,
        length: 4);

    /// <summary>The regular face of the first family.</summary>
    internal FontSource DefaultSource => Nearest(_fallbackOrder[0], FaceName.Regular, italic: false);

    internal FontFace DefaultFace => DefaultSource.Face.OpenAsync().GetAwaiter().GetResult();

    /// <summary>Changes when pending faces arrive. What was measured under another version is stale.</summary>
    internal int Version => Volatile.Read(ref _version);

    /// <summary>Whether the default face has stood in for one that <see cref="LoadPendingAsync"/> will bring.</summary>
    internal bool HasPending
    {
        get
        {
            lock (_pending)
            {
                return _pending.Count > 0;
            }
        }
    }

    /// <summary>Hyphenation patterns arrive as faces do, so that hosts have one thing to wait for.</summary>
    internal PatternFiles? Patterns { get; init; }

    /// <summary>The dictionary of Thai arrives in the same way.</summary>
    internal Deferred<ThaiWords>? ThaiWords { get; init; }

    /// <summary>Opens the fonts that documents carry. Without it they are not used.</summary>
    internal EmbeddedFaces? Embedded { get; init; }

    /// <summary>A library with these faces as well. The two share the faces that they have in common.</summary>
    public FontLibrary With(params IEnumerable<FontSource> sources) =>
        new([.. _sources, .. sources]) { Patterns = Patterns, ThaiWords = ThaiWords, Embedded = Embedded };

    /// <summary>
    /// A library with a document's own fonts as well. As in Word, a family that is at hand wins, since the embedded one
    /// may be only a part of it. The host goes on waiting for faces through this library.
    /// </summary>
    internal FontLibrary For(Document document)
    {
        var fonts = document.Root.State.Get(EmbeddedFont.Key);
        if (fonts.Count == 0 || Embedded is null)
        {
            return this;
        }

        var library = With();
        library._pending = _pending;
        foreach (var font in fonts.Where(font => Named(font.Family) is null))
        {
            var opened = TryOpen(new Deferred<EmbeddedFace>(() => Embedded.OpenAsync(font)));
            if (opened?.Face is { } face)
            {
                // Text that names another font never falls back on it.
                library.Add(new FontSource(face.Name, () => Task.FromResult(face), new CharacterSet()));
            }
            else if (opened?.Refusal is { } refusal)
            {
                library._refusals[font.Family] = refusal;
            }
        }

        return library;
    }

    /// <summary>Why a face of that family, which the document carries, is not used; null if there is none.</summary>
    internal string? RefusalOf(string? families) =>
        _refusals.Count > 0 && FamilyNames.Split(families ?? "") is [var name, ..]
            ? _refusals.GetValueOrDefault(name)
            : null;

    /// <summary>Chooses the face for a family, or for a CSS list of families; null asks for the default.</summary>
    internal FontMatch Resolve(string? families, bool bold = false, bool italic = false)
    {
        var (family, isSubstituted) = FindFamily(families ?? "");
        var source = Nearest(family, bold ? FaceName.Bold : FaceName.Regular, italic);
        return new(TryOpen(source.Face) ?? DefaultFace, isSubstituted);
    }

    /// <summary>What has the widths of a family that the library lacks; null if it has it, or none is known.</summary>
    internal StandIn? StandInFor(string? families, bool bold, bool italic) =>
        FamilyNames.Split(families ?? "") is [var name, ..] && Named(name) is null
        && StandIn.For(name, bold, italic) is { } standIn && Named(standIn.Family) is not null
            ? standIn
            : null;

    /// <summary>
    /// The face that draws a grapheme: <paramref name="preferred"/> if it can, else the first that can, in the
    /// nearest style. Null when none can. <paramref name="hanForms"/> chooses among the faces for Han characters.
    /// </summary>
    internal FontFace? FaceFor(ReadOnlySpan<char> grapheme, FontFace preferred, string hanForms = "")
    {
        if (preferred.Covers(grapheme))
        {
            return preferred;
        }

        foreach (var family in _fallbackOrderByLanguage.GetValueOrDefault(hanForms) ?? _fallbackOrder)
        {
            var source = Nearest(family, preferred.Name.Weight, preferred.Name.Italic);
            if (!ContainsAny(source.FallbackFor, grapheme))
            {
                continue;
            }

            // Stopping at a face that has not arrived keeps the later ones from being fetched in vain.
            if (TryOpen(source.Face) is not { } face)
            {
                return DefaultFace;
            }

            if (face.Covers(grapheme))
            {
                return face;
            }
        }

        return null;
    }

    /// <summary>
    /// Waits for the faces that layout asked for and did not get. True means that layout must run again, which may
    /// ask for more. A face that fails to load throws here, and is tried again when layout next asks for it.
    /// </summary>
    public async Task<bool> LoadPendingAsync()
    {
        IDeferred[] files;
        lock (_pending)
        {
            files = [.. _pending];
        }

        foreach (var file in files)
        {
            await SettleAsync(file).ConfigureAwait(false);
        }

        return files.Length > 0;
    }

    /// <summary>Null while the file is pending.</summary>
    internal T? TryOpen<T>(Deferred<T> file)
        where T : class
    {
        if (file.OpenAsync() is { IsCompletedSuccessfully: true } opened)
        {
            return opened.Result;
        }

        lock (_pending)
        {
            _pending.Add(file);
        }

        return null;
    }

    private static bool ContainsAny(CharacterSet characters, ReadOnlySpan<char> text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (characters.Contains(rune.Value))
            {
                return true;
            }
        }

        return false;
    }

    private static FontSource Nearest(List<FontSource> family, int weight, bool italic)
    {
        const int WrongSlant = 1000;
        var (nearest, least) = (family[0], int.MaxValue);
        foreach (var source in family)
        {
            var distance = Math.Abs(source.Name.Weight - weight) + (source.Name.Italic == italic ? 0 : WrongSlant);
            if (distance <= least)
            {
                (nearest, least) = (source, distance);
            }
        }

        return nearest;
    }

    private void Add(FontSource source)
    {
        if (!_families.TryGetValue(source.Name.Family, out var family))
        {
            _families[source.Name.Family] = family = [];
            _fallbackOrder.Add(family);
        }

        family.Add(source);
    }

    private async Task SettleAsync(IDeferred file)
    {
        try
        {
            await file.OpenAsync().ConfigureAwait(false);
        }
        catch
        {
            file.Reset();
            throw;
        }
        finally
        {
            lock (_pending)
            {
                _pending.Remove(file);
                _version++;
            }
        }
    }

    private (List<FontSource> Family, bool IsSubstituted) FindFamily(string list)
    {
        var names = FamilyNames.Split(list);
        foreach (var name in names)
        {
            if ((Named(name) ?? Named(FamilyNames.EquivalentOf(name))) is { } family)
            {
                return (family, false);
            }
        }

        return names.Length == 0
            ? (_fallbackOrder[0], false)
            : (Named(FamilyNames.LookalikeOf(names[0])) ?? _fallbackOrder[0], true);
    }

    private List<FontSource>? Named(string? name) =>
        name is not null && _families.TryGetValue(name, out var family) ? family : null;
}
