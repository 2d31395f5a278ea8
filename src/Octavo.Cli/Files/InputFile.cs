using System.Text;
using Octavo.Cli.Reporting;
using Octavo.Formats;

namespace Octavo.Cli.Files;

/// <summary>A document to read: a file, or standard input for "-".</summary>
/// <param name="Path">The path as the user gave it.</param>
/// <param name="Format">The format; null takes it from the extension.</param>
/// <param name="Encoding">The encoding; null detects it.</param>
internal sealed record InputFile(string Path, Format? Format = null, Encoding? Encoding = null)
{
    private readonly List<string> _warnings = [];

    public TextOptions Text { get; init; } = new();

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
            return format is { CanRead: true }
                ? format.Read(stream, new() { Encoding = Encoding, OnWarning = Warn }, Text)
                : throw ToolException.BadInput(Name, CauseOfUnreadable());
        }
        catch (DocumentFormatException error)
        {
            throw ToolException.BadInput(Name, error.Message);
        }
        catch (OutOfMemoryException)
        {
            throw ToolException.OutOfMemory(Name);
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

    private string CauseOfUnreadable() => Path.EndsWith(".doc", StringComparison.OrdinalIgnoreCase)
        ? "a Word 97-2003 file (.doc) cannot be read; save it as .docx"
        : $"its extension is not that of a format that can be read ({string.Join(", ", Format.Readable)}); "
            + "name the format with --from if the extension is wrong";
}
