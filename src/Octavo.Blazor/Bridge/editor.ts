// The editor's bridge to the browser. It carries events in; the component draws, and decides everything.

import { holdButtons } from "./buttons";
import { Channel, type Receiver } from "./channel";
import { sendChosenPictures } from "./chosen";
import { Clipboard } from "./clipboard";
import { KeyBuffer } from "./keybuffer";
import { moveFocus, watchKeys } from "./keys";
import { Link, type DotNetObject } from "./link";
import { Pointer } from "./pointer";
import { InputProxy } from "./proxy";
import { Transfer } from "./transfer";
import { Viewport } from "./viewport";

function part<T extends HTMLElement>(root: HTMLElement, name: string): T {
  const element = root.querySelector<T>(`.octavo-${name}`);
  if (!element) {
    throw new Error(`The editor has no ${name}.`);
  }
  return element;
}

/** Returns what keeps the caret from blinking for a moment, if it has moved. Each start of a blink costs a frame. */
function caretHolder(scroller: HTMLElement, point: HTMLElement): () => void {
  const steadyMilliseconds = 500;
  let place: string | null;
  let timer: number | undefined;
  return () => {
    if (place !== (place = point.getAttribute("style"))) {
      scroller.toggleAttribute("data-moving", true);
      clearTimeout(timer);
      timer = setTimeout(() => scroller.removeAttribute("data-moving"), steadyMilliseconds);
    }
  };
}

const lent = new Map<number, Receiver>();
let lastLent = 0;

/** Keeps a function of .NET's until `attach` asks for it. Blazor's calls cannot carry one. */
export function lend(receiver: Receiver): number {
  lent.set(++lastLent, receiver);
  return lastLent;
}

const attached = new WeakMap<HTMLElement, ReturnType<typeof connect>>();

/** A server whose connection was cut before it heard the answer asks again, and must not get each key twice. */
export function attach(scroller: HTMLElement, component: DotNetObject, receiver: number, maxBytes: number) {
  const bridge = attached.get(scroller) ?? connect(scroller, component, lent.get(receiver), maxBytes);
  attached.set(scroller, bridge);
  lent.delete(receiver);
  return bridge;
}

/** `local` is there under WebAssembly, where events need no connection. */
function connect(scroller: HTMLElement, component: DotNetObject, local: Receiver | undefined, maxBytes: number) {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const root = scroller.closest<HTMLElement>(".octavo") ?? scroller;
  const area = part<HTMLTextAreaElement>(scroller, "proxy");
  const pending = root.querySelector<HTMLElement>(".octavo-pending");
  const link = new Link(component, (isSilent) => pending?.toggleAttribute("data-silent", isSilent), signal);
  const channel = new Channel(local ?? ((events) => link.send("events", events)), scroller);
  const viewport = new Viewport(scroller, part(scroller, "stack"), channel, signal);
  const proxy = new InputProxy(area, channel, signal);
  const transfer = new Transfer(link, pending, maxBytes, local !== undefined);
  const clipboard = new Clipboard(area, viewport, channel, link, transfer, signal);

  // Before the key buffer, so that what is typed after the click waits for the picture.
  sendChosenPictures(root, channel, link, transfer, signal);
  const keyBuffer = local ? undefined : new KeyBuffer(root, area, channel, clipboard, signal);
  holdButtons(root, channel, link, keyBuffer, signal);
  watchKeys(area, channel, () => keyBuffer?.awaitFocus(), signal);
  new Pointer(viewport, proxy, channel, () => keyBuffer?.awaitFocus(), signal);

  // The component speaks through the text area's attributes, which arrive together with the drawing they belong to.
  const state = area.dataset;
  const holdCaret = caretHolder(scroller, part(scroller, "point"));
  let heard = { reveal: "0", zoom: state.zoom, exits: state.exits } as DOMStringMap;
  const listen = () => {
    const before = heard;
    heard = { reveal: state.reveal, zoom: state.zoom, exits: state.exits };
    proxy.refresh();
    holdCaret();
    if (before.zoom !== state.zoom) {
      viewport.keepPlace();
    }
    if (before.reveal !== state.reveal && state.top !== undefined) {
      viewport.scrollTo(Number(state.top));
    } else if (before.reveal !== state.reveal) {
      viewport.reveal(area);
    }
    if (before.exits !== state.exits) {
      moveFocus(area, Number(state.exits) < 0);
    }
    keyBuffer?.noteDrawing();
  };
  const renders = new MutationObserver(listen);
  renders.observe(area, { attributes: true });
  listen();

  return {
    focus: () => area.focus({ preventScroll: true }),
    copy: (cuts: boolean) => clipboard.copy(cuts),
    paste: (asPlainText: boolean) => clipboard.pasteFromSystem(asPlainText),

    detach() {
      attached.delete(scroller);
      lifetime.abort();
      renders.disconnect();
      channel.close();
    },
  };
}
