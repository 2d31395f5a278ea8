using System.Globalization;
using System.Runtime.Versioning;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Printing.Tests;

public sealed class SavePdfTests : IDisposable
{
    private static readonly Document Letter = Document.FromText("Call me Ishmael.\nIllimitable fiction, 1,5 or 1.5.");

    private readonly ScratchFolder _folder = new();

    private string Pdf => _folder.PathOf("out.pdf");

    [Fact]
    public void One_line_saves_a_document_in_several_scripts()
    {
        string[] lines = ["Call me Ishmael.", "שלום עולם", "السلام عليكم", "हिन्दी की किताब", "สวัสดีครับ", "Fine 👍🏽"];

        Document.FromText(string.Join('\n', lines)).SavePdf(Pdf);

        var text = new ProgramCall("pdftotext", "-enc", "UTF-8", Pdf, "-").Succeed().Output;
        Assert.All(lines, line => Assert.Contains(line, text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public async Task The_culture_of_the_calling_thread_changes_nothing(string culture)
    {
        var options = new PrintOptions { Layout = new() { Text = new() { FontFamily = "CALIBRI" } } };
        using MemoryStream invariant = new(), local = new();

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Letter.SavePdf(invariant, options);
        CultureInfo.CurrentCulture = new(culture);
        await Letter.SavePdfAsync(local, options);

        Assert.Equal(invariant.ToArray(), local.ToArray());
    }

    [Fact]
    public void A_failure_halfway_leaves_the_earlier_file_and_nothing_else()
    {
        File.WriteAllText(Pdf, "earlier");
        var onePageAtMost = new PrintOptions
        {
            Layout = new() { MaxPages = 1, Page = new() { Size = PageSize.Parse("500x165pt") } },
        };

        Assert.Throws<LayoutException>(() => Letter.SavePdf(Pdf, onePageAtMost));

        Assert.Equal([Pdf], Directory.GetFiles(_folder.Path));
        Assert.Equal("earlier", File.ReadAllText(Pdf));
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void A_link_is_followed_and_a_private_file_stays_private()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no file modes.");
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var link = File.CreateSymbolicLink(_folder.PathOf("link.pdf"), "out.pdf").FullName;

        Letter.SavePdf(link);
        File.SetUnixFileMode(Pdf, Private);
        Letter.SavePdf(link);

        Assert.Equal(("out.pdf", Private), (new FileInfo(link).LinkTarget, File.GetUnixFileMode(Pdf)));
    }

    public void Dispose() => _folder.Dispose();
}
