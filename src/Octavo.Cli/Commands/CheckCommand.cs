using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;
using Octavo.Analysis;
using Octavo.Cli.Files;
using Octavo.Cli.Reporting;

namespace Octavo.Cli.Commands;

internal sealed class CheckCommand : CliCommand
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    private readonly Argument<string> _path = Parsed.Path("IN", "The document, or - for standard input.");
    private readonly Option<bool> _json = Parsed.Flag("--json", "Print JSON.");
    private readonly InputOptions _input;

    private readonly Option<string?> _rules = Parsed.Option(
        "--rules", "FILE", """Rules in JSON, such as {"maxWords": 500, "requireTitle": false}.""", text => text);

    public CheckCommand()
        : base("check", "Checks title, length, depth, links, alternative text, headings and formatting.")
    {
        Add(_path);
        Add(_json);
        Add(_rules);
        _input = new(this);
        SetAction(Run);
    }

    private static CheckRules? Load(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<CheckRules>(File.ReadAllText(path), Strict);
        }
        catch (JsonException error)
        {
            var cause = error.Path is "$"
                ? "this is not a JSON object"
                : $"{error.Path?[2..]} is not a rule, or has a wrong value";
            throw ToolException.BadInput(path, FormattableString.Invariant($"line {error.LineNumber + 1}: {cause}"));
        }
        catch (Exception error) when (FileErrors.IsAboutAFile(error))
        {
            throw ToolException.BadInput(path, $"cannot be read: {FileErrors.CauseOf(error, path)}");
        }
    }

    private int Run(ParseResult result)
    {
        var input = _input.Get(result, result.GetRequiredValue(_path));
        var findings = input.Load().Check(result.GetValue(_rules) is { } path ? Load(path) : null);
        var lines = findings.Select(finding => $"{input.Name}: {finding.Place}: {finding.Message} [{finding.Rule}]");
        OutputFile.Write("-", input.Name, output =>
            Printed.Write(output, result.GetValue(_json) ? new { findings } : null, lines));
        return findings.Count == 0 ? 0 : ToolException.BadInputCode;
    }
}
