namespace Octavo.Compatibility.Tests;

/// <summary>What release 0.1 had and did, as recorded. The files change only to correct a wrong result.</summary>
internal static class Release
{
    public static string PathOf(string name) =>
        Repository.PathOf($"tests/Octavo.Compatibility.Tests/Release-0.1/{name}");

    public static string[] LinesOf(string name) => File.ReadAllLines(PathOf(name));
}
