using System.Globalization;
using System.Text;
using UglyToad.PdfPig;

namespace Octavo.Cli.Tests.Commands;

public sealed class MergeTests : IDisposable
{
    private readonly Workspace _work = new();

    public MergeTests() =>
        File.WriteAllText(_work.PathOf("t.json"), Workspace.Lexical("{{id}} {{first name}} {{sum:F2}}"));

    [Fact]
    public void The_sample_proposal_gives_a_thousand_correct_PDFs_and_Word_files_too()
    {
        var rows = Enumerable.Range(1, 1000).Select(number =>
            $"{number:D5},Firm {number},,2026-03-01,{number % 2 == 0},Survey {number},2,{number}.5,"
            + $"{(number % 3 == 0 ? "Repair,1,80" : ",,")},{number}000");
        var sample = Repository.PathOf("samples/proposals.csv");
        var header = File.ReadLines(sample).First();
        File.WriteAllLines(_work.PathOf("d.csv"), rows.Prepend(header));
        var template = Repository.PathOf("samples/proposal.json");

        _work.Octavo("merge", template, "d.csv", "--out", "pdf/{id}.pdf").Succeed();
        var word = _work.Octavo("merge", template, sample, "--out", "all.docx").Run();

        Assert.Equal(0, word.ExitCode);
        Assert.Contains("count within each section", Assert.Single(word.Error.TrimEnd().Split('\n')));
        Assert.Equal(1000, Directory.GetFiles(_work.PathOf("pdf")).Length);
        Assert.All(Enumerable.Range(1, 1000), number =>
        {
            using var pdf = PdfDocument.Open(_work.PathOf($"pdf/{number:D5}.pdf"));
            var text = string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "");
            Assert.Contains(FormattableString.Invariant($"Survey{number}2{number + 0.5:N2}"), text);
            Assert.Contains((number * 1000).ToString("N2", CultureInfo.InvariantCulture), text);
            Assert.Contains($"Proposal{number:D5}forFirm{number}Page1of", text);
            Assert.Equal(
                (number % 2 == 0, number % 3 == 0, false),
                (text.Contains("Support"), text.Contains("Repair"), text.Contains('{')));
        });
        var pages = _work.Octavo("pages", "all.docx").Succeed().Output;
        Assert.Matches("(?s)Proposal 00017 for .*Page 1 .*Proposal 00018 for .*Page 1 ", pages);
    }

    [Theory]
    [InlineData("id,first name,sum\n007,\"Zoë, jr\",1.5\n", "utf-8")]
    [InlineData("Customers, March\r\n\r\n ID ;First_Name;SUM;\r\n;;;\r\n=\"007\";Zoë, jr;1,5;\r\n\r\n", "windows-1252")]
    [InlineData("sep=\t\rsum\tid\tFirstName\r1.5\t007\tZoë, jr", "utf-16")]
    [InlineData("[\n{\"id\": \"007\", \"First Name\": \"Zoë, jr\", \"sum\": 1.5},\n]", "utf-16")]
    [InlineData("{\n\"id\": \"007\", \"First Name\": \"Zoë, jr\", \"sum\": \"1.5\"}", "utf-8")]
    public void Data_is_read_as_it_was_saved(string data, string encodingName)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(encodingName)
            ?? Encoding.GetEncoding(encodingName);
        var command = _work.Octavo("merge", "t.json", "-", "--out", "-", "--to", "txt");

        var result = (command with { Input = [.. encoding.Preamble, .. encoding.GetBytes(data)] }).Run();

        Assert.Equal((0, "007 Zoë, jr 1.50"), (result.ExitCode, result.Output));
    }

    [Theory]
    [InlineData(
        "id,first name,sum\n1,a,1\n\n2,b,lots\n3,c,3,4\n4,d,4\n5,\"e,5\n",
        "row 4: sum: \"lots\"",
        "row 5: it has 4",
        "row 7: a quotation")]
    [InlineData(
        "{\"id\":1,\"first name\":\"a\",\"sum\":1}\n{\"id\":\n{\"id\":3}\n{\"id\":4,\"first name\":\"d\",\"sum\":4}\n7",
        "line 2: this is not valid",
        "line 3: there is no value for first name, sum",
        "line 5: this is not a JSON object")]
    public void Bad_rows_are_reported_by_number_and_the_rest_written(string data, params string[] faults)
    {
        var result = Merge(data, "out/{id}.txt");

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(["1.txt", "4.txt"], Directory.GetFiles(_work.PathOf("out")).Select(Path.GetFileName).Order());
        Assert.All(faults, fault => Assert.Contains($"d.csv: {fault}", result.Error));
    }

    [Fact]
    public void Names_stay_in_the_folder_and_never_replace_one_another()
    {
        var result = Merge(
            "id,first name,sum\n../x,a,1\n/etc/x,b,1\n..,c,1\nA,d,1\na,e,1\nNUL,f,1",
            "out/{id}/{id}.txt");

        var files = Directory.GetFiles(_work.PathOf("out"), "*", SearchOption.AllDirectories).Select(Path.GetFileName);
        Assert.Equal(
            ["A.txt", "_.txt", "_NUL.txt", "__x.txt", "_etc_x.txt", "a-2.txt"],
            files.Order(StringComparer.Ordinal));
        Assert.Equal(0, result.ExitCode);
        Assert.Contains("row 6: warning: the name", result.Error);
    }

    [Fact]
    public void A_field_in_a_name_takes_a_format()
    {
        File.WriteAllText(_work.PathOf("d.csv"), "id,first name,sum,date\n7,A,1,2026-03-14\n");

        _work.Octavo("merge", "t.json", "d.csv", "--out", "{date:yyyy}/{#:000}-{date:MM/dd}.txt").Succeed();

        Assert.Equal("7 A 1.00", File.ReadAllText(_work.PathOf("2026/001-03_14.txt")));
    }

    [Fact]
    public void An_ambiguous_number_asks_for_a_culture()
    {
        const string Data = "id;first name;sum\n1;a;1.234";

        Assert.Matches("row 2: sum: .*--culture", Merge(Data, "out.txt").Error);
        Assert.False(File.Exists(_work.PathOf("out.txt")));
        Assert.Equal("1 a 1234,00", Merge(Data, "-", "--to", "txt", "--culture", "de-DE").Output);
    }

    [Fact]
    public void A_missing_column_is_reported_once() => Assert.Equal(
        "octavo: d.csv: there is no column for first name, code; the columns are id, sum\n",
        Merge("id,sum\n1,1\n2,2", "{code}.pdf").Error);

    [Fact]
    public void One_PDF_has_every_record_with_its_own_page_count()
    {
        Assert.Equal(
            0,
            Merge("id,first name,sum\n1,a,1\n2,b,2", "all.pdf", "--footer", "{{id}}: {page}/{pages}").ExitCode);

        using var pdf = PdfDocument.Open(_work.PathOf("all.pdf"));
        Assert.Equal(["1 a 1.001: 1/1", "2 b 2.002: 1/1"], pdf.GetPages().Select(page => page.Text));
    }

    public void Dispose() => _work.Dispose();

    private ProgramResult Merge(string data, string pattern, params string[] options)
    {
        File.WriteAllText(_work.PathOf("d.csv"), data);
        return _work.Octavo(["merge", "t.json", "d.csv", "--out", pattern, .. options]).Run();
    }
}
