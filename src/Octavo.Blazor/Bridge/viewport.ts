// The scrolling window onto the stack of pages.

import type { Channel, Place } from "./channel";

const revealMargin = 24;

const beyond = (start: number, end: number, frameStart: number, frameEnd: number) =>
  Math.min(0, start - frameStart) || Math.max(0, end - frameEnd);

export class Viewport {
  /** The height in the stack that was last seen at the top of the window. */
  private top = 0;

  constructor(
    readonly scroller: HTMLElement,
    private readonly stack: HTMLElement,
    private readonly channel: Channel,
    signal: AbortSignal,
  ) {
    const resizes = new ResizeObserver(() => this.report());
    resizes.observe(scroller);
    signal.addEventListener("abort", () => resizes.disconnect());
    scroller.addEventListener("scroll", () => this.report(), { signal, passive: true });
  }

  private get scale(): number {
    return this.stack.getBoundingClientRect().width / this.stack.offsetWidth || 1;
  }

  /** A place in the window as a place in the stack. */
  toStack({ clientX, clientY }: { clientX: number; clientY: number }): Place {
    const [box, scale] = [this.stack.getBoundingClientRect(), this.scale];
    return { x: (clientX - box.left) / scale, y: (clientY - box.top) / scale };
  }

  /** Scrolls just far enough to show an element. The page around the editor stays where it is. */
  reveal(element: HTMLElement): void {
    const [box, frame] = [element.getBoundingClientRect(), this.scroller.getBoundingClientRect()];

    // A phone's keyboard covers the window without making it smaller.
    const uncovered = visualViewport ? visualViewport.offsetTop + visualViewport.height : Infinity;
    const isCovered = uncovered < innerHeight - 1 && uncovered > frame.top + box.height + 2 * revealMargin;
    const bottom = Math.min(frame.top + this.scroller.clientHeight, isCovered ? uncovered : Infinity);
    const right = frame.left + this.scroller.clientWidth;
    const across = beyond(box.left, box.right, frame.left + revealMargin, right - revealMargin);
    const down = beyond(box.top, box.bottom, frame.top + revealMargin, bottom - revealMargin);
    if (across !== 0 || down !== 0) {
      this.scroller.scrollBy(across, down);
    }
  }

  scrollTo(top: number): void {
    this.scroller.scrollTop = top * this.scale;
    this.report();
  }

  /** Keeps the same line at the top after the zoom has changed, with the page in the middle. */
  keepPlace(): void {
    this.scroller.scrollLeft = (this.scroller.scrollWidth - this.scroller.clientWidth) / 2;
    this.scrollTo(this.top);
  }

  /** Scrolls by a share of how far a pointer is beyond the window, less an inset. */
  scrollTowards({ clientX, clientY }: MouseEvent, inset: number, rate: number): void {
    const frame = this.scroller.getBoundingClientRect();
    const [top, bottom] = [Math.max(frame.top, 1), Math.min(frame.bottom, innerHeight - revealMargin)];
    this.scroller.scrollBy(
      beyond(clientX, clientX, frame.left, frame.right) * rate,
      beyond(clientY, clientY, top + inset, bottom - inset) * rate,
    );
  }

  private report(): void {
    const [frame, stack] = [this.scroller.getBoundingClientRect(), this.stack.getBoundingClientRect()];
    const editor = (this.scroller.closest(".octavo") ?? this.scroller).getBoundingClientRect();
    this.top = (frame.top - stack.top) / this.scale;
    this.channel.post({
      kind: "scroll",
      y: this.top,
      height: frame.height / this.scale,
      width: this.scroller.clientWidth,
      screen: document.documentElement.clientWidth,
      left: stack.left - editor.left,
      top: stack.top - editor.top,
    });
  }
}
