/// <summary>
/// Runs inside the tool when DOTNET_STARTUP_HOOKS names this assembly, and prints each assembly that the tool loads.
/// The runtime requires this name and no namespace.
/// </summary>
internal static class StartupHook
{
    public static void Initialize() => AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        Console.WriteLine(string.Join('\n', AppDomain.CurrentDomain.GetAssemblies().Select(a => a.GetName().Name)));
}
