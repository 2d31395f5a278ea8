using System.CommandLine;
using System.Globalization;
using Octavo.Cli.Reporting;
using Octavo.Cli.Serve;
using Octavo.Fonts;

namespace Octavo.Cli.Commands;

/// <summary>The options that say where the service keeps its data, and how it runs jobs.</summary>
internal sealed class ServiceOptions
{
    private readonly Option<string?> _folder = Parsed.Option(
        "--data",
        "DIR",
        "The folder of the SQLite database. By default, Octavo in the user's data folder.",
        text => text);

    private readonly Option<string?> _postgres = Parsed.Option(
        "--database", "CONNECTION", "A PostgreSQL connection string, instead. Or set OCTAVO_DATABASE.", text => text);

    private readonly Option<int?> _workers = Parsed.Option(
        "--workers", "NUMBER", "How many jobs run here at once. By default, one for each processor.", ParseCount);

    private readonly Option<Uri?> _modelAddress = Parsed.Option(
        "--model-url", "URL", "An OpenAI-compatible address. Its key is read from OCTAVO_MODEL_KEY.", ParseAddress);

    private readonly Option<string?> _modelName = Parsed.Option("--model", "NAME", "The model to ask there.", text =>
        text);

    private readonly FontsOption? _fonts;

    public ServiceOptions(CliCommand command, bool runsJobs)
    {
        Option[] options = runsJobs ? [_folder, _postgres, _workers, _modelAddress, _modelName] : [_folder, _postgres];
        Array.ForEach(options, command.Add);
        if (runsJobs)
        {
            _fonts = new();
            command.Add(_fonts.Option);
        }
    }

    public ServiceSettings Get(ParseResult result)
    {
        var folder = result.GetValue(_folder);
        var postgres = result.GetValue(_postgres)
            ?? (folder is null ? Environment.GetEnvironmentVariable("OCTAVO_DATABASE") : null);
        return (result.GetValue(_modelName), result.GetValue(_modelAddress)) is (not null, null)
            ? throw ToolException.BadUsage("--model needs --model-url")
            : new ServiceSettings(folder, postgres)
            {
                Workers = result.GetValue(_workers),
                ModelAddress = result.GetValue(_modelAddress),
                ModelName = result.GetValue(_modelName),
                Fonts = _fonts?.Get(result) ?? BundledFonts.Library,
            };
    }

    private static int? ParseCount(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count is >= 0 and <= 1000
            ? count
            : throw new FormatException($"'{text}' is not a number from 0 to 1000.");

    private static Uri ParseAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw new FormatException($"'{text}' is not an address such as http://127.0.0.1:8080/v1.");
}
