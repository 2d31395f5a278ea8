using System.CommandLine;
using System.Globalization;
using Octavo.Cli.Merging;
using Octavo.Cli.Reporting;
using Octavo.Templates;

namespace Octavo.Cli.Commands;

internal sealed class MergeCommand : CliCommand
{
    private readonly InputOptions _input;
    private readonly OutputOptions _output;
    private readonly PageOptions _page;
    private readonly Argument<string> _template = Parsed.Path("TEMPLATE", "A document with {{placeholders}}.");
    private readonly Argument<string> _data = Parsed.Path("DATA", "CSV, JSON or JSON Lines, or - for standard input.");

    private readonly Option<string?> _pattern = Parsed.Option(
        "--out",
        "PATTERN",
        "Where to write, as in 'letters/{id}.pdf'; {#} counts. With no field, all go in one file.",
        text => text);

    private readonly Option<CultureInfo?> _culture = Parsed.Option(
        "--culture", "NAME", "How numbers and dates are read and written, such as de-DE.", Cultures.Parse);

    private readonly Option<bool> _blanks = Parsed.Flag("--blank-missing", "Leave a key that the data lacks blank.");

    public MergeCommand()
        : base("merge", "Fills a template with each record of a data file.")
    {
        _pattern.Required = true;
        Add(_template);
        Add(_data);
        Add(_pattern);
        Add(_culture);
        Add(_blanks);
        (_input, _output, _page) = (new(this), new(this), new(this));
        SetAction(Run);
    }

    private int Run(ParseResult result)
    {
        var (pattern, dataPath) = (result.GetRequiredValue(_pattern)!, result.GetRequiredValue(_data));
        var format = _output.Get(result, pattern);
        _page.CheckFor(result, format);

        // A template and its data seldom come from the same program, and it is the data that has a code page.
        var input = _input.Get(result, result.GetRequiredValue(_template)) with { Encoding = null };
        var (document, printing) = _page.Prepare(result, input, input.Load());
        using var data = new DataInput(dataPath, new LoadOptions { Encoding = _input.EncodingOf(result) });
        try
        {
            var template = new Template(Formats.StoredSettings.WithRunningContent(printing.Layout, document));
            return new Merge(template, input, data, format)
            {
                Filling = new() { Culture = result.GetValue(_culture), BlankMissing = result.GetValue(_blanks) },
                Printing = printing with { Layout = printing.Layout with { Header = null, Footer = null } },
            }.Run(pattern);
        }
        catch (TemplateException error)
        {
            throw ToolException.BadInput(input.Name, error.Message);
        }
    }
}
