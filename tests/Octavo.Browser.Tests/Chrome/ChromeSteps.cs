namespace Octavo.Browser.Tests.Chrome;

/// <summary>What a writer does with toolbars, menus and dialogs.</summary>
internal static class ChromeSteps
{
    private static readonly byte[] Pixel = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==");

    public static FilePayload Png { get; } = new() { Name = "logo.png", MimeType = "image/png", Buffer = Pixel };

    public static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    public static Task ExpectOnScreenAsync(ILocator element) =>
        Expect(element).ToBeInViewportAsync(new() { Ratio = 1 });

    extension(EditorPage editor)
    {
        public ILocator Popup => editor.Page.Locator("[data-float]:not([data-float=hint])");

        public ILocator Suggestions => editor.Page.GetByRole(AriaRole.Option);

        public ILocator Tool(string id) => editor.Page.Locator($".octavo-button[data-action='{id}']");

        public ILocator Field(string label) =>
            editor.Page.Locator($".octavo-field:has(> span:text-is('{label}')) > :is(input, select, textarea)");

        public ILocator Item(string label) => editor.Page.Locator($".octavo-item:has(> span:text-is('{label}'))");

        public Task ExpectCaretAsync() => Expect(editor.Page.Locator(".octavo-proxy")).ToBeFocusedAsync();

        public Task ExpectPopupAsync() => editor.Popup.Locator(":focus").WaitForAsync();

        /// <summary>Waits for the popup to go and the caret to have the focus again.</summary>
        public async Task ExpectReturnAsync()
        {
            await Expect(editor.Popup).ToHaveCountAsync(0);
            await editor.ExpectCaretAsync();
            await editor.SettleAsync();
        }

        /// <summary>Presses the Tab key for each tab, which Playwright would insert as text.</summary>
        public async Task TypeWithTabsAsync(string text)
        {
            foreach (var (index, part) in text.Split('\t').Index())
            {
                await (index > 0 ? editor.Page.Keyboard.PressAsync("Tab") : Task.CompletedTask);
                await editor.TypeAsync(part);
            }
        }

        public async Task PickAsync(string tool, string item)
        {
            await editor.Tool(tool).ClickAsync();
            await editor.Item(item).ClickAsync();
            await editor.ExpectReturnAsync();
        }

        /// <summary>Presses a key until an element has the focus, as a writer who watches the screen would.</summary>
        public async Task ReachAsync(ILocator target, string key)
        {
            for (var left = 50; !await target.EvaluateAsync<bool>("each => each.matches(':focus')"); left--)
            {
                Assert.True(left > 0, $"{key} does not reach {target}.");
                await editor.Page.Keyboard.PressAsync(key);
            }
        }

        public async Task UseByKeyboardAsync(string tool)
        {
            await editor.Page.Keyboard.PressAsync("Alt+F10");
            await editor.ReachAsync(editor.Tool(tool), "ArrowLeft");
            await editor.Page.Keyboard.PressAsync("Enter");
        }

        public async Task ExpectDocumentAsync(string picture) =>
            Assert.Equal(picture, Picture.Of(await editor.DocumentAsync()));
    }
}
