using System.Globalization;
using System.Runtime.Versioning;
using Octavo.Layout.Fonts;

namespace Octavo.Blazor.Fonts;

/// <summary>The bundled fonts under WebAssembly, where each face is downloaded when text first needs it.</summary>
public static class BrowserFonts
{
    /// <summary>
    /// Loads HarfBuzz and the default face. Keep the library for the life of the page: each has its own downloads.
    /// </summary>
    [SupportedOSPlatform("browser")]
    public static async Task<FontLibrary> LoadAsync()
    {
        await FontModule.ImportAsync();
        var sources = FontCatalogue.Sources(OpenAsync);
        await sources[0].OpenAsync();
        return new(sources) { Patterns = new(ReadAsync) };
    }

    /// <summary>
    /// The CSS family under which exactly this face is registered. Draw it with normal weight and style, or the
    /// browser will embolden or slant it again.
    /// </summary>
    internal static string CssFamilyOf(FaceName face) => string.Create(
        CultureInfo.InvariantCulture,
        $"octavo-{face.Family.Replace(' ', '-')}-{face.Weight}{(face.Italic ? "i" : "")}");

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
}
