using Octavo.Cli.Reporting;
using Octavo.Output;

namespace Octavo.Cli.Files;

/// <summary>Where a result goes: a file that appears only once it is whole, or standard output for "-".</summary>
internal static class OutputFile
{
    /// <exception cref="ToolException">The file cannot be written.</exception>
    public static void Write(string path, Action<Stream> write)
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
                WholeFile.Write(path, write);
            }
        }
        catch (Exception error) when (FileErrors.IsAboutAFile(error))
        {
            var name = path == "-" ? "standard output" : path;
            throw ToolException.BadInput(name, $"cannot be written: {FileErrors.CauseOf(error, path)}");
        }
    }
}
