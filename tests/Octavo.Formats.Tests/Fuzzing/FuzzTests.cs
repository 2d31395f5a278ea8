using System.Globalization;
using System.Text;
using Octavo.Layout;

namespace Octavo.Formats.Tests.Fuzzing;

/// <summary>
/// A spoilt file is either refused cleanly, or loads again once saved, is laid out, written and filled.
/// <c>OCTAVO_FUZZ=1000-5000</c> tries those seeds for each reader in place of the first few.
/// </summary>
public class FuzzTests
{
    private const string Template = """
        Dear {{name}}, {{total:N2}} is due on {{due:d MMMM yyyy}}{{#if late}} at once{{else if x}} soon{{/if}}.
        {{#each items}}{{@number}}. {{this.price:F2}} {{#unless paid}}{{paid:Yes;No}}{{/unless}}{{else}}None{{/each}}
        {{SELECT: side | left, right}} {{DYNAMIC_SELECT: drug | query: all}} {{ANCHOR: Plan}} {{items[0].price:P1}}
        """;

    private const string Data = """
        {"name":"Example","total":12.5,"due":"2024-02-29","late":true,"items":[{"price":1,"paid":false},{"price":"2"}]}
        """;

    private static readonly string[] Styles =
    [
        "font-size: 12pt; color: rgb(1, 2, 3); background-color: #12345678; font-family: 'Arial', serif",
        "font-size: 150%; font-weight: 700; letter-spacing: 1px; color: hsl(120, 50%, 50%); line-height: 1.5",
        "font: italic 2em/20px Georgia; margin: 1in 2cm 3mm 4px; text-indent: -12pt; width: 50px; padding: 2px",
    ];

    private static readonly Document Everything = Document.Load(Stored.FirstReleaseTests.Path);

    private static readonly Document Equations =
        Doc([.. SampleEquations.All.Select(latex => P(new EquationNode(latex) { IsDisplay = true }))]);

    private static readonly string[] Lex4Files =
    [
        .. Directory.GetFiles(Repository.PathOf("tests/Octavo.Tests/Conversion/Lex4")).Order().Select(File.ReadAllText),
    ];

    private static readonly Dictionary<string, (Format Format, Func<Mutator, byte[]> Make)> Readers = new()
    {
        ["lexical"] = Of(Format.Json, mutator => mutator.Json(Everything.ToJson())),
        ["nodes"] = Of(Format.Json, mutator => OverLimit.Lexical(mutator.Nodes(depth: 4))),
        ["lex4"] = Of(Format.Lex4, mutator => mutator.Json(mutator.Pick(Lex4Files))),
        ["styles"] = Of(Format.Json, mutator => Doc(P(Styled("a b", mutator.Text(mutator.Pick(Styles))))).ToJson()),
        ["css"] = Of(Format.Html, mutator => $$"""
            <style>@page { {{mutator.Text("size: 5in 7in; margin: 10mm 2cm")}} }
            {{mutator.Text("body, ol > li + li, tr:nth-child(2n) td:not(.a) p")}}
            { {{mutator.Text(Styles[2])}} }</style>
            <ol><li>a<li>b</ol><table><tr><td><p style="{{mutator.Text(mutator.Pick(Styles))}}">c</table>
            """),
        ["template"] = Of(Format.Text, mutator => mutator.Text(Template)),
        ["html"] = Of(Format.Html, mutator => mutator.Text(Encoding.UTF8.GetString(Format.Html.Write(Everything)))),
        ["markdown"] = Of(
            Format.Markdown, mutator => mutator.Text(Encoding.UTF8.GetString(Format.Markdown.Write(Everything)))),
        ["docx"] = (Format.Docx, mutator => mutator.Docx(Format.Docx.Write(Everything))),
        ["latex"] = Of(Format.Json, mutator => Doc(
            [.. SampleEquations.All.Select(latex => P(new EquationNode(mutator.Text(latex))))]).ToJson()),
        ["dollars"] = Of(
            Format.Markdown, mutator => mutator.Text(Encoding.UTF8.GetString(Format.Markdown.Write(Equations)))),
        ["mathml"] = Of(Format.Html, mutator => mutator.Text(
            Encoding.UTF8.GetString(Format.Html.Write(Equations)).Replace("application/x-tex", "text/plain"))),
        ["omml"] = (Format.Docx, mutator => mutator.Docx(Format.Docx.Write(Equations))),
    };

    public static TheoryData<string> ReaderNames => [.. Readers.Keys];

    [Theory]
    [MemberData(nameof(ReaderNames))]
    public void Only_clean_refusals_are_found(string reader)
    {
        var range = Array.ConvertAll(
            (Environment.GetEnvironmentVariable("OCTAVO_FUZZ") ?? "0-20").Split('-'),
            end => int.Parse(end, CultureInfo.InvariantCulture));
        var ((format, make), faults, accepted) = (Readers[reader], new Dictionary<string, string>(), 0);
        for (var seed = range[0]; seed <= range[^1]; seed++)
        {
            var file = make(new Mutator(seed));
            try
            {
                accepted += IsAccepted(format, file) ? 1 : 0;
            }
            catch (Exception error)
            {
                var trace = error.StackTrace!.Split('\n').Where(line => line.Contains(" Octavo.")).Take(4).ToList();
                if (!faults.ContainsKey(trace[0]))
                {
                    var path = Keep(file, $"{reader}-{seed}{format.Extension}");
                    faults[trace[0]] =
                        $"{path}: {error.GetType().Name}: {error.Message}\n{string.Join('\n', trace)}";
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Values));
        Assert.True(accepted >= (range[^1] - range[0]) / 4, "Too few files got past the reader to try the rest.");
    }

    private static (Format, Func<Mutator, byte[]>) Of(Format format, Func<Mutator, string> make) =>
        (format, mutator => Encoding.UTF8.GetBytes(make(mutator)));

    private static bool IsAccepted(Format format, byte[] file)
    {
        Document document;
        try
        {
            document = format.Read(file);
        }
        catch (DocumentFormatException)
        {
            return false;
        }

        var saved = document.ToJson();
        Assert.Equal(document.TextContent, Document.Parse(saved).TextContent);
        foreach (var target in Format.All)
        {
            Allowing<LayoutException>(() => target.Write(document));
        }

        Allowing<TemplateException>(() => Document.Parse(document.Fill(Data, new() { BlankMissing = true }).ToJson()));
        return true;
    }

    private static void Allowing<TRefusal>(Action work)
        where TRefusal : Exception
    {
        try
        {
            work();
        }
        catch (TRefusal refusal)
        {
            Assert.NotEmpty(refusal.Message);
        }
    }

    private static string Keep(byte[] file, string name)
    {
        var path = Path.Combine(Directory.CreateDirectory(Repository.PathOf("artifacts/fuzz")).FullName, name);
        File.WriteAllBytes(path, file);
        return path;
    }
}
