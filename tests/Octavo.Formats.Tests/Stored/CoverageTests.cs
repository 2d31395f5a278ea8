using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Octavo.Formats.Tests.Stored;

/// <summary>A release that stores something new adds a file to this folder. The earlier files never change.</summary>
public partial class CoverageTests
{
    private static readonly string[] Files =
        Directory.GetFiles(Repository.PathOf("tests/Octavo.Formats.Tests/Stored"), "*.json");

    [Fact]
    public void Every_state_key_is_in_a_stored_document()
    {
        var declared = Directory.GetDirectories(Repository.PathOf("src"))
            .SelectMany(Directory.GetDirectories)
            .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj" or "node_modules"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
            .SelectMany(file => Declaration().Matches(File.ReadAllText(file)))
            .Select(match => match.Groups[1].Value);

        var stored = Files.SelectMany(file => KeysIn(JsonNode.Parse(File.ReadAllText(file))));

        Assert.Equal(declared.Distinct().Order(), stored.Distinct().Order());
    }

    [Fact]
    public void Every_type_of_node_is_in_a_stored_document()
    {
        var declared = typeof(Node).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Node)) && !type.IsAbstract);

        var stored = Files.SelectMany(file => FirstReleaseTests.NodesIn(Document.Load(file).Root));

        Assert.Empty(declared.Except(stored.Select(node => node.GetType())));
    }

    private static IEnumerable<string> KeysIn(JsonNode? json) => json switch
    {
        JsonArray items => items.SelectMany(KeysIn),
        JsonObject fields => fields.SelectMany(field => KeysIn(field.Value))
            .Concat((fields["octavo"] as JsonObject ?? []).Select(field => field.Key)),
        _ => [],
    };

    [GeneratedRegex("""(?:StateKey\.Octavo[\w<>?]*|KeptKey|NamesKey)\(\s*"(\w+)""")]
    private static partial Regex Declaration();
}
