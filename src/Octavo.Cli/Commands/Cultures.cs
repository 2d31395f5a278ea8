using System.Globalization;

namespace Octavo.Cli.Commands;

/// <summary>
/// The tool runs without the system's culture data, which is slow to load and may be absent, unless it is asked for.
/// </summary>
internal static class Cultures
{
    /// <summary>Must come before any text is compared or formatted.</summary>
    public static void EnableIfNamed(string[] arguments)
    {
        if (Array.Exists(arguments, argument => argument.StartsWith("--culture", StringComparison.Ordinal)))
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
            throw new FormatException($"'{name}' is not a known culture, such as en-GB or de-DE.", error);
        }
    }
}
