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

function chordOf(event: KeyboardEvent): string {
  const [ctrl, meta] = isApple ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  const plain = [ctrl && "CTRL", event.altKey && "ALT", meta && "META", nameOf(event)].filter(Boolean).join("+");
  const chord = (isApple && appleEquivalents[plain]) || plain;
  return event.shiftKey ? chord.replace(/^(CTRL\+)?(ALT\+)?/, "$&SHIFT+") : chord;
}

export function watchKeys(proxy: HTMLTextAreaElement, channel: Channel, signal: AbortSignal): void {
  proxy.addEventListener(
    "keydown",
    (event) => {
      // Windows reports AltGr, which types letters, as Ctrl with Alt.
      if (event.isComposing || event.keyCode === takenByInputMethod || event.getModifierState("AltGraph")) {
        return;
      }
      const chord = chordOf(event);
      if (proxy.dataset.keys?.split(" ").includes(chord)) {
        event.preventDefault();
        channel.post({ kind: "key", text: chord });
      }
    },
    { signal },
  );
}
