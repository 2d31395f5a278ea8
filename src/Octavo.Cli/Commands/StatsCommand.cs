using System.CommandLine;
using Octavo.Analysis;
using Octavo.Cli.Files;
using Octavo.Cli.Reporting;

namespace Octavo.Cli.Commands;

internal sealed class StatsCommand : CliCommand
{
    private readonly Argument<string> _path = Parsed.Path("IN", "The document, or - for standard input.");
    private readonly Option<bool> _json = Parsed.Flag("--json", "Print JSON, with the images and links themselves.");
    private readonly InputOptions _input;
    private readonly PageOptions _page;

    public StatsCommand()
        : base("stats", "Counts words and pages, and shows the outline.")
    {
        Add(_path);
        Add(_json);
        (_input, _page) = (new(this), new(this));
        SetAction(Run);
    }

    private static IEnumerable<FormattableString> Lines(Statistics statistics) =>
        [
            $"Pages         {statistics.Pages:N0}",
            $"Words         {statistics.Words:N0}",
            $"Characters    {statistics.Characters:N0}",
            $"Sentences     {statistics.Sentences:N0}",
            $"Paragraphs    {statistics.Paragraphs:N0}",
            $"Reading time  {Math.Ceiling(statistics.ReadingMinutes):N0} min",
            $"Reading ease  {statistics.Readability ?? (object)"only for English"}",
            $"Images        {statistics.Images.Count:N0}",
            $"Links         {statistics.Links.Count:N0}",
            $"Headings      {statistics.Outline.Count:N0}",
            .. statistics.Outline.Select(heading =>
                (FormattableString)$"{new string(' ', heading.Level * 2)}{heading.Text}"),
        ];

    private void Run(ParseResult result)
    {
        var input = _input.Get(result, result.GetRequiredValue(_path));
        var (document, options) = _page.Prepare(result, input, input.Load());
        OutputFile.Write("-", input.Name, output =>
        {
            var statistics = document.GetStatistics() with { Pages = options.PagesOf(document).Count() };
            Printed.Write(
                output,
                result.GetValue(_json) ? statistics : null,
                Lines(statistics).Select(FormattableString.Invariant));
        });
    }
}
