using Octavo.Browser.Tests.Application;

namespace Octavo.Browser.Tests.Surface;

public class KeystrokeTests(Chromium chromium)
{
    [Theory]
    [BothModes]
    public async Task A_character_is_text_whatever_it_means_in_the_bridges_messages(Mode mode)
    {
        // After a digit, a quote stays straight.
        const string Typed = "[\\{]é😀 0\"";
        await using var editor = await chromium.OpenAsync(Doc(P()), mode);

        await editor.TypeAsync(Typed);

        await Assertions.Expect(editor.Page.Locator(".octavo-proxy")).ToHaveValueAsync($"\n{Typed}");
        Assert.Equal(Doc(P(Typed)), await editor.DocumentAsync());
    }

    [Fact]
    public async Task The_caret_and_the_proxy_follow_a_key_without_being_styled_again()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("one")));
        await editor.PressAsync("End");
        await editor.Page.EvaluateAsync("""
            () => {
                window.styled = new Set();
                new MutationObserver(changes => changes.forEach(({ target }) => styled.add(target.className || 'line')))
                    .observe(document.querySelector('.octavo'), { subtree: true, attributeFilter: ['style'] });
            }
            """);

        await editor.TypeAsync(" two");

        Assert.Equal(["line", "octavo-point"], await editor.Page.EvaluateAsync<string[]>("[...styled].sort()"));
        var line = (await editor.Page.Locator("[data-line]").BoundingBoxAsync())!;
        foreach (var part in (string[])[".octavo-caret", ".octavo-proxy"])
        {
            var box = (await editor.Page.Locator(part).BoundingBoxAsync())!;
            Assert.Equal(line.X + line.Width, box.X, tolerance: 1);
            Assert.InRange(box.Y, line.Y, line.Y + line.Height - box.Height);
            Assert.InRange(box.Height, line.Height / 2, line.Height);
        }
    }

    [Fact]
    public async Task Each_key_puts_off_the_one_timer_that_waits_for_a_pause()
    {
        await using var editor = await chromium.VisitAsync(chromium.Site);
        await editor.Page.AddInitScriptAsync("""
            const [set, clear, pending] = [setTimeout, clearTimeout, new Set()];
            window.pendingAtEachSetting = [];
            window.clearTimeout = id => (pending.delete(id), clear(id));
            window.setTimeout = (callback, delay) => {
                const id = set(() => (pending.delete(id), callback()), delay);
                const isRuntimes = new Error().stack.includes('safeSetTimeout');
                if (delay === 250 && !isRuntimes) pendingAtEachSetting.push(pending.add(id).size);
                return id;
            };
            """);
        await editor.Page.ReloadAsync();
        await editor.SettleAsync();
        await editor.OpenFileAsync("test.json", Doc(P()).ToJson());
        await editor.Page.EvaluateAsync("pendingAtEachSetting.length = 0");

        await editor.TypeAsync("a b");

        var pending = await editor.Page.EvaluateAsync<int[]>("pendingAtEachSetting");
        Assert.Equal([1, 1, 1], pending);
        await Assertions.Expect(editor.Page.Locator(".octavo-words")).ToHaveTextAsync("2 words");

        // The next tab would recover, and tell of, any text that this one left unsaved.
        await Service.ExpectStateAsync(editor, "Saved");
    }
}
