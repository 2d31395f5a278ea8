// Clicks and submits take Blazor's own way, on which they would overtake a paste, or typing that has to be sent again.
// This holds them back until the component has all the input that came before.

import type { Channel } from "./channel";
import type { KeyBuffer } from "./keybuffer";
import type { Link } from "./link";

const buttons = "button, input:is([type=submit], [type=button], [type=image]), [role=button], [role=option]";

/** When the component has not answered for so long, the rest of the page, such as its Reload button, works again. */
const patienceMilliseconds = 10_000;

export function holdButtons(
  root: HTMLElement,
  channel: Channel,
  link: Link,
  keyBuffer: KeyBuffer | undefined,
  signal: AbortSignal,
): void {
  const held = new Set<Element>();
  let isRepeating = false;

  const hold = (event: Event, target: HTMLElement, repeat: () => void) => {
    const isOwn = root.contains(target);
    const mayWait = isOwn || root.closest("form")?.contains(target) || link.waitingTime < patienceMilliseconds;
    if (isRepeating || !channel.isPending || !mayWait) {
      held.delete(target);
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();

    // A writer who presses Send again, because nothing seems to happen, still means one letter.
    if (held.has(target) && !isOwn) {
      return;
    }
    held.add(target);

    // The editor's own button may open a popup, which is to get what is typed next.
    const queue = (isOwn && keyBuffer) || channel;
    queue.inTurn(async () => {
      await channel.answered();
      if ((held.delete(target) || isOwn) && target.isConnected) {
        isRepeating = true;
        channel.ahead(repeat);
        isRepeating = false;
      }
    });
  };

  const click = (event: MouseEvent) => {
    // A click by code is part of something that has had its turn, such as Enter in a popup.
    const button = event.target instanceof Element && event.target.closest<HTMLElement>(buttons);
    if (button && (event.isTrusted || !root.contains(button))) {
      hold(event, button, () => button.dispatchEvent(new MouseEvent("click", event)));
    }
  };
  const submit = (event: SubmitEvent) => {
    const { target: form, submitter } = event;
    if (form instanceof HTMLFormElement) {
      hold(event, form, () => form.requestSubmit(submitter?.isConnected ? submitter : null));
    }
  };
  addEventListener("click", click, { signal, capture: true });
  addEventListener("submit", submit, { signal, capture: true });
}
