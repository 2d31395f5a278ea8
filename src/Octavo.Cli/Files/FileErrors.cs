using System.Runtime.InteropServices;

namespace Octavo.Cli.Files;

/// <summary>Says why a file could not be used, in the user's terms and without the paths that .NET repeats.</summary>
internal static class FileErrors
{
    public static bool IsAboutAFile(Exception error) => error is IOException or UnauthorizedAccessException;

    public static string CauseOf(Exception error, string path) => error switch
    {
        _ when Directory.Exists(path) => "this is a folder, not a file",
        FileNotFoundException => "there is no such file",
        DirectoryNotFoundException => $"there is no folder {Path.GetDirectoryName(path)}",
        UnauthorizedAccessException => "permission is denied",
        PathTooLongException => "the name is too long",

        // On Unix the result code is the system's own error number.
        IOException { HResult: > 0 } => Marshal.GetPInvokeErrorMessage(error.HResult).ToLowerInvariant(),
        _ => error.Message,
    };
}
