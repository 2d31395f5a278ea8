using Octavo.Layout;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts;

/// <summary>The fonts that come with Octavo. The machine's own fonts are never read.</summary>
public static class BundledFonts
{
    /// <summary>The library of all bundled faces. <see cref="FontLibrary.With"/> makes one with more.</summary>
    public static FontLibrary Library { get; } = new(FontCatalogue.Sources(Open))
    {
        Patterns = new(fileName => Task.FromResult(Read(fileName))),
    };

    private static Task<FontFace> Open(FaceName name, string fileName)
    {
        var file = new OpenTypeFile(Read(fileName));
        return Task.FromResult(new FontFace(file, name, new NativeShaper(file)));
    }

    private static byte[] Read(string fileName)
    {
        using var resource = typeof(BundledFonts).Assembly.GetManifestResourceStream(fileName)
            ?? throw new InvalidOperationException($"Octavo.Fonts was built without {fileName}.");
        var bytes = GC.AllocateUninitializedArray<byte>((int)resource.Length);
        resource.ReadExactly(bytes);
        return bytes;
    }
}
