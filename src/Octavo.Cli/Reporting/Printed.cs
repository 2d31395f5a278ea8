using System.Text;
using System.Text.Json;

namespace Octavo.Cli.Reporting;

/// <summary>Prints a result for programs or for people.</summary>
internal static class Printed
{
    private static readonly JsonSerializerOptions Indented = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    /// <summary>Writes <paramref name="json"/> if there is one, and otherwise the lines.</summary>
    public static void Write(Stream output, object? json, IEnumerable<string> lines)
    {
        foreach (var line in json is null ? lines.Select(Report.OneLine) : [JsonSerializer.Serialize(json, Indented)])
        {
            output.Write(Encoding.UTF8.GetBytes($"{line}\n"));
        }
    }
}
