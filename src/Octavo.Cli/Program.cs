using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Octavo.Cli.Commands;
using Octavo.Cli.Reporting;

namespace Octavo.Cli;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        Cultures.EnableIfNamed(arguments);
        Rehearsal.StartIfPrinting(arguments);
        var root = new CliCommand("octavo", "Converts, paginates and edits Lexical documents.")
        {
            new ConvertCommand(),
            new MergeCommand(),
            new PagesCommand(),
            new StatsCommand(),
            new CheckCommand(),
            new ServeCommand(),
            new WorkerCommand(),
            new UserCommand(),
            new BackupCommand(),
        };
        root.Options.Add(new HelpOption());
        root.Options.Add(new VersionOption());

        // A file's name may begin with @, so that is not taken to name a file of arguments.
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (arguments.Length == 0)
            {
                root.Parse("--help").Invoke(new() { Output = Console.Error });
                return ToolException.BadUsageCode;
            }

            if (parsed.Action is ParseErrorAction)
            {
                throw ToolException.BadUsage(string.Join(' ', parsed.Errors.Select(error => error.Message)));
            }

            return parsed.Invoke(new() { EnableDefaultExceptionHandler = false });
        }
        catch (ToolException error)
        {
            var commands = parsed.Tokens.Where(token => token.Type == TokenType.Command).Select(token => token.Value);
            var help = string.Join(' ', ["octavo", .. commands, "--help"]);
            var isUsage = error.ExitCode == ToolException.BadUsageCode;
            Report.Error(isUsage ? $"{error.Message.TrimEnd('.')}. See '{help}'." : error.Message);
            return error.ExitCode;
        }
    }
}
