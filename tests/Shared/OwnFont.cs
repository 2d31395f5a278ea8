using System.Text;

namespace Octavo.Testing;

/// <summary>A font that Octavo does not bundle: Cousine under another name. Each letter is 0.6 em wide.</summary>
internal static class OwnFont
{
    public const string Family = "Housing";

    public static byte[] Bytes
    {
        get
        {
            var file = Repository.PathOf("node_modules/@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf");
            var bytes = Encoding.Latin1.GetString(File.ReadAllBytes(file));
            return Encoding.Latin1.GetBytes(bytes.Replace(Stored("Cousine"), Stored(Family), StringComparison.Ordinal));
        }
    }

    /// <summary>Packs a font with Google's encoder.</summary>
    public static byte[] ToWoff2(byte[] font)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf("font.ttf"), font);
        Assert.Equal(0, new ProgramCall("woff2_compress", folder.PathOf("font.ttf")).Run().ExitCode);
        return File.ReadAllBytes(folder.PathOf("font.woff2"));
    }

    private static string Stored(string name) => Encoding.Latin1.GetString(Encoding.BigEndianUnicode.GetBytes(name));
}
