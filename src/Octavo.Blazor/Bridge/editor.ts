// The editor's bridge to the browser. It carries events in; the component draws, and decides everything.

import { Channel, type DotNetObject, type Receiver } from "./channel";
import { Clipboard } from "./clipboard";
import { moveFocus, watchKeys } from "./keys";
import { Pointer } from "./pointer";
import { InputProxy } from "./proxy";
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

export function attach(scroller: HTMLElement, component: DotNetObject, receiver: number) {
  const receive = lent.get(receiver) ?? ((events) => component.invokeMethodAsync("Receive", events));
  lent.delete(receiver);

  const lifetime = new AbortController();
  const { signal } = lifetime;
  const area = part<HTMLTextAreaElement>(scroller, "proxy");
  const channel = new Channel(component, receive, scroller);
  const viewport = new Viewport(scroller, part(scroller, "stack"), channel, signal);
  const proxy = new InputProxy(area, channel, signal);
  watchKeys(area, channel, signal);
  const clipboard = new Clipboard(area, viewport, channel, signal);
  new Pointer(viewport, proxy, channel, signal);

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
  };
  const renders = new MutationObserver(listen);
  renders.observe(area, { attributes: true });
  listen();

  return {
    focus: () => area.focus({ preventScroll: true }),
    copy: (cuts: boolean) => clipboard.copy(cuts),
    paste: (asPlainText: boolean) => clipboard.pasteFromSystem(asPlainText),

    detach() {
      lifetime.abort();
      renders.disconnect();
      channel.close();
    },
  };
}
