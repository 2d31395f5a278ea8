// Clicks and drags, with scrolling while a drag is held beyond the window.

import type { Channel } from "./channel";
import type { Viewport } from "./viewport";

// The share of the pointer's distance beyond the edge that each frame scrolls.
const scrollRate = 0.3;

export function watchPointer(viewport: Viewport, proxy: HTMLElement, channel: Channel, signal: AbortSignal): void {
  viewport.scroller.addEventListener(
    "mousedown",
    (event) => {
      const isOnScrollBar = event.target === viewport.scroller && event.offsetX >= viewport.scroller.clientWidth;
      const isBelow = event.target === viewport.scroller && event.offsetY >= viewport.scroller.clientHeight;
      if (event.button !== 0 || isOnScrollBar || isBelow) {
        return;
      }
      event.preventDefault();
      proxy.focus({ preventScroll: true });
      const place = viewport.toStack(event.clientX, event.clientY);
      channel.post({ kind: "press", ...place, clicks: event.detail, extend: event.shiftKey });
      followDrag(event, viewport, channel, signal);
    },
    { signal },
  );
}

function followDrag(press: MouseEvent, viewport: Viewport, channel: Channel, editorSignal: AbortSignal): void {
  const release = new AbortController();
  const signal = AbortSignal.any([editorSignal, release.signal]);
  let pointer = press;
  const send = () => channel.post({ kind: "drag", ...viewport.toStack(pointer.clientX, pointer.clientY) });

  const scroll = () => {
    if (signal.aborted) {
      return;
    }
    const frame = viewport.scroller.getBoundingClientRect();
    const beyond = (at: number, start: number, end: number) => Math.min(0, at - start) + Math.max(0, at - end);
    const top = Math.max(frame.top, 0);
    const bottom = Math.min(frame.bottom, innerHeight);
    viewport.scroller.scrollBy(
      beyond(pointer.clientX, frame.left, frame.right) * scrollRate,
      beyond(pointer.clientY, top, bottom) * scrollRate,
    );
    requestAnimationFrame(scroll);
  };

  addEventListener(
    "mousemove",
    (event) => {
      pointer = event;
      send();
    },
    { signal },
  );
  addEventListener("mouseup", () => release.abort(), { signal });
  viewport.scroller.addEventListener("scroll", () => pointer !== press && send(), { signal });
  requestAnimationFrame(scroll);
}
