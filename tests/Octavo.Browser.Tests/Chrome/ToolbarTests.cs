using Octavo.Formatting;
using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class ToolbarTests(Chromium chromium, Tabs tabs)
{
    [Fact]
    public async Task A_font_picked_in_mid_word_applies_at_the_caret_and_the_focus_returns()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("before")));
        await editor.PressAsync("ArrowRight", "ArrowRight");

        await editor.PickAsync("font", "Georgia");
        await editor.TypeAsync("X");

        await Expect(editor.Tool("font")).ToHaveAccessibleNameAsync("Font: Georgia");
        Assert.Equal(Doc(P("be", Styled("X", "font-family: Georgia;"), "fore")), await editor.DocumentAsync());
    }

    [Fact]
    public async Task The_toolbar_is_one_stop_with_arrows_inside_and_Escape_leads_back()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("text")));
        await editor.PressAsync("Control+A", "Alt+F10", "End");
        await Expect(editor.Tool("history")).ToBeFocusedAsync();
        await editor.PressAsync("ArrowRight");
        await Expect(editor.Tool("open")).ToBeFocusedAsync();
        await Expect(editor.Page.Locator(".octavo-toolbar [tabindex='0']")).ToHaveCountAsync(1);

        await editor.ReachAsync(editor.Tool("block"), "ArrowRight");
        await editor.PressAsync("ArrowDown");
        await Expect(editor.Item("Normal text")).ToBeFocusedAsync();
        await editor.PressAsync("Escape");
        await Expect(editor.Tool("block")).ToBeFocusedAsync();
        await editor.PressAsync("Enter");
        await editor.ExpectPopupAsync();
        await editor.PressAsync("q", "Enter");
        await editor.ExpectReturnAsync();

        await editor.PressAsync("F6");
        await Expect(editor.Tool("pageless")).ToBeFocusedAsync();
        await editor.PressAsync("Escape");
        await editor.ExpectCaretAsync();
        await editor.ExpectDocumentAsync("quote('text')");
    }

    [Fact]
    public async Task Icons_are_parts_of_one_image_unless_a_host_gives_its_own()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("text")));
        Task<string[][]> MasksAsync() => editor.Page.EvaluateAsync<string[][]>("""
            [...document.querySelectorAll('.octavo-toolbar .octavo-icon')].map(icon => [
                icon.className, ...['maskImage', 'maskPosition', 'maskSize'].map(part => getComputedStyle(icon)[part]),
            ])
            """);

        var masks = await MasksAsync();
        var own = await editor.Page.AddStyleTagAsync(
            new() { Content = ".octavo .octavo-icon-bold { --icon: url(data:,) }" });
        var bold = (await MasksAsync()).Single(mask => mask[0].EndsWith("-bold", StringComparison.Ordinal));
        await own.EvaluateAsync("style => style.remove()");

        Assert.StartsWith("url(", Assert.Single(masks.DistinctBy(mask => mask[1]))[1], StringComparison.Ordinal);
        Assert.Equal(masks.DistinctBy(mask => mask[0]).Count(), masks.DistinctBy(mask => mask[2]).Count());
        Assert.Equal(["url(\"data:,\")", "50% 50%", "contain"], bold[1..]);
    }

    [Fact]
    public async Task On_a_phone_the_toolbar_folds_to_one_row_and_unfolds_on_request()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("text")));
        await Expect(editor.Button("More tools")).ToBeHiddenAsync();

        await editor.Page.SetViewportSizeAsync(390, 800);
        await Expect(editor.Tool("checklist")).ToBeHiddenAsync();
        await ExpectOnScreenAsync(editor.Tool("bold"));
        await editor.Button("More tools").ClickAsync();
        await ExpectOnScreenAsync(editor.Tool("checklist"));
        await editor.Tool("table").ClickAsync();
        await ExpectOnScreenAsync(editor.Popup);
        await editor.PressAsync("Escape");
        await editor.Button("More tools").ClickAsync();

        await editor.Page.SetViewportSizeAsync(1300, 900);
        await Expect(editor.Tool("checklist")).ToBeVisibleAsync();
        await Expect(editor.Tool("painter")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Popovers_and_dialogs_apply_with_Enter_and_close_with_Escape_or_a_click_elsewhere()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("Once upon a time")));
        await editor.PressAsync("Control+A");

        await editor.Tool("color").ClickAsync();
        await editor.ExpectPopupAsync();
        await editor.PressAsync("ArrowRight", "ArrowDown", "Enter");
        await editor.ExpectReturnAsync();

        await editor.Tool("page-setup").ClickAsync();
        await editor.Field("Left margin").FillAsync("wide");
        await editor.PressAsync("Enter");
        await Expect(editor.Popup.GetByRole(AriaRole.Alert)).ToHaveTextAsync("Left margin: “wide” is not a number.");
        await editor.Field("Left margin").FillAsync("300");
        await editor.PressAsync("Enter");
        await Expect(editor.Popup.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The margins leave no room for text.");
        await editor.Field("Paper").SelectOptionAsync("A5");
        await editor.Field("Left margin").FillAsync("10");
        await editor.PressAsync("Enter");
        await editor.ExpectReturnAsync();

        await editor.Tool("page-setup").ClickAsync();
        await editor.Field("Paper").SelectOptionAsync("A3");
        await editor.PressAsync("Escape");
        await editor.ExpectReturnAsync();

        await editor.Tool("menu-format").ClickAsync();
        await editor.Item("Drop cap").ClickAsync();
        await editor.Field("Lines").FillAsync("2");
        await editor.PressAsync("Enter");
        await editor.ExpectReturnAsync();

        await editor.Tool("spacing").ClickAsync();
        await editor.ExpectPopupAsync();
        await editor.ClickBeforeAsync("upon");
        await editor.ExpectReturnAsync();

        var root = (await editor.DocumentAsync()).Root;
        var page = root.State.Get(PageSetup.Key);
        Assert.Equal((PageSize.A5, Length.FromMillimeters(10)), (page.Size, page.Margins?.Left));
        Assert.Equal(2, root.Children[0].State.Get(DropCap.Key)?.Lines);
        Assert.Equal(Styled("Once upon a time", "color: #d32f2f;"), ((ParagraphNode)root.Children[0]).Children[0]);
    }

    [Fact]
    public async Task A_link_is_made_with_Ctrl_K_and_changed_and_removed_from_its_pop_up()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("the terms")));
        await editor.PressAsync("End", "Control+Shift+ArrowLeft", "Control+K");
        await editor.ExpectPopupAsync();
        await editor.TypeAsync("example.com/terms\n");
        await editor.ExpectReturnAsync();

        await editor.ClickBeforeAsync("rms");
        await Expect(editor.Page.Locator(".octavo-bubble a")).ToHaveAttributeAsync("href", "https://example.com/terms");
        await editor.PressAsync("F6");
        await editor.ReachAsync(editor.Tool("edit-link"), "Tab");
        await editor.PressAsync("Enter");
        await editor.Field("Text to show").FillAsync("rules");
        await editor.PressAsync("Enter");
        await editor.ExpectReturnAsync();
        await editor.ExpectDocumentAsync("p('the ' a:https://example.com/terms('rules'))");

        await editor.ClickBeforeAsync("les");
        await editor.Tool("unlink").ClickAsync();
        await editor.ExpectDocumentAsync("p('the rules')");
    }

    [Fact]
    public async Task A_table_has_a_context_menu_for_the_mouse_and_for_the_keyboard()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(Table(Row("first", "second")), P()));
        var (x, y) = await editor.FindAsync("cond");

        await editor.Page.Mouse.ClickAsync(x, y, new() { Button = MouseButton.Right });
        await ExpectOnScreenAsync(editor.Popup);
        Assert.Equal(x, (await editor.Popup.BoundingBoxAsync())!.X, tolerance: 8);
        await editor.Item("Delete column").ClickAsync();
        await editor.ExpectReturnAsync();
        await editor.PressAsync("Shift+F10");
        await editor.ReachAsync(editor.Item("Insert row below"), "ArrowDown");
        await editor.PressAsync("Enter");
        await editor.ExpectReturnAsync();

        await editor.ExpectDocumentAsync("table(tr(td(p('first'))) tr(td(p()))) p()");
    }

    [Fact]
    public async Task A_clicked_image_offers_its_alternative_text()
    {
        var source = $"data:image/png;base64,{Convert.ToBase64String(Png.Buffer)}";
        await using var editor =
            await tabs.OpenAsync(chromium, Doc(P(new ImageNode(source) { Width = 120, Height = 80 })));
        var box = (await editor.Page.Locator(".octavo-page img").BoundingBoxAsync())!;

        await editor.Page.Mouse.ClickAsync(box.X + 60, box.Y + 40);
        await editor.Tool("alt-text").ClickAsync();
        await editor.ExpectPopupAsync();
        await editor.TypeAsync("A green field\n");

        await Expect(editor.Page.GetByAltText("A green field")).ToBeAttachedAsync();
    }

    [Fact]
    public async Task The_status_bar_counts_words_and_zooms()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("one two")));
        await editor.TypeAsync("zero ");
        await Expect(editor.Page.Locator(".octavo-words")).ToHaveTextAsync("3 words");

        await editor.PickAsync("zoom", "50%");
        Assert.Equal(397, (await editor.Page.Locator("[data-page]").BoundingBoxAsync())!.Width, tolerance: 1);
        await Expect(editor.Tool("zoom-out")).ToBeDisabledAsync();
        await editor.Tool("zoom-in").ClickAsync();
        await Expect(editor.Tool("zoom")).ToHaveTextAsync("75%");
        await editor.PickAsync("zoom", "100%");
    }
}
