using System.Text;
using Octavo.Cli.Formats;
using Octavo.Cli.Reporting;
using Octavo.Input;

namespace Octavo.Cli.Files;

/// <summary>A document to read: a file, or standard input for "-".</summary>
/// <param name="Path">The path as the user gave it.</param>
/// <param name="Format">The format; null takes it from the extension.</param>
/// <param name="Encoding">The encoding; null detects it.</param>
internal sealed record InputFile(string Path, Format? Format = null, Encoding? Encoding = null)
{
    private readonly List<string> _warnings = [];

    public string Name => Path == "-" ? "standard input" : Path;

    /// <summary>The folder below which its images may be read. Standard input has none.</summary>
    public string? Folder => Path == "-" ? null : System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path));

    /// <summary>Everything that has been reported about the document so far.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <exception cref="ToolException">The file cannot be read, or is not a document.</exception>
    public Document Load()
    {
        try
        {
            using var stream = Path == "-" ? Console.OpenStandardInput() : File.OpenRead(Path);
            var format = Format ?? Format.Named(System.IO.Path.GetExtension(Path));
            var read = format?.Read ?? throw ToolException.BadInput(
                Name,
                $"its extension is not that of a format that can be read ({Format.List(Format.Readable)}); "
                    + "name the format with --from if the extension is wrong");
            return read(stream, new() { Encoding = Encoding, OnWarning = Warn });
        }
        catch (DocumentFormatException error)
        {
            throw ToolException.BadInput(Name, error.Message);
        }
        catch (Exception error) when (FileErrors.IsAboutAFile(error))
        {
            throw ToolException.BadInput(Name, $"cannot be read: {FileErrors.CauseOf(error, Path)}");
        }
    }

    public void Warn(string message)
    {
        _warnings.Add(message);
        Report.Warning(Name, message);
    }
}
