// Copy, cut and paste. Most pages are not in the DOM, so the text comes from the document.

import type { Channel } from "./channel";

declare const DotNet: { createJSStreamReference(data: Blob): unknown };

export function watchClipboard(proxy: HTMLTextAreaElement, channel: Channel, signal: AbortSignal): void {
  const copy = (event: ClipboardEvent) => {
    event.preventDefault();
    channel.inTurn(async () => {
      const text = await channel.component.invokeMethodAsync<string>("Copy");
      if (text !== "") {
        await navigator.clipboard.writeText(text);
        if (event.type === "cut") {
          channel.post({ kind: "cut" });
        }
      }
    });
  };

  const paste = (event: ClipboardEvent) => {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) {
      channel.inTurn(() => channel.component.invokeMethodAsync("Paste", DotNet.createJSStreamReference(new Blob([text]))));
    }
  };

  proxy.addEventListener("copy", copy, { signal });
  proxy.addEventListener("cut", copy, { signal });
  proxy.addEventListener("paste", paste, { signal });
}
