namespace Octavo.Output;

/// <summary>Writes a file whole or not at all.</summary>
public static class WholeFile
{
    /// <summary>Writes beside the file and renames. A link is followed, and a file keeps its permissions.</summary>
    public static void Write(string path, Action<Stream> write) => Write(path, write, new());

    internal static void Write(string path, Action<Stream> write, UnfinishedFiles unfinished)
    {
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
        var isDevice = file.Exists && file.DirectoryName is "/dev" or "/dev/fd";
        if (isDevice || target.Exists)
        {
            // Opening it also proves that it may be written, which a rename would not ask.
            using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (isDevice || !existing.CanSeek)
            {
                // A rename would replace the pipe or device instead of feeding it.
                write(existing);
                return;
            }
        }

        Replace(target.FullName, write, unfinished);
    }

    private static void Replace(string path, Action<Stream> write, UnfinishedFiles unfinished)
    {
        var temporary = Path.Join(Path.GetDirectoryName(path), $".octavo-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = unfinished.Create(temporary))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(path));
                }

                write(stream);
            }

            unfinished.Settle(temporary, whole => File.Move(whole, path, overwrite: true));
        }
        catch when (File.Exists(temporary))
        {
            unfinished.Settle(temporary, File.Delete);
            throw;
        }
    }
}
