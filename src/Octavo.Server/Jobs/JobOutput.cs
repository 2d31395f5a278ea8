using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;

namespace Octavo.Server.Jobs;

/// <summary>The files that a job makes: one as it is, and several as a zip archive, written as they come.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Disposing an archive writes its end, which only Finish may do.")]
internal sealed class JobOutput(PartStream destination)
{
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private (string Name, byte[] Content)? _only;
    private ZipArchive? _archive;

    /// <summary>Returns the name that the file has, which is no other's.</summary>
    public string Add(string name, byte[] content)
    {
        name = _names.Contains(name) ? FormattableString.Invariant($"{_names.Count + 1}/{name}") : name;
        _names.Add(name);
        if (_names.Count == 1)
        {
            _only = (name, content);
            return name;
        }

        if (_only is { } first)
        {
            _only = null;
            Pack(first.Name, first.Content);
        }

        Pack(name, content);
        return name;
    }

    /// <summary>Writes what is left, and returns the name of the whole; null if there were no files.</summary>
    public string? Finish()
    {
        destination.Write(_only?.Content);
        _archive?.Dispose();
        destination.Complete();
        return _archive is null ? _only?.Name : "documents.zip";
    }

    private void Pack(string name, byte[] content)
    {
        _archive ??= new ZipArchive(destination, ZipArchiveMode.Create, leaveOpen: true);
        using var entry = _archive.CreateEntry(name, CompressionLevel.Fastest).Open();
        entry.Write(content);
    }
}
