using System.CommandLine;
using System.CommandLine.Parsing;

namespace Octavo.Cli.Commands;

/// <summary>Makes arguments and options whose bad values are errors of usage.</summary>
internal static class Parsed
{
    /// <summary>An option read by <paramref name="parse"/>, which throws <see cref="FormatException"/>.</summary>
    public static Option<T?> Option<T>(string name, string example, string description, Func<string, T?> parse) =>
        new(name)
        {
            HelpName = example,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                try
                {
                    return parse(result.Tokens[^1].Value);
                }
                catch (FormatException error)
                {
                    result.AddError($"{name}: {error.Message}");
                    return default;
                }
            },
        };

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Argument<string> Path(string name, string description) =>
        new(name) { Description = description, CustomParser = result => Checked(result)[0] };

    public static Argument<string[]> Paths(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.OneOrMore, CustomParser = Checked };

    // Left to itself, the parser would take a mistyped option for a path.
    private static string[] Checked(ArgumentResult result)
    {
        string[] paths = [.. result.Tokens.Select(token => token.Value)];
        if (paths.Contains(""))
        {
            result.AddError($"{result.Argument.Name} is empty.");
        }
        else if (Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal)) is { } option)
        {
            result.AddError($"There is no option {option}.");
        }

        return paths;
    }
}
