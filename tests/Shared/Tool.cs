namespace Octavo.Testing;

/// <summary>
/// The <c>octavo</c> command, as it was built in the configuration of the running tests. <c>OCTAVO_TOOL</c> names an
/// installed one instead, whose application is trimmed.
/// </summary>
internal static class Tool
{
    public static string Path { get; } = Environment.GetEnvironmentVariable("OCTAVO_TOOL") ?? Repository.PathOf(
        $"src/Octavo.Cli/bin/{new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name}/net10.0/octavo"
        + (OperatingSystem.IsWindows() ? ".exe" : ""));
}
