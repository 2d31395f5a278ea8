using System.CommandLine;
using Octavo.Cli.Reporting;
using Octavo.Cli.Serve;
using Spectre.Console;

namespace Octavo.Cli.Commands;

internal sealed class UserCommand : CliCommand
{
    private readonly Argument<string> _name = Parsed.Path("NAME", "The user's name.");
    private readonly Option<bool> _administrator = Parsed.Flag("--admin", "Give every right on every document.");

    private readonly Option<string?> _label = Parsed.Option(
        "--label", "TEXT", "What it is for. A token replaces the one that had its label.", text => text);

    public UserCommand()
        : base("user", "Manages the accounts of 'octavo serve'.")
    {
        Add(
            "add",
            "Adds a user. The password is asked for, or read from standard input.",
            [_administrator],
            (users, result) =>
                users.AddAsync(result.GetRequiredValue(_name), ReadPassword(), result.GetValue(_administrator)));
        Add("password", "Sets a new password, and ends the user's sessions and tokens.", [], (users, result) =>
            users.SetPasswordAsync(result.GetRequiredValue(_name), ReadPassword()));
        Add("token", "Prints a new bearer token for programs.", [_label], async (users, result) =>
            Console.WriteLine(
                await users.IssueTokenAsync(result.GetRequiredValue(_name), result.GetValue(_label) ?? "default")));
    }

    // Never an argument, which others on the machine could see.
    private static string ReadPassword() =>
        Console.IsInputRedirected
            ? Console.ReadLine() ?? throw ToolException.BadUsage("Give the password on standard input")
            : AnsiConsole.Prompt(
                new TextPrompt<string>($"Password, of {Accounts.ShortestPassword} characters or more:").Secret());

    private void Add(string verb, string description, Option[] options, Func<UserAdministration, ParseResult, Task> run)
    {
        var command = new CliCommand(verb, description) { _name };
        Array.ForEach(options, command.Add);
        var service = new ServiceOptions(command, runsJobs: false);
        command.SetAction(result => UserAdministration.Run(service.Get(result), users => run(users, result)));
        Add(command);
    }
}
