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

    [JSImport("openBytes", Name)]
    public static partial Task<int> OpenBytesAsync(byte[] bytes, string cssFamily);

    [JSImport("fetchFile", Name)]
    public static partial Task<JSObject> FetchFileAsync(string fileName);

    [JSImport("readFont", Name)]
    public static partial byte[] ReadFont(int font);

    [JSImport("addSetting", Name)]
    public static partial int AddSetting(int font, int script, bool isRightToLeft, int[] features);

    // Addresses and lengths, since plain numbers cross the boundary several times as fast as spans do.
    [JSImport("shape", Name)]
    public static partial int Shape(int setting, nint text, int length, nint glyphs, int room);

    [JSImport("measure", Name)]
    public static partial double Measure(int setting, nint text, int length);

    [JSImport("measureInk", Name)]
    public static partial void MeasureInk(int font, int glyph, [JSMarshalAs<JSType.MemoryView>] Span<int> extents);

    [JSImport("startSubsetter", Name)]
    public static partial Task StartSubsetterAsync();

    [JSImport("subset", Name)]
    public static partial byte[] Subset(int font, int[] glyphs, int flags, int[] droppedTables);
}
