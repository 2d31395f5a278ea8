using System.CommandLine;
using Octavo.Cli.Reporting;
using Octavo.Cli.Serve;

namespace Octavo.Cli.Commands;

internal sealed class BackupCommand : CliCommand
{
    private readonly Argument<string> _path = Parsed.Path("FILE", "The backup. It appears only once it is whole.");
    private readonly ServiceOptions _service;

    public BackupCommand()
        : base("backup", "Copies the service's database to a file, even while servers use it.")
    {
        Add(_path);
        _service = new(this, runsJobs: false);
        SetAction(Run);
    }

    private void Run(ParseResult result)
    {
        var path = result.GetRequiredValue(_path);
        if (path == "-")
        {
            throw ToolException.BadUsage("A backup goes to a file, not to standard output");
        }

        Backup.Write(_service.Get(result), path);
    }
}
