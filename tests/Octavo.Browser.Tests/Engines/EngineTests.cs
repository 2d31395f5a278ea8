using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using static Octavo.Browser.Tests.Engines.EngineEditor;

namespace Octavo.Browser.Tests.Engines;

public class EngineTests(Browsers browsers) : IClassFixture<Browsers>
{
    private const string Prose = "It was the best of times, it was the worst of times. A Yellow office, To AVOID it. ";

    private static readonly FontLibrary Fonts = BundledFonts.Library.With([.. CjkFonts.Faces, .. IndicFonts.Faces]);

    public static TheoryData<Engine> Engines => [.. Enum.GetValues<Engine>()];

    private static Document Specimen => Doc(
        H(1, "Words in their places"),
        P(Prose, Italic("An italic run"), " follows, ", Bold("then bold"), $" and {Prose}"),
        P(Prose, Italic("justified"), $" after\u00A0a run. {Prose}{Prose}") with { Alignment = Alignment.Justify },
        P(Styled(Prose + Prose, "font-family: Times; font-size: 8pt;")),
        P(Styled(Prose + Prose, "font-family: Calibri; font-size: 10pt;")),
        P(Styled(Prose, "font-family: Courier; font-size: 10.5pt;"), new TextNode("2", TextFormat.Superscript)),
        P("Leader", Tab, "12").With(BlockFormat.Key, new() { TabStops = [TabStop.AtEnd(TabLeader.Dots)] }),
        P("A drop cap. ", Prose, Prose, Prose).With(DropCap.Key, new DropCap()),
        Ol("An en\u2002space, an em\u2003space, a thin\u2009space and a narrow\u202Fone"),
        P("مرحبا بالعالم، هذا نص عربي قصير ", Italic("שלום עולם"), " 123"),
        P("नमस्ते दुनिया, यह हिन्दी है। สวัสดีชาวโลก ✓ 😀"),
        P("中文：「排版」（测试）、", Bold("粗体"), Italic("斜体"), "。全角\u3000空格 a\u3000b 한국어 문장"),
        P("বাংলা ভাষায় লেখা தமிழ் மொழி తెలుగు భాష ∀x ∈ ℝ"));

    [Theory]
    [MemberData(nameof(Engines))]
    public Task Every_word_is_drawn_within_a_pixel_of_its_place_at_every_zoom(Engine engine) =>
        AssertWordsInPlaceAsync(engine, Specimen, 50, 90, 125, 200, 100);

    [Theory]
    [MemberData(nameof(Engines))]
    public Task Words_with_the_widths_of_another_font_are_drawn_in_their_places(Engine engine)
    {
        static Node In(string family) => P(Styled(Prose + Prose, $"font-family: {family};"));
        var justified = (ParagraphNode)In("Verdana") with { Alignment = Alignment.Justify };
        var document = Doc(In("Cambria"), In("Aptos"), In("Consolas"), justified).With(WordRules.Key, new WordRules());
        return AssertWordsInPlaceAsync(engine, document, 150, 100);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_writer_types_selects_copies_undoes_downloads_and_finds_the_text_after_a_reload(Engine engine)
    {
        var editor = await browsers.OpenAsync(engine, Doc(P("first"), P(Bold("second"))));

        await editor.ClickAsync(".octavo-run", "first");
        await editor.PressAsync(End);
        await editor.TypeAsync($" line{Enter}typed");
        await editor.ExpectLinesAsync("first line", "typed", "second");

        await editor.PressAsync(Shift, Home);
        await editor.PressAsync(Control, "x");
        await editor.ExpectLinesAsync("first line", "", "second");
        await editor.PressAsync(Control, "v");
        await editor.ExpectLinesAsync("first line", "typed", "second");

        await editor.ClickAsync(".octavo-run", "second", clicks: 2);
        await editor.PressAsync(Control, "c");
        await editor.PressAsync(Control, Home);
        await editor.PressAsync(Control, "v");
        await editor.ExpectLinesAsync("secondfirst line", "typed", "second");

        await editor.DragAsync("typed", "second");
        await editor.TypeAsync("x");
        await editor.PressAsync(Control, "z");
        await editor.ExpectLinesAsync("secondfirst line", "typed", "second");

        using var pdf = UglyToad.PdfPig.PdfDocument.Open(await editor.DownloadPdfAsync());
        Assert.Equal(["secondfirst line", "typed", "second"], Print.LinesOf(pdf.GetPage(1)));
        Assert.Contains("Bold", pdf.GetPage(1).Letters[0].FontName);

        await editor.Driver.WaitUntilAsync(
            "() => location.pathname !== '/' && document.querySelector('.save-state').textContent.trim() === 'Saved'");
        await editor.Driver.ReloadAsync();
        await editor.ExpectLinesAsync("secondfirst line", "typed", "second");
    }

    private async Task AssertWordsInPlaceAsync(Engine engine, Document document, params int[] zooms)
    {
        var expected = WordPlaces.Of(Assert.Single(document.Paginate(Fonts)));
        var editor = await browsers.OpenAsync(engine, document);

        foreach (var percent in zooms)
        {
            var zoom = percent / 100.0;
            await editor.ZoomAsync(percent);
            var drawn = await WordPlaces.OnFirstPageAsync(editor.Driver, zoom);

            // A pixel of the screen when the page is enlarged, and one of the page when it is reduced.
            Assert.Equal(expected.Select(word => word.Text), drawn.Select(word => word.Text));
            var errors = expected.Zip(drawn, (word, seen) => word.DistanceFrom(seen) * Math.Max(zoom, 1)).ToList();
            var worst = errors.IndexOf(errors.Max());
            TestContext.Current.TestOutputHelper?.WriteLine($"At {percent}%, at most {errors[worst]:0.00} px.");
            Assert.True(errors[worst] <= 1, $"At {percent}%, {expected[worst]} is drawn as {drawn[worst]}.");
        }
    }
}
