using System.Text.Json;
using Octavo.Browser.Tests.Application;

namespace Octavo.Browser.Tests.Surface;

public class ClipboardTests(Chromium chromium)
{
    [Theory]
    [BothModes]
    public async Task What_is_cut_comes_back_whole_or_as_plain_text(Mode mode)
    {
        Node[] blocks = [H(2, "one"), P(Token("{{x}}"), Bold("two"))];
        await using var editor = await chromium.OpenAsync(Doc(blocks), mode);

        await editor.PressAsync("Control+a", "Control+x");
        Assert.Equal([""], await editor.TextAsync(1));
        await editor.Page.EvaluateAsync("""
            addEventListener('paste', ({ clipboardData: data }) =>
                window.pasted = JSON.stringify(Object.fromEntries(data.types.map(type => [type, data.getData(type)]))),
                { once: true })
            """);
        await editor.PressAsync("Control+v");
        Assert.Equal(Doc(blocks), await editor.DocumentAsync());
        var forms = JsonElement.Parse(await editor.Page.EvaluateAsync<string>("window.pasted"));
        await editor.PressAsync("Enter", "Control+Shift+v");

        Assert.Equal("one\n{{x}}two", forms.GetProperty("text/plain").GetString());
        Assert.Contains("<h2>one</h2>", forms.GetProperty("text/html").GetString());
        Assert.Contains("\"mode\":\"token\"", forms.GetProperty("application/x-lexical-editor").GetString());

        // Plain text has no formats, but a placeholder in it is a variable again.
        var typed = P(Token("{{x}}"), "two");
        Assert.Equal(Picture.Of(Doc([.. blocks, P("one"), typed])), Picture.Of(await editor.DocumentAsync()));
    }

    [Fact]
    public async Task Word_lists_nest_and_only_the_styled_spans_of_Google_Docs_are_formatted()
    {
        static string Item(int level, string text) =>
            $"<p class=MsoListParagraph style='mso-list:l0 level{level} lfo1'>"
            + $"<![if !supportLists]><span style='mso-list:Ignore'>·<span>&nbsp;</span></span><![endif]>{text}</p>";
        await using var editor = await chromium.OpenAsync(Doc(P(), P()));

        await editor.SetClipboardAsync("·one\n·two", Item(1, "one") + Item(2, "two"));
        await editor.PressAsync("Control+v", "Control+End");
        await editor.SetClipboardAsync("plain bold", """
            <b style="font-weight:normal" id="docs-internal-guid-1"><p><span
            style="font-weight:400">plain </span><span style="font-weight:700">bold</span></p></b>
            """);
        await editor.PressAsync("Control+v");

        Assert.Equal(
            Picture.Of(Doc(Ul("one", Ul("two")), P("plain ", Bold("bold")))), Picture.Of(await editor.DocumentAsync()));
    }

    [Fact]
    public async Task A_megabyte_of_text_and_three_of_picture_reach_a_server()
    {
        var text = string.Join('\n', Enumerable.Repeat(string.Concat(Enumerable.Repeat("Call me later. ", 70)), 1000));
        await using var editor = await chromium.OpenAsync(Doc(P()), Mode.Server);

        await editor.SetClipboardAsync(text);
        await editor.PressAsync("Control+v");
        Assert.InRange(await editor.SetClipboardToPictureAsync(1040), 3 << 20, 5 << 20);
        await editor.PressAsync("Control+v", "!");

        var blocks = (await editor.DocumentAsync()).Root.Children;
        Assert.Equal(text + "!", string.Join('\n', blocks.Select(block => block.TextContent)));
        Assert.InRange(((ElementNode)blocks[^1]).Children.OfType<ImageNode>().Single().Source.Length, 4 << 20, 7 << 20);
        Assert.Equal(1040, await editor.Page.Locator(".octavo-page img").EvaluateAsync<int>("img => img.naturalWidth"));
    }

    [Theory]
    [BothModes]
    public async Task A_picture_is_dropped_resized_and_deleted(Mode mode)
    {
        using var folder = new ScratchFolder();
        await File.WriteAllBytesAsync(folder.PathOf("chart.png"), SamplePicture.Png);
        await using var editor = await chromium.OpenAsync(Doc(P("first"), P("second")), mode);

        await editor.DropAsync(folder.PathOf("chart.png"), await editor.FindAsync("second"));
        var middle = await editor.MiddleOfAsync(".octavo-page img");
        await editor.DragAsync(middle, middle);
        var (x, y) = await editor.MiddleOfAsync("[data-grip='corner bottom right']");
        await editor.DragAsync((x, y), (x - ((x - middle.X) * 0.8f), y - ((y - middle.Y) * 0.8f)));

        var image = (ImageNode)((ElementNode)(await editor.DocumentAsync()).Root.Children[1]).Children[0];
        Assert.Equal("chart", image.AltText);
        Assert.Equal(SamplePicture.Node(0, 0).Source, image.Source);
        if (mode == Mode.WebAssembly)
        {
            // The application uploads it, and stores its address.
            using var service = new Service(chromium.Site);
            await Service.ExpectStateAsync(editor, "Saved");
            var saved = await service.ContentOfAsync(Service.IdOf(editor));
            var linked = (ImageNode)((ElementNode)saved.Root.Children[1]).Children[0];
            var stored = await editor.Page.APIRequest.GetAsync(chromium.Site.Url + linked.Source);
            Assert.Equal(SamplePicture.Png, await stored.BodyAsync());
        }

        Assert.Equal(300, image.Width, tolerance: 2);
        await editor.PressAsync("Delete");
        Assert.Equal(Doc(P("first"), P("second")), await editor.DocumentAsync());
    }
}
