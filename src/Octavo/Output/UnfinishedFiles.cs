namespace Octavo.Output;

/// <summary>The temporary files that are being written, for a process that may be told to end at any moment.</summary>
internal sealed class UnfinishedFiles
{
    private readonly HashSet<string> _paths = [];

    /// <summary>Makes a new file, which counts as unfinished until <see cref="Settle"/>.</summary>
    public FileStream Create(string path)
    {
        lock (_paths)
        {
            var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
            _paths.Add(path);
            return stream;
        }
    }

    /// <summary>Renames or deletes a file, never at the same time as <see cref="Abandon"/>.</summary>
    public void Settle(string path, Action<string> settle)
    {
        lock (_paths)
        {
            settle(path);
            _paths.Remove(path);
        }
    }

    /// <summary>Deletes them all, and keeps writers from making more while <paramref name="end"/> runs.</summary>
    public void Abandon(Action end)
    {
        lock (_paths)
        {
            foreach (var path in _paths.Where(File.Exists))
            {
                File.Delete(path);
            }

            end();
        }
    }
}
