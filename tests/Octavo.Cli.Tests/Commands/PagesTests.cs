using System.Text;
using System.Text.Json.Nodes;

namespace Octavo.Cli.Tests.Commands;

public sealed class PagesTests : IDisposable
{
    private readonly Workspace _work = new();

    [Fact]
    public void The_plain_listing_shows_each_line_under_its_page() => Assert.Equal(
        "--- Page 1 ---\nCall me Ishmael.\n--- Page 2 ---\nSome years ago.\n",
        _work.Octavo("pages", "in.json", "--page", "200x20pt", "--margin", "0").Succeed().Output);

    [Fact]
    public void Json_gives_points_from_the_top_left_of_an_A4_page()
    {
        var page = FirstPage();
        var line = page["lines"]![0]!;

        Assert.Equal((1, 595.28, 841.89), ((int)page["number"]!, (double)page["width"]!, (double)page["height"]!));
        Assert.Equal(("body", "Call me Ishmael."), ((string?)line["region"], (string?)line["text"]));
        Assert.Equal(72, (double)line["x"]!);

        // Half the leading and then the ascent of Arial at 11 pt, on a line of 15.4 pt.
        Assert.Equal(72 + ((15.4 - 12.289) / 2) + 9.958, (double)line["y"]!, tolerance: 0.01);
    }

    [Fact]
    public void Page_options_override_the_defaults()
    {
        var page = FirstPage(
            "--landscape", "--page", "letter", "--margin", "1in 2in",
            "--font", "Courier New", "--font-size", "10pt", "--line-height", "2");
        var (first, second) = (page["lines"]![0]!, page["lines"]![1]!);

        Assert.Equal((792, 612, 144), ((double)page["width"]!, (double)page["height"]!, (double)first["x"]!));
        Assert.Equal("Call me Ishmael.".Length * 6.001, (double)first["width"]!, tolerance: 0.01);
        Assert.Equal(20 + 8, (double)second["y"]! - (double)first["y"]!, tolerance: 0.01);
    }

    [Fact]
    public void Justified_lines_fill_the_measure() =>
        Assert.Equal(60, (double)FirstPage("--justify", "--page", "60x90pt", "--margin", "0")["lines"]![0]!["width"]!);

    [Fact]
    public void Warnings_go_to_standard_error_and_into_the_json()
    {
        var result = _work.Octavo("pages", "in.json", "--json", "--font", "Papyrus").Run();

        var warning = (string)Assert.Single(JsonNode.Parse(result.Output)!["warnings"]!.AsArray())!;
        Assert.Contains("Papyrus", warning);
        Assert.Equal((0, $"octavo: in.json: warning: {warning}\n"), (result.ExitCode, result.Error));
    }

    [Fact]
    public void A_folder_of_fonts_adds_families()
    {
        const string Tinos = "node_modules/@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf";
        var fonts = Directory.CreateDirectory(_work.PathOf("fonts")).FullName;
        var font = File.ReadAllBytes(Repository.PathOf(Tinos));
        File.WriteAllBytes(Path.Combine(fonts, "mine.ttf"), Renamed(font, "Tinos", "Ahabs"));

        Assert.Equal($"{FirstPage("--font", "Tinos")}", $"{FirstPage("--fonts", fonts, "--font", "Ahabs")}");
    }

    [Fact]
    public void A_damaged_font_is_bad_input()
    {
        File.WriteAllText(_work.PathOf("broken.ttf"), "<html>Not found</html>");

        var result = _work.Octavo("pages", "in.json", "--fonts", ".").Run();

        Assert.Equal((1, ""), (result.ExitCode, result.Output));
        Assert.EndsWith("broken.ttf cannot be used as a font: it is not a TrueType or OpenType font.\n", result.Error);
    }

    public void Dispose() => _work.Dispose();

    private static byte[] Renamed(byte[] font, string family, string newFamily)
    {
        return Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(font).Replace(Stored(family), Stored(newFamily)));

        static string Stored(string name) => Encoding.Latin1.GetString(Encoding.BigEndianUnicode.GetBytes(name));
    }

    private JsonNode FirstPage(params string[] options) =>
        JsonNode.Parse(_work.Octavo(["pages", "in.json", "--json", .. options]).Succeed().Output)!["pages"]![0]!;
}
