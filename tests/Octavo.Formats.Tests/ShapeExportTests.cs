using System.Text;

namespace Octavo.Formats.Tests;

public class ShapeExportTests
{
    private static readonly Document Boxed = Doc(P(
        "before",
        Shape.Box.ToNode(200, 80, new TextBox(Doc(P("one"), P("two")))),
        new Shape { Words = new("art") }.ToNode(200, 80),
        "after"));

    [Fact]
    public void Plain_text_has_the_words_on_lines_of_their_own()
    {
        using var stream = new MemoryStream();

        Boxed.SaveText(stream);

        Assert.Equal("before\none\ntwo\n\nart\nafter", Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Fact]
    public void Markdown_and_HTML_keep_the_words_apart_and_in_order() => Assert.All(
        [Document.FromMarkdown(Boxed.ToMarkdown()), Document.FromHtml(Boxed.ToHtml())],
        read => Assert.Equal(
            ["before", "one", "two", "art", "after"],
            read.TextContent.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)));

    [Fact]
    public void A_shape_without_words_is_a_picture()
    {
        var document = Doc(P(Shape.Arrow.ToNode(100, 40) with { AltText = "Leads on" }));

        Assert.StartsWith("![Leads on](data:image/svg+xml;base64,", document.ToMarkdown());
        Assert.Contains("<img src=\"data:image/svg+xml;base64,", document.ToHtml());
    }
}
