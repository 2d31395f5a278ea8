// Names keys as the editor's bindings do, and keeps the bound ones from the browser.

import type { Channel } from "./channel";

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** On Apple's systems these mean what other keys mean elsewhere. Command is already called Ctrl here. */
const appleEquivalents: Record<string, string> = {
  "ALT+ARROWLEFT": "CTRL+ARROWLEFT",
  "ALT+ARROWRIGHT": "CTRL+ARROWRIGHT",
  "ALT+ARROWUP": "CTRL+ARROWUP",
  "ALT+ARROWDOWN": "CTRL+ARROWDOWN",
  "ALT+BACKSPACE": "CTRL+BACKSPACE",
  "ALT+DELETE": "CTRL+DELETE",
  "CTRL+ARROWLEFT": "HOME",
  "CTRL+ARROWRIGHT": "END",
  "CTRL+ARROWUP": "CTRL+HOME",
  "CTRL+ARROWDOWN": "CTRL+END",
  "CTRL+BACKSPACE": "META+BACKSPACE",
  "CTRL+DELETE": "META+DELETE",
  "META+K": "META+DELETE",
  "META+B": "ARROWLEFT",
  "META+F": "ARROWRIGHT",
  "META+P": "ARROWUP",
  "META+N": "ARROWDOWN",
  "META+A": "HOME",
  "META+E": "END",
  "META+H": "BACKSPACE",
  "META+D": "DELETE",
};

// The key code of every key that an input method or a phone keyboard has taken for itself.
const takenByInputMethod = 229;

function nameOf(event: KeyboardEvent): string {
  // Shortcuts keep their places on a keyboard without Latin letters, and a digit is a digit under Shift.
  const place = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  const goesByPlace = place && (/\d/.test(place) || !/^[ -~]$/.test(event.key)) && (event.ctrlKey || event.metaKey);
  return event.key === " " ? "SPACE" : goesByPlace ? place : event.key.toUpperCase();
}

export function chordOf(event: KeyboardEvent): string {
  const [ctrl, meta] = isApple ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  const plain = [ctrl && "CTRL", event.altKey && "ALT", meta && "META", nameOf(event)].filter(Boolean).join("+");
  const chord = (isApple && appleEquivalents[plain]) || plain;
  return event.shiftKey ? chord.replace(/^(CTRL\+)?(ALT\+)?/, "$&SHIFT+") : chord;
}

/** Whether an attribute of the proxy lists a chord. */
export const lists = (proxy: HTMLElement, attribute: "data-keys" | "data-focus-keys", chord: string) =>
  ` ${proxy.getAttribute(attribute)} `.includes(` ${chord} `);

export const belongsToInputMethod = (event: KeyboardEvent) => event.isComposing || event.keyCode === takenByInputMethod;

/** Windows reports AltGr, which types letters, as Ctrl with Alt. Firefox on macOS reports Option as AltGr. */
export const typesWithAltGraph = (event: KeyboardEvent) =>
  event.getModifierState("AltGraph") && event.key.length === 1 && !event.metaKey;

/** `onFocusKey` is called after a key by which the component may move the focus. */
export function watchKeys(
  proxy: HTMLTextAreaElement,
  channel: Channel,
  onFocusKey: () => void,
  signal: AbortSignal,
): void {
  let followsEscape = false;
  const press = (event: KeyboardEvent) => {
    if (belongsToInputMethod(event) || typesWithAltGraph(event) || event.key === "Shift") {
      return;
    }
    const leaves = event.key === "Tab" && (followsEscape || proxy.readOnly);
    followsEscape = event.key === "Escape";
    const chord = chordOf(event);
    const isBound = !leaves && lists(proxy, "data-keys", chord);
    if (isBound) {
      event.preventDefault();
    }

    // A menu may have opened that this page has not heard of yet.
    if (isBound || chord === "ESCAPE") {
      channel.post({ kind: "key", text: chord });
    }
    const picksFromMenu = chord === "ENTER" && proxy.hasAttribute("aria-controls");
    if (isBound && (picksFromMenu || lists(proxy, "data-focus-keys", chord))) {
      onFocusKey();
    }
  };
  proxy.addEventListener("keydown", press, { signal });
  proxy.addEventListener("blur", () => (followsEscape = false), { signal });
  addEventListener("pointerdown", () => (followsEscape = false), { signal });
  proxy.addEventListener("input", () => (followsEscape = false), { signal });
}

/** Does what the browser would have done with a Tab that the editor, when asked, had no use for. */
export function moveFocus(from: HTMLElement, backward: boolean): void {
  const controls = document.querySelectorAll<HTMLElement>(
    "a[href], button, input, select, textarea, summary, iframe, [tabindex], [contenteditable=true]",
  );
  const stops = [...controls].filter(
    (each) => each.tabIndex >= 0 && !each.matches(":disabled, [inert] *") && each.getClientRects().length > 0,
  );
  const next = stops[stops.indexOf(from) + (backward ? -1 : 1)] as HTMLElement | undefined;
  if (next) {
    next.focus();
  } else {
    from.blur();
  }
}
