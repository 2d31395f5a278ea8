using System.CommandLine;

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

    /// <summary>A file's path. Left to itself, the parser would take a mistyped option for one.</summary>
    public static Argument<string> Path(string name, string description) => new(name)
    {
        Description = description,
        CustomParser = result =>
        {
            var path = result.Tokens[0].Value;
            if (path.Length == 0)
            {
                result.AddError($"{name} is empty.");
            }
            else if (path.StartsWith("--", StringComparison.Ordinal))
            {
                result.AddError($"There is no option {path}.");
            }

            return path;
        },
    };
}
