using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Tests.Chrome;

public class ShownLookTests
{
    [Fact]
    public Task The_bold_button_shows_a_headings_bold_and_takes_it_off() => Hosted.RunAsync(Doc(H(1, "One")), host =>
    {
        bool IsPressed() => host.Tool("bold").IsActive!(host.Context);
        bool IsPrinted() => FirstLines(host.Context.Editor.Document)[0].Line.Runs[0].Face.Name.Weight == 700;
        host.Press("Ctrl+A");
        Assert.Equal((true, true), (IsPressed(), IsPrinted()));

        host.Press("Ctrl+B");

        Assert.Equal((false, false), (IsPressed(), IsPrinted()));
        return Task.CompletedTask;
    });

    [Fact]
    public Task A_footer_has_its_own_styles_name_and_look_in_a_section_too()
    {
        var section = new SectionBreak { Header = new(Doc(P("top"))), Footer = new(Doc(P("foot"))) };
        var document = Doc(P("text").With(section)).With(ParagraphStyle.Key, [new("Footer") { Bold = true }]);
        return Hosted.RunAsync(document, host =>
        {
            (string, bool) Shown() =>
                (host.Tool("block").Value!(host.Context), host.Tool("bold").IsActive!(host.Context));

            host.Context.View.EditHeader();
            Assert.Equal(("Header", false), Shown());
            host.Context.View.EditFooter();
            Assert.Equal(("Footer", true), Shown());
            return Task.CompletedTask;
        });
    }

    [Theory]
    [InlineData(TextFormat.None, "", "no formatting of its own")]
    [InlineData(TextFormat.Bold, "", "cannot hold all")]
    [InlineData(TextFormat.None, "color: red", null)]
    public Task Updating_body_text_says_why_it_did_not_take_a_look(TextFormat format, string css, string? notice) =>
        Hosted.RunAsync(Doc(P(new TextNode("One", format) { Style = css })), async host =>
        {
            host.Press("Ctrl+A");

            await host.RunAsync("update-style");

            Assert.Equal(notice is null, host.Context.Notice is null);
            Assert.Contains(notice ?? "", host.Context.Notice ?? "");
        });

    [Fact]
    public void Body_texts_indent_reaches_plain_paragraphs_and_own_styles_but_no_heading_or_header()
    {
        var document = Doc(H(1, "Head"), P("plain"), P("own").With(ParagraphStyle.NameKey, "Clause"))
            .With(ParagraphStyle.Key, [new("Clause") { Capitals = true }])
            .With(new TextDefaults { StartIndent = Length.FromPoints(18), Color = Color.FromRgb(0xFF0000) })
            .WithHeader(new(Doc(P("top"))));

        var lines = FirstLines(document);

        Assert.Equal(
            [("top", 72), ("Head", 72), ("plain", 90), ("OWN", 90)],
            lines.Select(line => (line.Line.Text, line.X.Points)));
        Assert.Equal(Color.FromRgb(0xFF0000), lines[2].Line.Runs[0].Color);
    }

    [Fact]
    public Task The_dialog_for_a_pictures_size_starts_from_what_is_shown() =>
        Hosted.RunAsync(Doc(P(new ImageNode(Desk.Gif) { Width = 96, Height = 48 })), async host =>
        {
            await host.RunAsync("image-size");

            Assert.Contains("value=\"25.4\"", host.Html);
            Assert.Contains("value=\"12.7\"", host.Html);
        });

    private static IReadOnlyList<PlacedLine> FirstLines(Document document) =>
        document.Paginate(BundledFonts.Library).First().Lines;
}
