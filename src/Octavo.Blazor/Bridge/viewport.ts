// The scrolling window onto the stack of pages.

import type { Channel } from "./channel";

const revealMargin = 24;

export class Viewport {
  constructor(
    readonly scroller: HTMLElement,
    readonly stack: HTMLElement,
    private readonly channel: Channel,
    signal: AbortSignal,
  ) {
    const resizes = new ResizeObserver(() => this.report());
    resizes.observe(scroller);
    signal.addEventListener("abort", () => resizes.disconnect());
    scroller.addEventListener("scroll", () => this.report(), { signal, passive: true });
  }

  /** A place in the window as a place in the stack. */
  toStack(clientX: number, clientY: number): { x: number; y: number } {
    const box = this.stack.getBoundingClientRect();
    const scale = box.width / this.stack.offsetWidth || 1;
    return { x: (clientX - box.left) / scale, y: (clientY - box.top) / scale };
  }

  /** Scrolls just far enough to show an element. The page around the editor stays where it is. */
  reveal(element: HTMLElement): void {
    const [box, frame] = [element.getBoundingClientRect(), this.scroller.getBoundingClientRect()];
    const beyond = (start: number, end: number, frameStart: number, size: number) =>
      Math.min(0, start - frameStart - revealMargin) || Math.max(0, end - frameStart - size + revealMargin);
    this.scroller.scrollBy(
      beyond(box.left, box.right, frame.left, this.scroller.clientWidth),
      beyond(box.top, box.bottom, frame.top, this.scroller.clientHeight),
    );
  }

  private report(): void {
    const frame = this.scroller.getBoundingClientRect();
    const [top, bottom] = [this.toStack(0, frame.top).y, this.toStack(0, frame.bottom).y];
    this.channel.post({ kind: "scroll", y: top, height: bottom - top });
  }
}
