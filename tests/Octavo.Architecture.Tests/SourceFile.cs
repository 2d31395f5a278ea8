using System.Text.RegularExpressions;

namespace Octavo.Architecture.Tests;

/// <summary>A C# or Razor file, by its path inside its project.</summary>
internal sealed partial record SourceFile(string Path, string Text)
{
    /// <summary>The outermost folder, whose own folders only group its files; empty for the project's root.</summary>
    public string Folder => Path.Split('/') is [var folder, _, ..] ? folder : "";

    /// <summary>The namespace that the file declares; null leaves it to the folder.</summary>
    public string? Namespace => Declaration().Match(Code) is { Success: true } match ? match.Groups[1].Value : null;

    public IEnumerable<string> DeclaredTypes => Path.EndsWith(".razor", StringComparison.Ordinal)
        ? [System.IO.Path.GetFileNameWithoutExtension(Path)]
        : TopLevelType().Matches(Code).Select(match => match.Groups["name"].Value).Where(type => !IsPartOf(type));

    /// <summary>The namespaces that the file imports.</summary>
    public IEnumerable<string> Imports => Import().Matches(Code).Select(match => match.Groups["name"].Value);

    /// <summary>Capitalised names that may be types: not those after a dot, nor those being declared or set.</summary>
    public IEnumerable<string> Names => Name().Matches(Code).Select(match => match.Value).Distinct();

    public string Code { get; } = CommentOrString().Replace(Text, " ");

    /// <summary>A file such as <c>Schema.Standard.cs</c> adds to a type whose home is elsewhere.</summary>
    private bool IsPartOf(string type) =>
        System.IO.Path.GetFileName(Path).Split('.') is [var name, _, _] && name == type;

    [GeneratedRegex("""//.*|/\*[\s\S]*?\*/|'(\\.|[^'\\])'|"(\\.|[^"\\\n])*["]""")]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"^(\w+ )*(class|struct|record|interface|enum) (?<name>[A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TopLevelType();

    [GeneratedRegex(@"^@?namespace ([\w.]+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^@?using (?<name>[\w.]+)", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(@"(?<![.\w])[A-Z]\w*\b(?! =[ >\n]| \{ get|: )")]
    private static partial Regex Name();
}
