using Octavo.Layout;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts;

/// <summary>Reads the user's own TrueType and OpenType fonts, for <see cref="FontLibrary.With"/>.</summary>
public static class FontFiles
{
    private static readonly EnumerationOptions Subfolders = new() { RecurseSubdirectories = true };

    /// <summary>The faces of a font file or collection, under the family names that it states.</summary>
    /// <exception cref="InvalidDataException">The stream holds no usable font.</exception>
    public static IReadOnlyList<FontSource> FromStream(Stream stream)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        var bytes = copy.ToArray();
        return Explained("The stream", () => Describe(bytes, () => bytes));
    }

    /// <summary>
    /// The faces of all .ttf, .otf, .ttc and .otc files in a folder and below, ordered by path. A file is kept in
    /// memory only once text needs it.
    /// </summary>
    /// <exception cref="InvalidDataException">A file is not a usable font; the message names it.</exception>
    public static IReadOnlyList<FontSource> FromFolder(string path) =>
    [
        .. Directory.EnumerateFiles(path, "*", Subfolders)
            .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".ttf" or ".otf" or ".ttc" or ".otc")
            .OrderBy(file => file.Replace('\\', '/'), StringComparer.Ordinal)
            .SelectMany(FromFile),
    ];

    private static List<FontSource> FromFile(string path)
    {
        var content = new Lazy<byte[]>(() => File.ReadAllBytes(path), LazyThreadSafetyMode.PublicationOnly);
        return Explained(path, () => Describe(File.ReadAllBytes(path), () => content.Value));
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
