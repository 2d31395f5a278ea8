// After a key such as Ctrl+F, a server takes a round trip to move the focus. What is typed meanwhile is kept, and then
// given to whatever has the focus, so that it neither overwrites the selection nor vanishes with a popup.

import type { Channel } from "./channel";
import { isWriting, type Clipboard } from "./clipboard";
import { belongsToInputMethod, chordOf, lists, typesWithAltGraph } from "./keys";
import { replayClipboard, replayKey, replayText } from "./replay";

const modifiers = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Unidentified)$/;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

const focus = (element: Element | null) => element instanceof HTMLElement && element.focus({ preventScroll: true });

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The browser empties an event's own data when the event ends. */
function copyOf(data: DataTransfer | null): DataTransfer {
  const copy = new DataTransfer();
  data?.types.filter((type) => type !== "Files").forEach((type) => copy.setData(type, data.getData(type)));
  [...(data?.files ?? [])].forEach((file) => copy.items.add(file));
  return copy;
}

function plainTextOf(data: DataTransfer): DataTransfer {
  const plain = new DataTransfer();
  plain.setData("text/plain", data.getData("text/plain"));
  return plain;
}

export class KeyBuffer {
  /** How many waits and kept inputs are in the channel. */
  private turns = 0;
  private keptCopies = 0;
  private isPastePlain = false;
  private isReplaying = false;
  private onDrawing?: () => void;

  /** What had the focus when the writer clicked outside the editor, while input was still kept. */
  private left?: Element | null;

  /** Puts back the field in which a kept composition is going on. */
  private restoreField?: () => void;

  constructor(
    private readonly root: HTMLElement,
    private readonly proxy: HTMLTextAreaElement,
    private readonly channel: Channel,
    private readonly clipboard: Clipboard,
    signal: AbortSignal,
  ) {
    const on = <K extends keyof WindowEventMap>(type: K, handle: (event: WindowEventMap[K]) => void) =>
      addEventListener(type, handle, { signal, capture: true });
    on("keydown", (event) => this.press(event));
    on("pointerdown", (event) => this.point(event));

    // At the root, since a click that buttons.ts holds back does not come so far.
    root.addEventListener("click", (event) => this.click(event), { signal, capture: true });
    on("beforeinput", (event) => this.insert(event));
    on("compositionstart", (event) => this.startComposition(event));
    on("input", (event) => this.restoreField && event.stopImmediatePropagation());
    on("compositionend", (event) => this.endComposition(event));
    on("copy", (event) => this.copy(event));
    on("cut", (event) => this.copy(event));
    on("paste", (event) => this.paste(event));
  }

  /** Keeps input until the component has drawn the result of all that has happened so far. */
  awaitFocus(): void {
    // Blazor has yet to hear of the event that is being dispatched, and the mark must follow it.
    this.inTurn(nextTask);
    this.channel.post({ kind: "mark" });
    this.inTurn(async () => {
      while (Number(this.proxy.dataset.seen) < this.channel.sent) {
        await new Promise<void>((resolve) => (this.onDrawing = resolve));
      }

      // Other observers of the same drawing move the focus.
      await nextTask();
    });
  }

  noteDrawing(): void {
    this.onDrawing?.();
  }

  /** As the channel's, and keeps input until the call has finished. */
  inTurn(call: () => unknown): void {
    this.turns++;
    this.channel.inTurn(async () => {
      try {
        await call();
      } finally {
        this.turns--;
        this.left = this.turns > 0 ? this.left : undefined;
      }
    });
  }

  private keep(replay: () => void): void {
    this.inTurn(() => {
      // What was typed in the editor stays there, though the writer has gone on to another field.
      const elsewhere = this.left && !this.root.contains(document.activeElement) ? document.activeElement : null;
      this.isReplaying = true;
      try {
        focus(elsewhere && (this.left?.isConnected ? this.left : this.proxy));
        this.channel.ahead(replay);
      } finally {
        focus(elsewhere);
        this.isReplaying = false;
      }
    });
  }

  /** Also outside the editor if Tab has led there, since that input must follow what was kept before it. */
  private keeps(event: Event): boolean {
    const isElsewhere = this.left && !this.root.contains(event.target as Node);
    return this.turns > 0 && event.isTrusted && !this.isReplaying && !isElsewhere;
  }

  private point({ target }: PointerEvent): void {
    if (this.turns > 0 && !this.root.contains(target as Node)) {
      this.left ??= document.activeElement;
    }
  }

  private press(event: KeyboardEvent): void {
    if (belongsToInputMethod(event) || modifiers.test(event.key)) {
      return;
    }
    if (this.keeps(event)) {
      this.isPastePlain = event.shiftKey && event.key !== "Insert";
      if (!this.isBrowserShortcut(event)) {
        stop(event);
        this.keep(() => replayKey(event));
      }
    } else if (event.target instanceof Element && this.root.contains(event.target)) {
      const closer = { Enter: "[data-float]", Escape: ".octavo-panel, dialog" }[event.key];
      if (closer && event.target.closest(closer)) {
        this.awaitFocus();
      }
    }
  }

  /** Those for the clipboard come back as events of their own. */
  private isBrowserShortcut(event: KeyboardEvent): boolean {
    const isShortcut = event.ctrlKey || event.metaKey || /^(F\d+|Insert)$/.test(event.key);
    return isShortcut && !typesWithAltGraph(event) && !lists(this.proxy, "data-keys", chordOf(event));
  }

  private click({ target }: MouseEvent): void {
    const button = target instanceof Element && target.closest("button, [role=option]");
    if (button && this.root.contains(button)) {
      this.awaitFocus();
    }
  }

  private insert(event: InputEvent): void {
    const { data } = event;
    if (this.keeps(event) && event.inputType === "insertText" && data) {
      stop(event);
      this.keep(() => replayText(data));
    }
  }

  /** A composition cannot be prevented, so it is hidden from everything else, and taken back when it ends. */
  private startComposition(event: CompositionEvent): void {
    const field = event.target;
    if (this.keeps(event) && (field instanceof HTMLTextAreaElement || field instanceof HTMLInputElement)) {
      const { value, selectionStart, selectionEnd } = field;
      event.stopImmediatePropagation();
      this.restoreField = () => {
        field.value = value;
        if (selectionStart !== null) {
          field.setSelectionRange(selectionStart, selectionEnd);
        }
      };
    }
  }

  private endComposition(event: CompositionEvent): void {
    if (this.restoreField) {
      event.stopImmediatePropagation();
      this.restoreField();
      this.restoreField = undefined;
      this.keep(() => replayText(event.data));
    }
  }

  private copy(event: ClipboardEvent): void {
    // The bridge's own write to the clipboard raises a copy event too.
    if (this.keeps(event) && !isWriting()) {
      stop(event);
      this.keptCopies++;
      this.keep(() => {
        this.keptCopies--;
        this.clipboard.noteCopy(String(getSelection()));
        replayClipboard(event.type, new DataTransfer());
      });
    }
  }

  private paste(event: ClipboardEvent): void {
    if (this.keeps(event)) {
      stop(event);

      // The clipboard is out of date if a copy is still on its way.
      const followsCopy = this.keptCopies > 0 || this.clipboard.isCopying;
      const [data, isPlain] = [copyOf(event.clipboardData), this.isPastePlain];
      this.keep(() => {
        const content = followsCopy ? this.clipboard.copied : data;
        replayClipboard(event.type, isPlain ? plainTextOf(content) : content);
      });
    }
  }
}
