using System.Globalization;
using System.Runtime.InteropServices;

namespace Octavo.Cli.Commands;

/// <summary>
/// The tool runs without the system's culture data, which is slow to load and may be absent, unless it is asked for.
/// </summary>
internal static class Cultures
{
    private const uint OldestIcu = 60;
    private const uint NewestIcu = 90;

    /// <summary>Must come before any text is compared or formatted.</summary>
    public static void EnableIfNamed(string[] arguments)
    {
        var isNamed = Array.Exists(arguments, argument => argument.StartsWith("--culture", StringComparison.Ordinal));
        if ((isNamed || arguments is ["serve" or "worker", ..]) && HasData())
        {
            AppContext.SetSwitch("System.Globalization.Invariant", false);
            AppContext.SetSwitch("System.Globalization.PredefinedCulturesOnly", false);
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        }
    }

    public static CultureInfo Parse(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name.Replace('_', '-'), predefinedOnly: true);
        }
        catch (CultureNotFoundException error)
        {
            throw new FormatException(
                $"'{name}' is not a known culture, such as en-GB or de-DE, or the system has no ICU library.",
                error);
        }
    }

    // Without the library .NET ends the process.
    private static bool HasData()
    {
        for (var version = NewestIcu; OperatingSystem.IsLinux() && version >= OldestIcu; version--)
        {
            // Any use of a culture, even the invariant one, would settle the mode. An unsigned number needs none.
            if (NativeLibrary.TryLoad("libicuuc.so." + version, out _))
            {
                return true;
            }
        }

        return !OperatingSystem.IsLinux();
    }
}
