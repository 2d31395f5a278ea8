using System.CommandLine;
using Octavo.Cli.Files;
using Octavo.Cli.Formats;
using Octavo.Cli.Reporting;
using Octavo.Printing;

namespace Octavo.Cli.Commands;

internal sealed class ConvertCommand : CliCommand
{
    private readonly InputOptions _input;
    private readonly PageOptions _page;
    private readonly Argument<string> _path = Parsed.Path("OUT", "The file to write, or - for standard output.");

    private readonly Option<Format?> _format = Parsed.Option(
        "--to", "FORMAT", $"The format of OUT, if not its extension: {Format.List(Format.All)}.", ParseFormat);

    public ConvertCommand()
        : base("convert", "Converts a document to another format.")
    {
        _input = new(this);
        Add(_path);
        Add(_format);
        _page = new(this);
        SetAction(Run);
    }

    private static Format ParseFormat(string name) => Format.Named(name)
        ?? throw new FormatException($"'{name}' cannot be written; the formats are {Format.List(Format.All)}.");

    private void Run(ParseResult result)
    {
        var path = result.GetRequiredValue(_path);
        var format = result.GetValue(_format) ?? Format.Named(Path.GetExtension(path)) ?? throw ToolException.BadUsage(
            $"'{path}' has no extension of a format that can be written ({Format.List(Format.All)}); "
                + "name one with --to");
        if (!format.HasPages && _page.Given(result).FirstOrDefault() is { } option)
        {
            throw ToolException.BadUsage($"{option} does not apply to {format.Name}, which has no pages");
        }

        var input = _input.Get(result);
        var document = input.Load();
        if (format.HasPages)
        {
            _page.Print(result, input, document, Write);
        }
        else
        {
            Write(document, new());
        }

        void Write(Document shown, PrintOptions options) =>
            OutputFile.Write(path, output => format.Write(shown, output, options));
    }
}
