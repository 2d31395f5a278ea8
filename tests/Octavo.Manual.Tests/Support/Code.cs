using System.Text.RegularExpressions;

namespace Manual.Support;

/// <summary>C# or Razor, as its imports and the rest of its text without white space.</summary>
internal sealed partial class Code(string text)
{
    private readonly HashSet<string> _imports = [.. Import().Matches(text).Select(match => match.Groups[1].Value)];
    private readonly string _body = string.Concat(Import().Replace(text, "").Where(each => !char.IsWhiteSpace(each)));

    /// <summary>Code that shows any import must show all those of Octavo that the file needs.</summary>
    public bool IsIn(Code file) =>
        file._body.Contains(_body, StringComparison.Ordinal)
        && _imports.IsSubsetOf(file._imports)
        && (_imports.Count == 0 || _imports.IsSupersetOf(file._imports.Where(name => name.Split('.')[0] == "Octavo")));

    [GeneratedRegex(@"^@?using ([\w.]+);?\r?$", RegexOptions.Multiline)]
    private static partial Regex Import();
}
