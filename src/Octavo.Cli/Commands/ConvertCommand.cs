using System.CommandLine;
using Octavo.Cli.Files;
using Octavo.Cli.Reporting;
using Octavo.Formats;

namespace Octavo.Cli.Commands;

internal sealed class ConvertCommand : CliCommand
{
    private readonly InputOptions _input;
    private readonly OutputOptions _output;
    private readonly PageOptions _page;

    private readonly Argument<string[]> _paths = Parsed.Paths(
        "IN OUT", "The document and the file to write; - is standard input or output. With --out-dir, documents only.");

    private readonly Option<string?> _folder = Parsed.Option(
        "--out-dir", "DIR", "Convert many documents into this folder, to the format of --to.", text => text);

    private readonly Option<bool> _paged = Parsed.Flag(
        "--paged", "Cut HTML into pages. Several documents before OUT are chained.");

    public ConvertCommand()
        : base("convert", "Converts documents to another format.")
    {
        Add(_paths);
        (_input, _output) = (new(this), new(this));
        Add(_folder);
        Add(_paged);
        _page = new(this);
        SetAction(Run);
    }

    private int Run(ParseResult result)
    {
        var (paths, folder) = (result.GetRequiredValue(_paths), result.GetValue(_folder));
        var isPaged = result.GetValue(_paged);
        if (folder is null && (paths.Length < 2 || (paths.Length > 2 && !isPaged)))
        {
            throw ToolException.BadUsage(
                paths.Length < 2 ? "OUT is missing" : "Give one IN and one OUT, or many documents with --out-dir");
        }

        var format = _output.Get(result, folder is null ? paths[^1] : null);
        if (!isPaged)
        {
            _page.CheckFor(result, format);
        }
        else if (format != Format.Html)
        {
            throw ToolException.BadUsage($"--paged applies to html, not to {format}");
        }

        if (folder is null)
        {
            Convert(result, paths[..^1], paths[^1], format);
            return 0;
        }

        OutputFile.MakeFolder(folder);
        var names = new OutputNames(taken: paths);
        var jobs = paths.Select<string, Action>(path =>
        {
            var target = names.Claim(Path.Join(folder, Path.GetFileNameWithoutExtension(path) + format.Extension));
            return () => Convert(result, [path], target, format);
        });
        return Batch.Run(jobs, () => paths.Length);
    }

    private void Convert(ParseResult result, string[] paths, string target, Format format)
    {
        var inputs = Array.ConvertAll(paths, path => _input.Get(result, path));
        var name = string.Join(", ", inputs.Select(input => input.Name));
        void Warn(string message) => Report.Warning(name, message);
        if (result.GetValue(_paged))
        {
            var chain = Array.ConvertAll(inputs, input => _page.Prepare(result, input, input.Load()));
            var pages = Array.ConvertAll(chain, each => new PagedInput(each.Document, each.Options.Layout));
            OutputFile.Write(target, name, output => PagedHtml
                .SaveAsync(pages, chain[0].Options.Fonts, output, new() { OnWarning = Warn })
                .GetAwaiter()
                .GetResult());
        }
        else
        {
            var loaded = inputs[0].Load();
            var (document, options) = format.HasPages ? _page.Prepare(result, inputs[0], loaded) : (loaded, new());
            OutputFile.Write(target, name, output => format.Write(document, output, options, Warn));
        }
    }
}
