// Shows the menus, popovers, dialogs and hints that the components draw, above everything that could clip them.

import { caretAnchor, place, pointAnchor, selectionAnchor } from "./placement";
import { documentOf, focusFirst } from "./roving";

interface Shown {
  /** What had the focus before. */
  opener: Element | null;
  stop?: () => void;
}

/** A hint, such as a typeahead, leaves the focus in the document. */
const takesFocus = (float: HTMLElement) => float.dataset.float !== "hint";

export class Floats {
  private readonly shown = new Map<HTMLElement, Shown>();

  constructor(
    private readonly root: HTMLElement,
    private readonly onDismissed: () => void,
    signal: AbortSignal,
  ) {
    const layer = root.querySelector(":scope > .octavo-layer");
    if (layer) {
      const renders = new MutationObserver(() => this.refresh(layer));
      renders.observe(layer, { childList: true, subtree: true, attributeFilter: ["aria-selected"] });
      signal.addEventListener("abort", () => {
        renders.disconnect();
        this.shown.forEach(({ stop }) => stop?.());
      });
      this.refresh(layer);
    }
    root.addEventListener("keydown", (event) => this.onKey(event), { signal });
    document.addEventListener("pointerdown", (event) => this.leaveFor(event.target), { signal, capture: true });
    document.addEventListener("focusin", (event) => this.leaveFor(event.target), { signal });
  }

  private refresh(layer: Element): void {
    for (const [float, { stop }] of this.shown) {
      if (!float.isConnected) {
        stop?.();
        this.shown.delete(float);
        if (takesFocus(float) && document.activeElement === document.body) {
          documentOf(this.root)?.focus({ preventScroll: true });
        }
      }
    }
    for (const float of layer.querySelectorAll<HTMLElement>("[data-float]")) {
      if (!this.shown.has(float)) {
        this.show(float);
      }
    }
    layer.querySelector("[role=option][aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }

  private show(float: HTMLElement): void {
    const shown: Shown = { opener: document.activeElement };
    if (float instanceof HTMLDialogElement) {
      float.addEventListener("close", () => float.isConnected && this.onDismissed());
      float.showModal();
    } else {
      float.showPopover();
      shown.stop = place(float, this.anchorOf(float));
    }
    if (takesFocus(float)) {
      focusFirst(float);
    }
    this.shown.set(float, shown);
  }

  private buttonOf(float: HTMLElement): Element | undefined {
    const buttons = [...this.root.querySelectorAll<HTMLElement>(".octavo-button[data-action]")];
    return buttons.find((button) => button.dataset.action === float.dataset.anchor && button.checkVisibility());
  }

  private anchorOf(float: HTMLElement) {
    const { x, y } = float.dataset;
    const corner = this.root.getBoundingClientRect();
    const caret = caretAnchor(documentOf(this.root)?.parentElement ?? this.root);
    return x && y
      ? pointAnchor(corner.x + Number(x), corner.y + Number(y))
      : (this.buttonOf(float) ?? ("followsSelection" in float.dataset ? selectionAnchor(this.root, caret) : caret));
  }

  private get open(): HTMLElement | undefined {
    return [...this.shown.keys()].find((float) => takesFocus(float) && float.matches(":popover-open"));
  }

  private onKey(event: KeyboardEvent): void {
    const float = event.key === "Escape" || event.key === "Tab" ? this.open : undefined;
    if (float && (event.key === "Escape" || float.dataset.float === "menu")) {
      event.preventDefault();
      const opener = this.shown.get(float)?.opener;
      this.dismiss(float);
      const target = opener instanceof HTMLElement && opener !== document.body ? opener : documentOf(this.root);
      target?.focus({ preventScroll: true });
    }
  }

  private leaveFor(target: EventTarget | null): void {
    const float = this.open;
    if (float && target instanceof Node && !float.contains(target) && !this.buttonOf(float)?.contains(target)) {
      this.dismiss(float);
    }
  }

  private dismiss(float: HTMLElement): void {
    float.hidePopover();
    this.onDismissed();
  }
}
