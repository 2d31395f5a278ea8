using System.Text.Encodings.Web;
using System.Text.Json;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Cli.Reporting;

/// <summary>Lists where pages and lines break, a page at a time.</summary>
internal static class PageListing
{
    public static void WriteText(IEnumerable<Page> pages, Stream output)
    {
        using var writer = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        foreach (var page in pages)
        {
            writer.WriteLine($"--- Page {page.Number} ---");
            foreach (var placed in page.Lines)
            {
                // A document's escape sequences must not reach the terminal.
                writer.WriteLine(string.Concat(placed.Line.Text.Where(c => c == '\t' || !char.IsControl(c))));
            }
        }
    }

    /// <summary>Writes the pages, and then the warnings, which laying out the pages may have added to.</summary>
    public static void WriteJson(IEnumerable<Page> pages, IEnumerable<string> warnings, Stream output)
    {
        using var json = new Utf8JsonWriter(output, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteStartArray("pages");
        foreach (var page in pages)
        {
            Write(json, page);
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteStartArray("warnings");
        foreach (var warning in warnings)
        {
            json.WriteStringValue(warning);
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        output.Write("\n"u8);
    }

    private static void Write(Utf8JsonWriter json, Page page)
    {
        json.WriteStartObject();
        json.WriteNumber("number", page.Number);
        json.WriteNumber("width", Points(page.Width));
        json.WriteNumber("height", Points(page.Height));
        json.WriteStartArray("lines");
        foreach (var placed in page.Lines)
        {
            json.WriteStartObject();
            json.WriteString("region", placed.Region.ToString().ToLowerInvariant());
            json.WriteString("text", placed.Line.Text);
            json.WriteNumber("x", Points(placed.X));
            json.WriteNumber("y", Points(placed.Baseline));
            json.WriteNumber("width", Points(placed.Line.Width));
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static double Points(Length length) => Math.Round(length.Points, 2);
}
