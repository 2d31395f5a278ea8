using System.Xml.Linq;

namespace Octavo.Architecture.Tests;

/// <summary>A project under src/, read from its files so that none has to be built or loaded.</summary>
internal sealed record SourceProject(string Name)
{
    public static IEnumerable<SourceProject> All => Directory.EnumerateDirectories(Repository.PathOf("src"))
        .Where(folder => Directory.EnumerateFiles(folder, "*.csproj").Any())
        .Select(folder => new SourceProject(Path.GetFileName(folder)));

    public IEnumerable<string> References => XDocument.Load(Path.Combine(Folder, Name + ".csproj"))
        .Descendants("ProjectReference")
        .Select(reference => reference.Attribute("Include")!.Value.Replace('\\', '/'))
        .Select(path => Path.GetFileNameWithoutExtension(path));

    public IEnumerable<SourceFile> Files => Directory.EnumerateFiles(Folder, "*", SearchOption.AllDirectories)
        .Where(path => Path.GetExtension(path) is ".cs" or ".razor")
        .Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'))
        .Where(path => path.Split('/')[0] is not ("bin" or "obj"))
        .Select(path => new SourceFile(path, File.ReadAllText(Path.Combine(Folder, path))));

    private string Folder => Repository.PathOf($"src/{Name}");
}
