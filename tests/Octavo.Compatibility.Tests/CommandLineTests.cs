using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Octavo.Compatibility.Tests;

public partial class CommandLineTests
{
    /// <summary>In the transcript, a command follows "$ ", and its status follows its output.</summary>
    private static readonly Dictionary<string, Match> Transcript = Exchange()
        .Matches(File.ReadAllText(Release.PathOf("transcript.txt")))
        .ToDictionary(exchange => exchange.Groups["command"].Value);

    private static readonly ILookup<string, string> Options = Release.LinesOf("options.txt")
        .Select(line => line.Split(": "))
        .ToLookup(parts => parts[0], parts => parts[1]);

    public static TheoryData<string> Commands => [.. Options.Select(command => command.Key)];

    public static TheoryData<string> Recorded => [.. Transcript.Keys];

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_has_its_options_and_needs_no_others(string command)
    {
        var help = new ProgramCall(Tool.Path, [.. command.Split(' '), "--help"]).Succeed().Output;

        var offered = Option().Matches(help).Select(option => option.Groups[1].Value).ToList();

        Assert.Empty(Options[command].Except(offered));
        Assert.DoesNotContain(offered.Except(Options[command]), option => option.Contains("(REQUIRED)"));
    }

    [Theory]
    [MemberData(nameof(Recorded))]
    public void A_command_gives_what_it_gave(string command)
    {
        using var folder = new ScratchFolder();
        foreach (var input in Directory.GetFiles(Release.PathOf("inputs")))
        {
            File.Copy(input, folder.PathOf(Path.GetFileName(input)));
        }

        // What follows "&& cat" are the files that the command writes.
        var parts = command.Split(" && cat ");
        var result = new ProgramCall(Tool.Path, parts[0].Split(' ')) { Folder = folder.Path }.Run();
        var files = parts.Skip(1).SelectMany(names => names.Split(' ')).Select(folder.PathOf);
        var output = (result.Output + string.Concat(files.Select(File.ReadAllText))).TrimEnd('\n');

        var expected = Transcript[command].Groups["output"].Value.TrimEnd('\n');
        Assert.Equal(Transcript[command].Groups["status"].Value, $"{result.ExitCode}");
        if (command.Contains("--json"))
        {
            JsonSubset.AssertWithin(JsonNode.Parse(expected), JsonNode.Parse(output));
        }
        else
        {
            Assert.Equal(expected, output.Replace(" \n", "\n"));
        }
    }

    [GeneratedRegex(@"^\$ (?<command>.*)\n(?<output>(.*\n)*?)\[exit (?<status>\d)\]$", RegexOptions.Multiline)]
    private static partial Regex Exchange();

    [GeneratedRegex(@"^  (--\S+( <\w+>)?( \(REQUIRED\))?)", RegexOptions.Multiline)]
    private static partial Regex Option();
}
