using System.CommandLine;
using System.Text;
using Octavo.Cli.Files;
using Octavo.Formats;

namespace Octavo.Cli.Commands;

/// <summary>The options that say how documents are read.</summary>
internal sealed class InputOptions
{
    private static readonly string Readable = string.Join(", ", Format.Readable);

    private readonly Option<Format?> _format = Parsed.Option(
        "--from", "FORMAT", $"The document's format, if not its extension: {Readable}.", ParseFormat);

    private readonly Option<Encoding?> _encoding = Parsed.Option(
        "--encoding", "NAME", "The input's encoding, such as windows-1251. Detected by default.", ParseEncoding);

    private readonly Option<bool> _joinLines = Parsed.Flag(
        "--join-lines", "In plain text, join the lines of hard-wrapped paragraphs.");

    private readonly Option<bool> _inlineMarkdown = Parsed.Flag(
        "--inline-markdown", "In plain text, read *emphasis*, `code` and [links](…) as Markdown.");

    public InputOptions(CliCommand command)
    {
        command.Add(_format);
        command.Add(_encoding);
        command.Add(_joinLines);
        command.Add(_inlineMarkdown);
    }

    public Encoding? EncodingOf(ParseResult result) => result.GetValue(_encoding);

    public InputFile Get(ParseResult result, string path)
    {
        var isNameless = path == "-" || !Path.HasExtension(path);
        var format = result.GetValue(_format) ?? (isNameless ? Format.Json : Format.Named(Path.GetExtension(path)));
        var isMarked = format == Format.Text && result.GetValue(_inlineMarkdown);
        return new(path, isMarked ? Format.TextWithMarkdown : format, result.GetValue(_encoding))
        {
            Text = new() { JoinLines = result.GetValue(_joinLines) },
        };
    }

    private static Format ParseFormat(string name) => Format.Named(name) is { CanRead: true } format
        ? format
        : throw new FormatException($"'{name}' cannot be read; the formats are {Readable}.");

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
