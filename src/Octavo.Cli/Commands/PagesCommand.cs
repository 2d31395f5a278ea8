using System.CommandLine;
using Octavo.Cli.Files;
using Octavo.Cli.Reporting;

namespace Octavo.Cli.Commands;

internal sealed class PagesCommand : CliCommand
{
    private readonly Argument<string> _path = Parsed.Path("IN", "The document, or - for standard input.");
    private readonly InputOptions _input;
    private readonly PageOptions _page;
    private readonly Option<bool> _json = Parsed.Flag("--json", "Print JSON, with each line's position in points.");

    public PagesCommand()
        : base("pages", "Shows where pages and lines break.")
    {
        Add(_path);
        _input = new(this);
        Add(_json);
        _page = new(this);
        SetAction(Run);
    }

    private void Run(ParseResult result)
    {
        var input = _input.Get(result, result.GetRequiredValue(_path));
        var (document, options) = _page.Prepare(result, input, input.Load());
        OutputFile.Write("-", input.Name, output =>
        {
            if (result.GetValue(_json))
            {
                PageListing.WriteJson(options.PagesOf(document), input.Warnings, output);
            }
            else
            {
                PageListing.WriteText(options.PagesOf(document), output);
            }
        });
    }
}
