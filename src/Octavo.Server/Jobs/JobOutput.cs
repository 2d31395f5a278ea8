using System.IO.Compression;
using Octavo.Server.Library;

namespace Octavo.Server.Jobs;

/// <summary>The files that a job makes: one as it is, and several as a zip archive.</summary>
internal sealed class JobOutput
{
    // It is kept in one value in the database.
    private const long MostBytes = 512L * 1024 * 1024;

    private readonly OrderedDictionary<string, byte[]> _files = new(StringComparer.OrdinalIgnoreCase);
    private long _bytes;

    /// <summary>Returns the name that the file has, which is no other's.</summary>
    public string Add(string name, byte[] content)
    {
        if ((_bytes += content.Length) > MostBytes)
        {
            throw Refusal.BadRequest("The job's files pass the limit of 512 MB. Divide it into smaller jobs.");
        }

        name = _files.ContainsKey(name) ? FormattableString.Invariant($"{_files.Count + 1}/{name}") : name;
        _files[name] = content;
        return name;
    }

    public (string? Name, byte[]? Content) Finish()
    {
        if (_files.Count < 2)
        {
            return (_files.Keys.FirstOrDefault(), _files.Values.FirstOrDefault());
        }

        using var archive = new MemoryStream();
        using (var zip = new ZipArchive(archive, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in _files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return ("documents.zip", archive.ToArray());
    }
}
