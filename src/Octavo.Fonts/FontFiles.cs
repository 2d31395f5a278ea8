using Octavo.Fonts.Woff2;
using Octavo.Layout;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts;

/// <summary>Reads the user's own TrueType, OpenType and WOFF2 fonts, for <see cref="FontLibrary.With"/>.</summary>
public static class FontFiles
{
    private static readonly EnumerationOptions Subfolders = new() { RecurseSubdirectories = true };

    /// <summary>The faces of a font file or collection, under the family names that it states.</summary>
    /// <exception cref="InvalidDataException">The stream holds no usable font.</exception>
    public static IReadOnlyList<FontSource> FromStream(Stream stream)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        return Explained("The stream", () =>
        {
            var bytes = Woff2File.Unpack(copy.ToArray());
            return Describe(bytes, () => bytes);
        });
    }

    /// <summary>
    /// The faces of all .ttf, .otf, .ttc and .otc files in a folder and below, ordered by path, and then those that
    /// only .woff2 files have. A file is kept in memory only once text needs it.
    /// </summary>
    /// <exception cref="InvalidDataException">A file is not a usable font; the message names it.</exception>
    public static IReadOnlyList<FontSource> FromFolder(string path)
    {
        var files = Directory.EnumerateFiles(path, "*", Subfolders)
            .OrderBy(file => file.Replace('\\', '/'), StringComparer.Ordinal)
            .ToList();
        IEnumerable<FontSource> FacesIn(params string[] extensions) =>
            files.Where(file => extensions.Contains(Path.GetExtension(file).ToLowerInvariant())).SelectMany(FromFile);

        var whole = FacesIn(".ttf", ".otf", ".ttc", ".otc").ToList();
        var web = FacesIn(".woff2").Where(face => !whole.Exists(other => other.Name == face.Name));
        return [.. whole, .. web.GroupBy(face => face.Name).SelectMany(NameSlices)];
    }

    /// <summary>
    /// A web font often comes in slices of one name, each for an alphabet. The Latin one keeps the name, and the others
    /// get a number after it, so that they are fallen back on and do not replace it.
    /// </summary>
    private static IEnumerable<FontSource> NameSlices(IEnumerable<FontSource> slices) => slices
        .OrderByDescending(slice => slice.FallbackFor.Contains('a'))
        .Select((slice, index) => index == 0 ? slice : Renamed(slice, $"{slice.Name.Family} {index + 1}"));

    private static FontSource Renamed(FontSource source, string family)
    {
        var name = source.Name with { Family = family };
        return new(name, OpenAsync, source.FallbackFor);

        async Task<FontFace> OpenAsync()
        {
            var face = await source.Face.OpenAsync().ConfigureAwait(false);
            return new(face.File!, name, face.Shaper);
        }
    }

    private static List<FontSource> FromFile(string path)
    {
        byte[] Read() => Woff2File.Unpack(File.ReadAllBytes(path));
        var content = new Lazy<byte[]>(Read, LazyThreadSafetyMode.PublicationOnly);
        return Explained(path, () => Describe(Read(), () => content.Value));
    }

    private static List<FontSource> Describe(byte[] bytes, Func<byte[]> readAgain) =>
        [.. Enumerable.Range(0, OpenTypeFile.CountFaces(bytes)).Select(i => SourceOf(new(bytes, i), readAgain))];

    private static FontSource SourceOf(OpenTypeFile file, Func<byte[]> readAgain)
    {
        // Damage is found now, while it can be reported by name, because layout must not throw.
        file.ReadMetrics();
        file.AdvanceOf(int.MaxValue);
        var (name, index) = (file.ReadName(), file.Index);
        return new(name, Open, file.ReadCharacters());

        Task<FontFace> Open()
        {
            var opened = new OpenTypeFile(readAgain(), index);
            return Task.FromResult(new FontFace(opened, name, new NativeShaper(opened)));
        }
    }

    private static List<FontSource> Explained(string subject, Func<List<FontSource>> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{subject} cannot be used as a font: {error.Message}.", error);
        }
    }
}
