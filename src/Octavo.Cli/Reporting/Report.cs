namespace Octavo.Cli.Reporting;

/// <summary>Writes to standard error, one line a message.</summary>
internal static class Report
{
    public static void Error(string message) => Write(message);

    public static void Warning(string file, string message) => Write($"{file}: warning: {message}");

    // Messages quote documents and file names, whose control characters must not reach the terminal.
    public static string OneLine(string text) => string.Concat(text.Select(each => char.IsControl(each) ? ' ' : each));

    private static void Write(string message) => Console.Error.WriteLine($"octavo: {OneLine(message)}");
}
