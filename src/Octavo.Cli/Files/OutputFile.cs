using Octavo.Cli.Reporting;
using Octavo.Layout;
using Octavo.Output;

namespace Octavo.Cli.Files;

/// <summary>Where a result goes: a file that appears only once it is whole, or standard output for "-".</summary>
internal static class OutputFile
{
    private static readonly Lazy<Interruption> Interruption = new(() => new());

    /// <exception cref="ToolException">
    /// The file cannot be written, or the document called <paramref name="source"/> cannot be laid out.
    /// </exception>
    public static void Write(string path, string source, Action<Stream> write)
    {
        try
        {
            if (path == "-")
            {
                using var output = new BufferedStream(Console.OpenStandardOutput());
                write(output);
            }
            else
            {
                WholeFile.Write(path, write, Interruption.Value.Files);
            }
        }
        catch (Exception error) when (error is LayoutException or InvalidDataException)
        {
            throw ToolException.BadInput(source, error.Message);
        }
        catch (OutOfMemoryException)
        {
            throw ToolException.OutOfMemory(source);
        }
        catch (Exception error) when (FileErrors.IsAboutAFile(error))
        {
            var name = path == "-" ? "standard output" : path;
            throw ToolException.BadInput(name, $"cannot be written: {FileErrors.CauseOf(error, path)}");
        }
    }

    /// <exception cref="ToolException">The folder cannot be made.</exception>
    public static void MakeFolder(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception error) when (FileErrors.IsAboutAFile(error))
        {
            var cause = File.Exists(path) ? "a file has that name" : FileErrors.CauseOf(error, path);
            throw ToolException.BadInput(path, $"the folder cannot be made: {cause}");
        }
    }
}
