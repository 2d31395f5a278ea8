namespace Octavo.Cli.Files;

/// <summary>Keeps the files of one run from replacing one another, or the files that the run reads.</summary>
internal sealed class OutputNames(IEnumerable<string> taken)
{
    // Many disks take names that differ in case for one. Each name has the last number that was tried after it.
    private readonly Dictionary<string, int> _names = taken
        .Select(Path.GetFullPath)
        .Distinct(StringComparer.OrdinalIgnoreCase)
        .ToDictionary(path => path, _ => 1, StringComparer.OrdinalIgnoreCase);

    /// <summary>The path, or if that is taken, the same with -2, -3 and so on before its extension.</summary>
    public string Claim(string path)
    {
        var free = path;
        while (!_names.TryAdd(Path.GetFullPath(free), 1))
        {
            var number = ++_names[Path.GetFullPath(path)];
            free = FormattableString.Invariant($"{Path.ChangeExtension(path, null)}-{number}{Path.GetExtension(path)}");
        }

        return free;
    }
}
