namespace Octavo.Architecture.Tests;

/// <summary>Which folders of one project use which, with an example of each use.</summary>
internal sealed class FolderGraph
{
    private readonly Dictionary<string, Dictionary<string, string>> _uses = [];

    public FolderGraph(string project, IReadOnlyList<SourceFile> files)
    {
        string NamespaceOf(SourceFile file) => file.Namespace ?? $"{project}.{file.Folder}".TrimEnd('.');
        var homes = files
            .SelectMany(file => file.DeclaredTypes.Select(type => (Type: type, File: file)))
            .ToLookup(entry => entry.Type, entry => (entry.File.Folder, Namespace: NamespaceOf(entry.File)));

        foreach (var file in files)
        {
            _uses.TryAdd(file.Folder, []);
            var imports = file.Imports.ToHashSet();
            foreach (var name in file.Names.Where(name => homes[name].All(home => home.Folder != file.Folder)))
            {
                // C# sees enclosing namespaces without an import, and Razor has its imports in a file of their own.
                var visible = homes[name].Where(home =>
                    $"{NamespaceOf(file)}.".StartsWith($"{home.Namespace}.", StringComparison.Ordinal)
                    || file.Path.EndsWith(".razor", StringComparison.Ordinal)
                    || imports.Contains(home.Namespace));
                foreach (var (folder, _) in visible)
                {
                    _uses[file.Folder].TryAdd(folder, $"{file.Path} uses {name}");
                }
            }
        }
    }

    /// <summary>The uses that make up one cycle; empty when references run one way.</summary>
    public IReadOnlyList<string> FindCycle() =>
        _uses.Keys.Select(folder => FindPath(folder, folder, [])).FirstOrDefault(path => path is not null) ?? [];

    private List<string>? FindPath(string from, string to, HashSet<string> seen)
    {
        foreach (var (next, example) in _uses[from])
        {
            if (next == to)
            {
                return [example];
            }

            if (seen.Add(next) && FindPath(next, to, seen) is { } rest)
            {
                return [example, .. rest];
            }
        }

        return null;
    }
}
