using Octavo.Fonts;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using static Octavo.Pdf.Tests.Proof;

namespace Octavo.Pdf.Tests;

public class PdfWriterTests
{
    [Fact]
    public async Task Faces_that_arrive_late_give_the_same_bytes_and_warnings()
    {
        var filler = string.Concat(Enumerable.Repeat("Call me Ishmael.\n", 70));
        var document = Document.FromText($"漢\n{filler}שלום\n{filler}สวัสดี ♞");
        var downloads = new List<(TaskCompletionSource<FontFace> Arrival, FontFace Face)>();
        var lateFonts = new FontLibrary(FontCatalogue.Sources((name, _) => Download(Face(name.Family))));
        List<LayoutWarning> expectedWarnings = [], warnings = [];
        using MemoryStream expected = new(), actual = new();
        PdfWriter.Write(document.Paginate(BundledFonts.Library, onWarning: expectedWarnings.Add), expected);

        // Without a synchronization context, each arrival runs the writer on to its next wait.
        await Task.Run(() =>
        {
            var writing = PdfWriter.WriteAsync(document, lateFonts, actual, onWarning: warnings.Add);
            for (var i = 0; i < downloads.Count; i++)
            {
                downloads[i].Arrival.SetResult(downloads[i].Face);
            }

            return writing;
        });

        Assert.InRange(downloads.Count, 3, 5);
        Assert.Equal(expected.ToArray(), actual.ToArray());
        Assert.Equal(Assert.Single(expectedWarnings), Assert.Single(warnings));

        Task<FontFace> Download(FontFace face)
        {
            if (face == BundledFonts.Library.DefaultFace)
            {
                return Task.FromResult(face);
            }

            downloads.Add((new(), face));
            return downloads[^1].Arrival.Task;
        }
    }

    [Fact]
    public void Each_page_is_written_before_the_next_is_asked_for()
    {
        using var output = new MemoryStream();
        var lengths = new List<long>();

        PdfWriter.Write(Enumerable.Range(0, 3).Select(MakePage), output);

        Assert.True(lengths[0] < lengths[1] && lengths[1] < lengths[2]);

        Page MakePage(int number)
        {
            lengths.Add(output.Length);
            return PageOf(Run($"Page {number}", Face("Arimo")));
        }
    }

    [Fact]
    public void An_empty_page_is_a_valid_page()
    {
        using var proof = new Proof(new Page { Number = 1, Width = new(2_000_000), Height = new(2_000_000) });

        Assert.Equal("1\n", new ProgramCall("qpdf", "--show-npages", proof.Path).Succeed().Output);
    }
}
