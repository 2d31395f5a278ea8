namespace Octavo.Browser.Tests.Support;

/// <summary>Drags, touches, input methods and the clipboard, as the browser's own input events.</summary>
internal static class Gestures
{
    extension(EditorPage editor)
    {
        public async Task DragAsync((float X, float Y) from, (float X, float Y) to)
        {
            await editor.Page.Mouse.MoveAsync(from.X, from.Y);
            await editor.Page.Mouse.DownAsync();
            await editor.Page.Mouse.MoveAsync(to.X, to.Y, new() { Steps = 3 });
            await editor.Page.Mouse.UpAsync();
            await editor.SettleAsync();
        }

        public async Task<(float X, float Y)> MiddleOfAsync(string selector)
        {
            var box = (await editor.Page.Locator(selector).First.BoundingBoxAsync())!;
            return (box.X + (box.Width / 2), box.Y + (box.Height / 2));
        }

        /// <summary>Sends <c>touchStart</c>, <c>touchMove</c> or, with no place, <c>touchEnd</c>.</summary>
        public Task TouchAsync(string type, params (float X, float Y)[] at) => editor.SendAsync(
            "Input.dispatchTouchEvent",
            new() { ["type"] = type, ["touchPoints"] = Array.ConvertAll(at, spot => new { x = spot.X, y = spot.Y }) });

        /// <summary>Deletes as Android's keyboards do, with key code 229 and no name for the key.</summary>
        public Task BackspaceOnPhoneAsync() => editor.SendAsync(
            "Input.dispatchKeyEvent",
            new()
            {
                ["type"] = "rawKeyDown",
                ["key"] = "Unidentified",
                ["windowsVirtualKeyCode"] = 229,
                ["commands"] = (string[])["deleteBackward"],
            });

        public Task ComposeAsync(string text) => editor.SendAsync(
            "Input.imeSetComposition",
            new() { ["text"] = text, ["selectionStart"] = text.Length, ["selectionEnd"] = text.Length });

        public async Task CommitAsync(string text)
        {
            await editor.SendAsync("Input.insertText", new() { ["text"] = text });
            await editor.SettleAsync();
        }

        /// <summary>Fills the system's clipboard, as another program would.</summary>
        public Task SetClipboardAsync(string text, string? html = null) => editor.Page.EvaluateAsync(
            """
            ([text, html]) => navigator.clipboard.write([new ClipboardItem({
                'text/plain': new Blob([text], { type: 'text/plain' }),
                ...html && { 'text/html': new Blob([html], { type: 'text/html' }) },
            })])
            """,
            new[] { text, html });

        /// <summary>Puts a square PNG of noise on the clipboard, and returns its size in bytes.</summary>
        public Task<int> SetClipboardToPictureAsync(int side) => editor.Page.EvaluateAsync<int>(
            """
            async side => {
                const canvas = new OffscreenCanvas(side, side);
                const pixels = new ImageData(side, side);
                pixels.data.forEach((_, at) => pixels.data[at] = at % 4 === 3 ? 255 : Math.random() * 256);
                canvas.getContext('2d').putImageData(pixels, 0, 0);
                const png = await canvas.convertToBlob();
                await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
                return png.size;
            }
            """,
            side);

        public async Task DropAsync(string path, (float X, float Y) at)
        {
            var data = new { items = Array.Empty<object>(), files = new[] { path }, dragOperationsMask = 1 };
            foreach (var type in (string[])["dragEnter", "dragOver", "drop"])
            {
                await editor.SendAsync(
                    "Input.dispatchDragEvent", new() { ["type"] = type, ["x"] = at.X, ["y"] = at.Y, ["data"] = data });
            }
        }

        /// <summary>Holds back each message to the server for some milliseconds.</summary>
        public Task DelayAsync(int latency) => editor.Page.EvaluateAsync(
            """
            latency => {
                const send = window.promptSend ??= WebSocket.prototype.send;
                WebSocket.prototype.send = function (data) { setTimeout(() => send.call(this, data), latency); };
            }
            """,
            latency);
    }
}
