namespace Octavo.Testing;

/// <summary>The <c>octavo</c> command, as it was built in the configuration of the running tests.</summary>
internal static class Tool
{
    public static string Path { get; } = Repository.PathOf(
        $"src/Octavo.Cli/bin/{new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name}/net10.0/octavo"
        + (OperatingSystem.IsWindows() ? ".exe" : ""));
}
