using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace Octavo.Blazor.Fonts;

/// <summary>The functions of Bridge/fonts.ts.</summary>
[SupportedOSPlatform("browser")]
internal static partial class FontModule
{
    private const string Name = "Octavo.Fonts";

    // The address is relative to the runtime's folder, so it holds under any base path.
    public static Task ImportAsync() => JSHost.ImportAsync(Name, "../_content/Octavo.Blazor/fonts.js");

    [JSImport("openFont", Name)]
    public static partial Task<int> OpenFontAsync(string fileName, string cssFamily);

    [JSImport("fetchFile", Name)]
    public static partial Task<JSObject> FetchFileAsync(string fileName);

    [JSImport("readFont", Name)]
    public static partial byte[] ReadFont(int font);

    [JSImport("shape", Name)]
    public static partial int Shape(
        int font,
        [JSMarshalAs<JSType.MemoryView>] Span<byte> text,
        int script,
        bool isRightToLeft,
        [JSMarshalAs<JSType.MemoryView>] Span<byte> features,
        [JSMarshalAs<JSType.MemoryView>] Span<int> glyphs);

    [JSImport("measureInk", Name)]
    public static partial void MeasureInk(int font, int glyph, [JSMarshalAs<JSType.MemoryView>] Span<int> extents);

    [JSImport("startSubsetter", Name)]
    public static partial Task StartSubsetterAsync();

    [JSImport("subset", Name)]
    public static partial byte[] Subset(int font, int[] glyphs, int flags, int[] droppedTables);
}
