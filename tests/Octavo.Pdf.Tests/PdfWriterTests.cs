using Octavo.Layout.Pages;
using static Octavo.Pdf.Tests.Proof;

namespace Octavo.Pdf.Tests;

public class PdfWriterTests
{
    [Fact]
    public async Task The_same_pages_give_the_same_bytes_in_both_forms()
    {
        Page[] pages = [PageOf(Run("Call me", Face("Tinos"))), PageOf(Run("Ishmael", Face("Inter")))];
        using MemoryStream first = new(), second = new();

        PdfWriter.Write(pages, first);
        await PdfWriter.WriteAsync(pages, second);

        Assert.Equal(first.ToArray(), second.ToArray());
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
