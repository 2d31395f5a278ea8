namespace Octavo.Cli.Reporting;

/// <summary>Ends the tool with one line on standard error and an exit code.</summary>
internal sealed class ToolException(int exitCode, string message) : Exception(message)
{
    public const int BadInputCode = 1;
    public const int BadUsageCode = 2;

    public int ExitCode { get; } = exitCode;

    public static ToolException BadInput(string file, string cause) => new(BadInputCode, $"{file}: {cause}");

    public static ToolException OutOfMemory(string file) => BadInput(file, "it needs more memory than is allowed");

    public static ToolException BadUsage(string cause) => new(BadUsageCode, cause);
}
