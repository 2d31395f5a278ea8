namespace Octavo.Testing;

/// <summary>Finds files of the checkout, and the corpus of real documents that is kept outside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>The path of a corpus file. The calling test is skipped where the corpus is absent.</summary>
    public static string CorpusFile(string name)
    {
        var folder = Environment.GetEnvironmentVariable("OCTAVO_CORPUS") ?? PathOf("../shared/corpus");
        var path = Path.Combine(folder, name);
        Assert.SkipUnless(File.Exists(path), $"{path} is absent; set OCTAVO_CORPUS to the corpus folder.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Octavo.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("Tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
