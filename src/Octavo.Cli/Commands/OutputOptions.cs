using System.CommandLine;
using Octavo.Cli.Reporting;
using Octavo.Formats;

namespace Octavo.Cli.Commands;

/// <summary>The option that says which format to write.</summary>
internal sealed class OutputOptions
{
    private static readonly string Writable = string.Join(", ", Format.All);

    private readonly Option<Format?> _format = Parsed.Option(
        "--to", "FORMAT", $"The format to write, if not that of the extension: {Writable}.", ParseFormat);

    public OutputOptions(CliCommand command) => command.Add(_format);

    /// <param name="result">The command line.</param>
    /// <param name="path">The file to write; null when there are many.</param>
    public Format Get(ParseResult result, string? path) =>
        result.GetValue(_format) ?? Format.Named(Path.GetExtension(path ?? "")) ?? throw ToolException.BadUsage(
            path is null
                ? $"Name the format to write with --to ({Writable})"
                : $"'{path}' has no extension of a format that can be written ({Writable}); name one with --to");

    private static Format ParseFormat(string name) => Format.Named(name)
        ?? throw new FormatException($"'{name}' cannot be written; the formats are {Writable}.");
}
