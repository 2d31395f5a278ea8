using System.Text.Json.Nodes;

namespace Octavo.Tests.Conformance;

/// <summary>
/// Results recorded from Lexical 0.53: those under Cases/, or those of the folder in OCTAVO_LEXICAL_CASES.
/// </summary>
internal static class Recorded
{
    private static readonly string OwnFolder = Repository.PathOf("tests/Octavo.Tests/Conformance/Cases");

    /// <summary>A relative path is taken from the shell's folder, since the test runner has one of its own.</summary>
    public static string? GivenFolder { get; } =
        Environment.GetEnvironmentVariable("OCTAVO_LEXICAL_CASES") is { Length: > 0 } folder
        ? Path.GetFullPath(folder, Environment.GetEnvironmentVariable("PWD") ?? Repository.Root)
        : null;

    public static List<JsonNode> Cases(string file)
    {
        Assert.True(GivenFolder is null || Directory.Exists(GivenFolder), $"There is no folder {GivenFolder}.");
        var path = Path.Combine(GivenFolder ?? OwnFolder, file);
        Assert.SkipUnless(GivenFolder is null || File.Exists(path), $"{path} is absent.");
        return [.. File.ReadLines(path).Where(line => line.Length > 0).Select(line => JsonNode.Parse(line)!)];
    }

    public static Document Load(JsonNode? state) => Document.Parse(state!.ToJsonString());

    public static JsonNode Save(Document document) => JsonNode.Parse(document.ToJson())!;

    public static NodeRef NodeAt(NodeRef root, JsonNode? path) =>
        path!.AsArray().Aggregate(root, (node, index) => node.Child((int)index!)!);

    public static Point PointAt(NodeRef root, JsonNode? point) =>
        new(NodeAt(root, point!["path"]).Key, (int)point["offset"]!);

    public static Selection SelectionAt(NodeRef root, JsonNode? selection) => selection!["nodes"] is JsonArray paths
        ? new NodeSelection([.. paths.Select(path => NodeAt(root, path).Key)])
        : new RangeSelection(PointAt(root, selection["anchor"]), PointAt(root, selection["focus"]))
        {
            Format = (TextFormat)((int?)selection["format"] ?? 0),
            Style = (string?)selection["style"] ?? "",
        };

    /// <summary>Drops the two fields that Lexical fills in as it renders, from all elements but the empty.</summary>
    public static JsonNode WithoutHints(JsonNode state)
    {
        static void Strip(JsonNode? node)
        {
            if (node!["children"] is JsonArray { Count: > 0 } children)
            {
                node.AsObject().Remove("textFormat");
                node.AsObject().Remove("textStyle");
                children.ToList().ForEach(Strip);
            }
        }

        var copy = state.DeepClone();
        Strip(copy["root"]);
        return copy;
    }

    public static void AssertSameJson(JsonNode? expected, JsonNode? actual, JsonNode recorded) => Assert.True(
        JsonNode.DeepEquals(expected, actual),
        $"{recorded["name"]}\nExpected {expected?.ToJsonString()}\nActual   {actual?.ToJsonString()}");
}
