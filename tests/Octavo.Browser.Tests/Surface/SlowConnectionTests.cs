using Octavo.Browser.Tests.Chrome;

namespace Octavo.Browser.Tests.Surface;

/// <summary>The Interactive Server sample, 300 ms away, on a connection that fails.</summary>
public sealed class SlowConnectionTests(Chromium chromium) : IDisposable
{
    private readonly SlowProxy _proxy = new(chromium.Server);

    public void Dispose() => _proxy.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Typing_applies_once_and_in_order_whether_it_or_its_answer_is_lost(bool losesAnswers)
    {
        await using var editor = await OpenAsync(Doc([P(), .. Enumerable.Repeat(P("more"), 200)]));
        await editor.TypeAsync("The dose is");

        _proxy.LosesAnswers = losesAnswers;
        _ = _proxy.StallAfterAsync(losesAnswers ? long.MaxValue : 0);
        await editor.Page.Keyboard.TypeAsync(" 1255");
        await editor.Page.Keyboard.PressAsync("Backspace");
        await Assertions.Expect(editor.Page.GetByText("Waiting for the server")).ToBeVisibleAsync();
        _proxy.Cut();
        await editor.Page.Keyboard.TypeAsync(" mg twice daily", new() { Delay = 100 });
        await editor.SettleAsync();

        await ExpectFirstLineAsync(editor, "The dose is 125 mg twice daily");
        Assert.Equal("more", (await editor.TextAsync(4))[0]);
        await Assertions.Expect(editor.Page.GetByText("Waiting for the server")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_picture_shows_its_progress_and_goes_on_after_a_cut()
    {
        await using var editor = await OpenAsync(Doc(P()));
        await editor.SetClipboardToPictureAsync(700);
        var size = await editor.Page.EvaluateAsync<int>(
            "navigator.clipboard.read().then(([item]) => item.getType('image/png')).then(png => png.size)");

        var stalled = _proxy.StallAfterAsync(size / 2);
        await editor.Page.Keyboard.PressAsync("Control+v");
        await editor.Page.Keyboard.TypeAsync("after");
        await stalled;
        await editor.Page.WaitForFunctionAsync("document.querySelector('[data-pasting] progress')?.value > 0");
        _proxy.Cut();
        await editor.SettleAsync();

        _proxy.Latency = TimeSpan.Zero;
        var paragraph = Assert.IsType<ParagraphNode>(Assert.Single((await editor.DocumentAsync()).Root.Children));
        Assert.Equal(["image", "text"], paragraph.Children.Select(child => child.Type));
        Assert.Equal(size, Convert.FromBase64String(((ImageNode)paragraph.Children[0]).Source.Split(',')[1]).Length);
        Assert.Equal("after", paragraph.Children[1].TextContent);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_picture_from_the_dialog_goes_on_after_a_cut_and_is_inserted_once(bool isByEnter)
    {
        await using var editor = await OpenAsync(Doc(P()));
        var file = editor.Field("Picture file");
        await editor.Tool("image").ClickAsync();
        await file.SetInputFilesAsync(new FilePayload { Name = "fake.png", MimeType = "image/png", Buffer = [1, 2] });
        await editor.Button("Insert").ClickAsync();
        await Assertions.Expect(editor.Page.Locator("dialog [role=alert]")).ToContainTextAsync("fake.png");

        // Noise, since the socket compresses what it carries.
        var noise = new byte[1_500_000];
        new Random(1).NextBytes(noise);
        byte[] large = [.. ChromeSteps.Png.Buffer, .. noise];
        await file.SetInputFilesAsync(new FilePayload { Name = "scan.png", MimeType = "image/png", Buffer = large });
        await editor.Field("Alternative text").FillAsync("A scan");
        var stalled = _proxy.StallAfterAsync(large.Length / 2);
        await (isByEnter ? editor.Page.Keyboard.PressAsync("Enter") : editor.Button("Insert").DblClickAsync());
        await editor.Page.Keyboard.TypeAsync("after");
        await stalled;
        _proxy.Cut();
        await Assertions.Expect(editor.Page.Locator(".octavo-run")).ToHaveTextAsync("after");

        _proxy.Latency = TimeSpan.Zero;
        var paragraph = Assert.IsType<ParagraphNode>(Assert.Single((await editor.DocumentAsync()).Root.Children));
        Assert.Equal(["image", "text"], paragraph.Children.Select(child => child.Type));
        var image = (ImageNode)paragraph.Children[0];
        Assert.Equal("A scan", image.AltText);
        Assert.Equal(large, Convert.FromBase64String(image.Source.Split(',')[1]));
    }

    [Fact]
    public async Task A_cut_removes_its_text_once_though_the_connection_fails()
    {
        await using var editor = await OpenAsync(Doc(P("one two")));
        await editor.PressAsync("Control+Shift+ArrowRight");

        var stalled = _proxy.StallAfterAsync(0);
        await editor.Page.Keyboard.PressAsync("Control+x");
        await stalled;
        _proxy.Cut();
        await editor.PressAsync("End", "Control+v");

        await ExpectFirstLineAsync(editor, "twoone");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_submit_waits_for_a_paste_and_the_typing_after_it(bool isByEnter)
    {
        await using var editor = await VisitAsync("/referral");
        var sent = editor.Page.Locator("form > output");
        await editor.SetClipboardAsync("Cough for a week.");
        await editor.Page.Locator("#letter .octavo-proxy").FocusAsync();

        await editor.Page.Keyboard.PressAsync("Control+v");
        await editor.Page.Keyboard.TypeAsync(" No fever.");
        await (isByEnter
            ? editor.Page.GetByLabel("Subject").PressAsync("Enter")
            : editor.Button("Send").DispatchEventAsync("click"));
        await Assertions.Expect(sent).ToContainTextAsync("Sent:");
        await editor.Page.Locator("#letter .octavo-proxy").FocusAsync();
        await editor.TypeAsync(" Later.");

        await Assertions.Expect(editor.Page.Locator("#preview .octavo-run")).ToContainTextAsync("Later.");
        Assert.Equal("Sent: Cough for a week. No fever.", await sent.TextContentAsync());
    }

    [Fact]
    public async Task Letters_typed_just_after_a_shortcut_go_to_the_panel_and_those_after_Escape_to_the_text()
    {
        await using var editor = await OpenAsync(Doc(P("keep this needle")));
        await editor.PressAsync("Control+Shift+ArrowRight");

        await editor.Page.Keyboard.PressAsync("Control+f");
        await editor.Page.Keyboard.TypeAsync("needx");
        await editor.Page.Keyboard.PressAsync("Backspace");
        await editor.ComposeAsync("l");
        await editor.CommitAsync("le");
        await Assertions.Expect(editor.Page.GetByLabel("Find", new() { Exact = true })).ToHaveValueAsync("needle");
        await ExpectFirstLineAsync(editor, "keep this needle");

        await editor.Page.Keyboard.PressAsync("Escape");
        await editor.Page.Keyboard.PressAsync("End");
        await editor.TypeAsync(" too");
        await ExpectFirstLineAsync(editor, "keep this needle too");
    }

    [Fact]
    public async Task Fields_are_answered_without_waiting_for_their_pickers()
    {
        await using var editor = await OpenAsync(Doc(P()));
        await editor.TypeAsync("{{SELECT: pain | mild, severe}} and {{SELECT: side | left, right}}");
        await editor.PressAsync("Home");

        foreach (var answer in (string[])["sev", "rig"])
        {
            await editor.Page.Keyboard.PressAsync("F2");
            await editor.Page.Keyboard.TypeAsync(answer + "\n");
        }

        await editor.TypeAsync(" knee");
        await ExpectFirstLineAsync(editor, "severe and right knee");
    }

    [Fact]
    public async Task Kept_letters_stay_in_the_editor_when_the_writer_clicks_another_field()
    {
        await using var editor = await VisitAsync("/referral");
        await editor.Page.Locator("#letter .octavo-proxy").FocusAsync();

        _ = _proxy.StallAfterAsync(0);
        await editor.Page.Keyboard.PressAsync("F2");
        await editor.Page.Keyboard.TypeAsync("Cough");
        await editor.Page.GetByLabel("Subject").ClickAsync();
        await editor.Page.Keyboard.TypeAsync("Urgent");
        _proxy.Cut();

        await Assertions.Expect(editor.Page.Locator("#letter .octavo-run")).ToHaveTextAsync("Cough");
        await Assertions.Expect(editor.Page.GetByLabel("Subject")).ToHaveValueAsync("Urgent");
        await Assertions.Expect(editor.Page.GetByLabel("Subject")).ToBeFocusedAsync();
    }

    // Blazor draws only so far ahead of what the browser has confirmed, so a drawing may come after its answer.
    private static Task ExpectFirstLineAsync(EditorPage editor, string text) =>
        Assertions.Expect(editor.Page.Locator("[data-line]").First).ToHaveTextAsync(text);

    private async Task<EditorPage> VisitAsync(string path, Document? document = null)
    {
        var editor = new EditorPage(await chromium.NewPageAsync()) { ExpectsLostConnection = true };
        await editor.Page.GotoAsync(_proxy.Url + path);
        await await Task.WhenAny(editor.SettleAsync(), editor.FirstError);
        if (document is not null)
        {
            await editor.OpenFileAsync("test.json", document.ToJson());
        }

        _proxy.Latency = TimeSpan.FromMilliseconds(300);
        return editor;
    }

    private Task<EditorPage> OpenAsync(Document document) => VisitAsync("/", document);
}
