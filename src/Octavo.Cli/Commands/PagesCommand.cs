using System.CommandLine;
using Octavo.Cli.Files;
using Octavo.Cli.Formats;

namespace Octavo.Cli.Commands;

internal sealed class PagesCommand : CliCommand
{
    private readonly InputOptions _input;
    private readonly PageOptions _page;
    private readonly Option<bool> _json = Parsed.Flag("--json", "Print JSON, with each line's position in points.");

    public PagesCommand()
        : base("pages", "Shows where pages and lines break.")
    {
        _input = new(this);
        Add(_json);
        _page = new(this);
        SetAction(Run);
    }

    private void Run(ParseResult result)
    {
        var input = _input.Get(result);
        _page.Print(result, input, input.Load(), (document, options) => OutputFile.Write("-", output =>
        {
            if (result.GetValue(_json))
            {
                PageListing.WriteJson(options.PagesOf(document), input.Warnings, output);
            }
            else
            {
                PageListing.WriteText(options.PagesOf(document), output);
            }
        }));
    }
}
