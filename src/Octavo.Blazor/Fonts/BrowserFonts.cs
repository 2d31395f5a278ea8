using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Octavo.Blazor.Fonts;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Layout.Unicode;

namespace Octavo.Blazor;

/// <summary>The bundled fonts under WebAssembly, where each face is downloaded when text first needs it.</summary>
public static class BrowserFonts
{
    // Asked for every run that is drawn.
    private static readonly ConcurrentDictionary<FaceName, string> Families = new();

    /// <summary>
    /// Loads HarfBuzz and the default face. Keep the library for the life of the page: each has its own downloads.
    /// </summary>
    /// <param name="ownFonts">
    /// The addresses, from the application's base, of further TrueType or OpenType files, which are downloaded at once,
    /// and of <c>.json</c> lists of faces, each of which is downloaded when text first needs it.
    /// </param>
    /// <exception cref="InvalidDataException">One of those is not a usable font.</exception>
    [SupportedOSPlatform("browser")]
    public static async Task<FontLibrary> LoadAsync(params string[] ownFonts)
    {
        await FontModule.ImportAsync();
        var sources = FontCatalogue.Sources(OpenAsync);
        var opening = sources[0].Face.OpenAsync();
        foreach (var address in ownFonts)
        {
            sources.AddRange(await DescribeAsync(address.Contains('/') ? address : $"./{address}"));
        }

        // The host may have replaced the default face, and of two faces with one name the browser draws the later.
        await opening;
        var library = new FontLibrary(sources)
        {
            Patterns = new(ReadAsync),
            ThaiWords = ThaiWords.From(ReadAsync),
            Embedded = new(OpenShaperAsync),
        };
        await library.DefaultSource.Face.OpenAsync();
        return library;
    }

    /// <summary>
    /// The CSS family under which exactly this face is registered. Draw it with normal weight and style, or the
    /// browser will embolden or slant it again.
    /// </summary>
    internal static string CssFamilyOf(FaceName face) => Families.GetOrAdd(face, NameFamily);

    private static string NameFamily(FaceName face)
    {
        var family = string.Concat(face.Family.Select(Harmless));
        return string.Create(
            CultureInfo.InvariantCulture, $"octavo-{family}-{face.Weight}{(face.Italic ? "i" : "")}{face.Digest:x8}");
    }

    // A family's name comes from a font file, and goes into a style.
    private static char Harmless(char letter) => char.IsLetterOrDigit(letter) ? letter : '-';

    [SupportedOSPlatform("browser")]
    private static async Task<List<FontSource>> DescribeAsync(string address)
    {
        try
        {
            var bytes = await ReadAsync(address);
            if (address.EndsWith(".json", StringComparison.Ordinal))
            {
                var folder = address[..(address.LastIndexOf('/') + 1)];
                return FontList.Read(bytes, (listed, fileName) => OpenAsync(listed, folder + fileName));
            }

            var file = new OpenTypeFile(bytes);
            var name = file.ReadName();
            return [new(name, () => OpenAsync(name, address), file.ReadCharacters())];
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{address} cannot be used as a font: {error.Message}.", error);
        }
    }

    [SupportedOSPlatform("browser")]
    private static async Task<byte[]> ReadAsync(string fileName)
    {
        using var file = await FontModule.FetchFileAsync(fileName);
        return file.GetPropertyAsByteArray("bytes")!;
    }

    [SupportedOSPlatform("browser")]
    private static async Task<FontFace> OpenAsync(FaceName name, string fileName)
    {
        var font = await FontModule.OpenFontAsync(fileName, CssFamilyOf(name));
        return new(new OpenTypeFile(FontModule.ReadFont(font)), name, new BrowserShaper(font));
    }

    [SupportedOSPlatform("browser")]
    private static async Task<IShaper> OpenShaperAsync(OpenTypeFile file, FaceName name)
    {
        try
        {
            return new BrowserShaper(await FontModule.OpenBytesAsync(file.Bytes, CssFamilyOf(name)));
        }
        catch (JSException error)
        {
            throw new InvalidDataException("the browser refuses it", error);
        }
    }
}
