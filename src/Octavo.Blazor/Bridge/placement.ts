// Keeps a floating element beside its anchor and inside the window.

import { autoUpdate, computePosition, offset, shift, size, type VirtualElement } from "@floating-ui/dom";

const gap = 4;
const padding = 8;
const gripRoom = 14;

/** A list that may grow needs this much room to open downwards. */
const roomForList = 240;

/** Stays where the caret was for as long as that keeps to its line, so that typing does not drag a menu along. */
export function caretAnchor(caret: HTMLElement): VirtualElement {
  let start = { line: "", back: 0 };
  return {
    contextElement: caret,
    getBoundingClientRect() {
      const box = caret.getBoundingClientRect();
      const stack = (caret.offsetParent ?? caret).getBoundingClientRect();
      if (start.line !== caret.style.top) {
        start = { line: caret.style.top, back: box.left - stack.left };
      }
      return new DOMRect(stack.left + start.back, box.top, 0, box.height);
    },
  };
}

/** What is selected as a whole, with room for its grips. It moves as it is dragged, and may leave the window. */
export function selectionAnchor(root: HTMLElement, caret: VirtualElement): VirtualElement {
  return {
    contextElement: caret.contextElement,
    getBoundingClientRect() {
      const box = root.querySelector(".octavo-whole")?.getBoundingClientRect();
      return box
        ? new DOMRect(box.x, box.y - gripRoom, box.width, box.height + 2 * gripRoom)
        : caret.getBoundingClientRect();
    },
  };
}

export function pointAnchor(x: number, y: number): VirtualElement {
  return { getBoundingClientRect: () => new DOMRect(x, y, 0, 0) };
}

/** The side is chosen once, so the element never jumps as its content changes. Returns what ends the watch. */
export function place(float: HTMLElement, anchor: Element | VirtualElement): () => void {
  const { top, bottom } = anchor.getBoundingClientRect();
  const below = (visualViewport?.height ?? innerHeight) - bottom - gap - padding;
  const needed = Math.max(float.offsetHeight, float.querySelector("[role=listbox]") ? roomForList : 0);
  const side = below >= needed || below >= top ? "bottom" : "top";
  float.dataset.side = side;

  const middleware = [
    offset(gap),
    size({
      padding,
      apply: ({ availableHeight }) => float.style.setProperty("--room", `${Math.max(availableHeight, 64)}px`),
    }),
    shift({ padding, crossAxis: true }),
  ];
  const move = async () => {
    const placement = `${side}-start` as const;
    const { x, y } = await computePosition(anchor, float, { strategy: "fixed", placement, middleware });
    float.style.left = `${x}px`;
    float.style.top = `${y}px`;
  };
  return autoUpdate(anchor, float, () => void move(), { animationFrame: "followsSelection" in float.dataset });
}
