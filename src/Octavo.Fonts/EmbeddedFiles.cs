using System.Reflection;
using Octavo.Layout;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts;

/// <summary>The fonts and language data that the build has put inside an assembly.</summary>
internal sealed class EmbeddedFiles(Assembly assembly)
{
    public Task<byte[]> ReadAsync(string fileName) => Task.FromResult(Read(fileName));

    public Task<FontFace> OpenAsync(FaceName name, string fileName)
    {
        var file = new OpenTypeFile(Read(fileName));
        return Task.FromResult(new FontFace(file, name, new NativeShaper(file)));
    }

    public IReadOnlyList<FontSource> FacesListedIn(string fileName) => FontList.Read(Read(fileName), OpenAsync);

    private byte[] Read(string fileName)
    {
        using var resource = assembly.GetManifestResourceStream(fileName)
            ?? throw new InvalidOperationException($"{assembly.GetName().Name} was built without {fileName}.");
        var bytes = GC.AllocateUninitializedArray<byte>((int)resource.Length);
        resource.ReadExactly(bytes);
        return bytes;
    }
}
