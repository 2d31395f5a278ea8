using Octavo.Blazor.Tests.Chrome;
using Octavo.Formatting;

namespace Octavo.Blazor.Tests.Floats;

public class ShapeFormTests
{
    [Fact]
    public Task A_line_has_heads_and_nothing_else() => Hosted.RunAsync(Doc(P(Shape.Arrow.ToNode(90, 40))), async host =>
    {
        await host.RunAsync("format-shape");

        Assert.Contains("End of line", host.Html);
        Assert.DoesNotContain("No fill", host.Html);
        Assert.DoesNotContain("Text direction", host.Html);
    });

    [Fact]
    public Task A_text_box_shows_its_fill_and_its_text_settings()
    {
        var box = (Shape.Box with { Fill = Color.FromRgb(0xFFEECC) }).ToNode(90, 40, new TextBox(Doc(P("words"))));
        return Hosted.RunAsync(Doc(P(box)), async host =>
        {
            await host.RunAsync("format-shape");

            Assert.Contains("value=\"#ffeecc\"", host.Html);
            Assert.Contains("Text direction", host.Html);
            Assert.DoesNotContain("End of line", host.Html);
        });
    }
}
