// Clicks, drags and long presses, with scrolling while a drag is held beyond the window.

import type { Channel } from "./channel";
import type { InputProxy } from "./proxy";
import type { Viewport } from "./viewport";

// The share of the pointer's distance beyond the edge that each frame scrolls.
const scrollRate = 0.3;

// A finger cannot leave a window that reaches the edge of the screen, so it scrolls from this far inside.
const touchEdge = 32;

const longPressTime = 500;
const mouseSlack = 3;
const touchSlack = 10;

/** The controls inside a node's own component take their clicks themselves. */
const control = ".octavo-node :is(a, button, input, label, select, textarea, [tabindex], [contenteditable])";

/** A click on one of these opens its picker. */
const field = ".octavo-choice";

function isUnder(element: Element, { clientX, clientY }: MouseEvent): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}

const distance = (a: MouseEvent, b: MouseEvent) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
const closest = (event: Event, selector: string) => (event.target as Element).closest<HTMLElement>(selector);

export class Pointer {
  private isTouch = false;
  private isHeld = false;

  constructor(
    private readonly viewport: Viewport,
    private readonly proxy: InputProxy,
    private readonly channel: Channel,
    private readonly onFieldClick: () => void,
    private readonly signal: AbortSignal,
  ) {
    viewport.scroller.addEventListener("pointerdown", (event) => this.touchOrGrab(event), { signal });
    viewport.scroller.addEventListener("mousedown", (event) => this.press(event), { signal });
    viewport.scroller.addEventListener("contextmenu", (event) => this.askForMenu(event), { signal });
  }

  private touchOrGrab(event: PointerEvent): void {
    [this.isTouch, this.isHeld] = [event.pointerType === "touch", false];
    if (this.isTouch) {
      // The click that follows a lifted finger would choose from a menu that has opened under it.
      const dropClick = (end: Event) => this.isHeld && end.cancelable && end.preventDefault();
      event.target?.addEventListener("touchend", dropClick, { once: true });
    }
    const grip = closest(event, "[data-grip]")?.dataset.grip;
    if (grip && event.button === 0) {
      // No mouse events follow, and so no press.
      event.preventDefault();
      this.isHeld = true;
      if (!this.isTouch || grip.startsWith("handle")) {
        this.proxy.focusAfresh();
      }
      this.channel.post({ kind: "grab", text: grip, ...this.viewport.toStack(event) });
      const tap = grip.startsWith("handle") ? () => this.channel.post({ kind: "tap" }) : undefined;
      this.follow(event, "pointermove", "pointerup", tap);
    } else if (this.isTouch && event.isPrimary && !closest(event, control)) {
      this.awaitLongPress(event);
    }
  }

  // A tap comes here too. Only the mouse event counts clicks, and only it may open a phone's keyboard.
  private press(event: MouseEvent): void {
    const { scroller } = this.viewport;
    const isOnScrollBar =
      event.target === scroller && (event.offsetX >= scroller.clientWidth || event.offsetY >= scroller.clientHeight);
    if (isOnScrollBar || event.button === 1 || closest(event, control)) {
      return;
    }
    event.preventDefault();
    this.proxy.focusAfresh();
    if (event.button === 0 && !this.isHeld) {
      const [place, clicks] = [this.viewport.toStack(event), event.detail];
      this.channel.post({ kind: "press", ...place, clicks, extend: event.shiftKey, touch: this.isTouch });
      this.follow(event, "mousemove", "mouseup", () => {
        this.channel.post({ kind: "click", ...place, clicks, ctrl: event.ctrlKey || event.metaKey });
        if ([...scroller.querySelectorAll(field)].some((chip) => isUnder(chip, event))) {
          this.onFieldClick();
        }
      });
    }
  }

  private askForMenu(event: MouseEvent): void {
    const hasMenu = this.proxy.area.dataset.menu !== undefined;
    if (closest(event, control) || !(hasMenu || this.isTouch)) {
      return;
    }
    event.preventDefault();

    // At the proxy it is the menu key, which has been sent as a key.
    if (event.target !== this.proxy.area) {
      if (this.isTouch) {
        this.hold(event);
      } else {
        this.channel.post({ kind: "menu", ...this.viewport.toStack(event) });
      }
    }
  }

  private awaitLongPress(touch: PointerEvent): void {
    const lifted = new AbortController();
    const signal = AbortSignal.any([this.signal, lifted.signal]);
    const timer = setTimeout(() => this.hold(touch), longPressTime);
    signal.addEventListener("abort", () => clearTimeout(timer));
    addEventListener("pointermove", (move) => distance(move, touch) > touchSlack && lifted.abort(), { signal });
    addEventListener("pointercancel", () => lifted.abort(), { signal });
    addEventListener("pointerup", () => lifted.abort(), { signal });
  }

  private hold(touch: MouseEvent): void {
    if (!this.isHeld) {
      this.isHeld = true;
      this.proxy.focusAfresh();
      this.channel.post({ kind: "hold", ...this.viewport.toStack(touch) });
    }
  }

  private follow(
    press: MouseEvent,
    move: "mousemove" | "pointermove",
    up: "mouseup" | "pointerup",
    click?: () => void,
  ): void {
    const released = new AbortController();
    const signal = AbortSignal.any([this.signal, released.signal]);
    let pointer: MouseEvent | undefined;
    const send = () => pointer && this.channel.post({ kind: "drag", ...this.viewport.toStack(pointer) });
    const release = (cancel: boolean) => {
      released.abort();
      this.channel.post({ kind: "release", cancel });
      if (!cancel && !pointer) {
        click?.();
      }
    };
    const scroll = () => {
      if (!signal.aborted) {
        if (pointer) {
          this.viewport.scrollTowards(pointer, this.isTouch ? touchEdge : 0, scrollRate);
        }
        requestAnimationFrame(scroll);
      }
    };
    const track = (event: MouseEvent) => {
      pointer = pointer || distance(event, press) > mouseSlack ? event : undefined;
      send();
    };

    addEventListener(move, track, { signal });
    addEventListener(up, () => release(false), { signal });
    addEventListener("pointercancel", () => release(true), { signal });
    addEventListener("keydown", (event) => event.key === "Escape" && release(true), { signal });
    this.viewport.scroller.addEventListener("scroll", send, { signal });
    requestAnimationFrame(scroll);
  }
}
