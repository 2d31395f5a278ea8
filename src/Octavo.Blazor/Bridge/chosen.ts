// Sends the file of Images/ImageForm.razor as a paste is sent. Blazor's own upload does not survive a cut.

import type { Channel } from "./channel";
import type { Link } from "./link";
import type { Transfer } from "./transfer";

export function sendChosenPictures(
  root: HTMLElement,
  channel: Channel,
  link: Link,
  transfer: Transfer,
  signal: AbortSignal,
): void {
  let isSending = false;

  const send = async (file: File, altText: string) => {
    try {
      // A field of one line has no line break, which a file's name may have.
      await (transfer.takes(file) ? transfer.send("chosen", file, `${altText}\n${file.name}`) : link.send("unsent"));
    } catch (error) {
      if (!(error instanceof DOMException)) {
        throw error;
      }
      await link.send("unsent", `${file.name}: ${error.message}`);
    } finally {
      isSending = false;
    }
  };

  const click = (event: MouseEvent) => {
    const form = event.target instanceof Element && event.target.closest("[data-submit]")?.closest("[data-form]");
    const file = form && form.querySelector<HTMLInputElement>("[data-picture]")?.files?.[0];
    if (!file) {
      return;
    }
    event.stopPropagation();
    if (!isSending) {
      isSending = true;
      const altText = form.querySelector<HTMLInputElement>("[data-alt-text]")?.value ?? "";
      channel.inTurn(() => send(file, altText));
    }
  };
  root.addEventListener("click", click, { signal, capture: true });
}
