namespace Octavo;

/// <summary>Reads images from one folder and those below it, and from nowhere else.</summary>
/// <example><c>new LayoutOptions { Images = new ImageFolder("report").Read }</c></example>
public sealed class ImageFolder(string path)
{
    private const long LargestFile = 256L << 20;

    private readonly string _root = Path.GetFullPath(path);

    /// <summary>
    /// The file at a relative address, as written or else percent-decoded. Null for a URL, a path that leaves the
    /// folder or passes through a symbolic link, and a file that is absent, unreadable or larger than 256 MB.
    /// </summary>
    public byte[]? Read(string address) => ReadPath(address) ?? ReadPath(Uri.UnescapeDataString(address));

    private byte[]? ReadPath(string relative)
    {
        if (relative.AsSpan().ContainsAny(':', '\0') || relative is [] or ['/' or '\\', ..])
        {
            return null;
        }

        try
        {
            var full = Path.GetFullPath(relative.Replace('\\', '/'), _root);
            var place = _root;
            foreach (var name in Path.GetRelativePath(_root, full).Split(Path.DirectorySeparatorChar))
            {
                place = Path.Combine(place, name);
                if (name == ".." || new FileInfo(place).LinkTarget is not null)
                {
                    return null;
                }
            }

            // Pipes and devices have no length, and reading one might never end.
            return new FileInfo(full) is { Exists: true, Length: > 0 and <= LargestFile }
                ? File.ReadAllBytes(full)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
