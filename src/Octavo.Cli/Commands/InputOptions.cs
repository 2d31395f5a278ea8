using System.CommandLine;
using System.Text;
using Octavo.Cli.Files;
using Octavo.Cli.Formats;

namespace Octavo.Cli.Commands;

/// <summary>The argument and options that say which document to read, and how.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string> _path = Parsed.Path("IN", "The document, or - for standard input.");

    private readonly Option<Format?> _format = Parsed.Option(
        "--from", "FORMAT", $"The format of IN, if not its extension: {Format.List(Format.Readable)}.", ParseFormat);

    private readonly Option<Encoding?> _encoding = Parsed.Option(
        "--encoding", "NAME", "The encoding of IN, such as windows-1251. Detected by default.", ParseEncoding);

    public InputOptions(CliCommand command)
    {
        command.Add(_path);
        command.Add(_format);
        command.Add(_encoding);
    }

    public InputFile Get(ParseResult result)
    {
        var path = result.GetRequiredValue(_path);
        var isNameless = path == "-" || !Path.HasExtension(path);
        return new(path, result.GetValue(_format) ?? (isNameless ? Format.Json : null), result.GetValue(_encoding));
    }

    private static Format ParseFormat(string name) => Format.Named(name) is { Read: not null } format
        ? format
        : throw new FormatException($"'{name}' cannot be read; the formats are {Format.List(Format.Readable)}.");

    private static Encoding ParseEncoding(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new FormatException($"'{name}' is not a known encoding, such as utf-8 or windows-1252.", error);
        }
    }
}
