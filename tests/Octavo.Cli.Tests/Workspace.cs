using System.Text.Json;

namespace Octavo.Cli.Tests;

/// <summary>A scratch folder in which the built tool is run. It starts with a two-paragraph in.json.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public Workspace() => File.WriteAllText(PathOf("in.json"), Lexical("Call me Ishmael.", "Some years ago."));

    public IEnumerable<string?> Files => Directory.GetFileSystemEntries(_folder.Path).Select(Path.GetFileName).Order();

    public static string Lexical(params IEnumerable<string> paragraphs) => JsonSerializer.Serialize(new
    {
        root = new
        {
            type = "root",
            children = paragraphs.Select(text => new
            {
                type = "paragraph",
                children = new[] { new { type = "text", text } },
            }),
        },
    });

    public string PathOf(string name) => _folder.PathOf(name);

    public ProgramCall Octavo(params string[] arguments)
    {
        // The tool was built in this project's configuration, so its bin folder has the same shape.
        var output = Path.GetRelativePath(Repository.PathOf("tests/Octavo.Cli.Tests"), AppContext.BaseDirectory);
        var tool = Repository.PathOf($"src/Octavo.Cli/{output}/Octavo.Cli.dll");
        return new("dotnet", [tool, .. arguments]) { Folder = _folder.Path };
    }

    public void Dispose() => _folder.Dispose();
}
