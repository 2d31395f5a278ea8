// The focused text area at the caret. It holds the text around the selection, so that input methods, phone keyboards
// and screen readers have context, and whatever they change in it is sent on as a difference.

import type { Channel } from "./channel";

/** Input that has a command of its own, by the key that the command is bound to. */
const commandKeys: Record<string, string> = {
  insertLineBreak: "ENTER",
  insertParagraph: "ENTER",
  historyUndo: "CTRL+Z",
  historyRedo: "CTRL+Y",
};

// Longer text, from dictation or a drop, goes in pieces, each of which fits a message.
const pieceLength = 1000;

// So much of a composition is surely within the text that the component sends.
const checkedLength = 100;

const isLowSurrogate = (text: string, index: number) => (text.charCodeAt(index) & 0xfc00) === 0xdc00;

export class InputProxy {
  // What the component takes the text area to hold.
  private text = "";
  private start = 0;
  private end = 0;
  private isComposing = false;
  private composedLength = 0;

  constructor(
    readonly area: HTMLTextAreaElement,
    private readonly channel: Channel,
    signal: AbortSignal,
  ) {
    area.addEventListener("beforeinput", (event) => this.intercept(event), { signal });
    area.addEventListener("input", (event) => this.sendDifference(event as InputEvent), { signal });
    area.addEventListener("compositionstart", () => (this.isComposing = true), { signal });
    area.addEventListener("compositionend", () => this.endComposition(), { signal });
    document.addEventListener("selectionchange", () => this.sendSelection(), { signal });
  }

  /** Takes the focus for a new place. A composition that went on would rewrite the text there. */
  focusAfresh(): void {
    if (this.isComposing) {
      this.area.blur();
      this.endComposition();
    }
    this.area.focus({ preventScroll: true });
  }

  /** Takes the component's text, unless that is out of date or would break a composition. */
  refresh(): void {
    const { context = "", start, end, seen } = this.area.dataset;
    if (Number(seen) !== this.channel.posted) {
      return;
    }
    if (this.isComposing) {
      // Something else, such as the Undo button, may have taken away the text that is being composed.
      const composed = this.text.slice(Math.max(1, this.start - this.composedLength), this.start).slice(-checkedLength);
      if (!context.slice(0, Number(start)).endsWith(composed)) {
        this.focusAfresh();
      }
      return;
    }
    if (this.area.value !== context) {
      this.area.value = context;
    }
    [this.text, this.start, this.end] = [this.area.value, Number(start), Number(end)];
    if (this.area.selectionStart !== this.start || this.area.selectionEnd !== this.end) {
      this.area.setSelectionRange(this.start, this.end);
    }
  }

  private intercept(event: InputEvent): void {
    const key = commandKeys[event.inputType];
    if (key) {
      event.preventDefault();
      this.channel.post({ kind: "key", text: key });
    }
  }

  private endComposition(): void {
    if (this.isComposing) {
      [this.isComposing, this.composedLength] = [false, 0];
      this.channel.post({ kind: "composed" });
    }
  }

  /** Screen readers, and phone keyboards that slide the caret, move the selection without any key. */
  private sendSelection(): void {
    const { selectionStart, selectionEnd, value } = this.area;
    const [start, end] = [selectionStart - this.start, selectionEnd - this.end];
    if (document.activeElement === this.area && !this.isComposing && value === this.text && (start || end)) {
      [this.start, this.end] = [selectionStart, selectionEnd];
      this.channel.post({ kind: "select", start, end });
    }
  }

  private sendDifference(event: InputEvent): void {
    const [old, now, caret] = [this.text, this.area.value, this.area.selectionEnd];

    // The change is taken to include the selection and to end at the caret, which settles it among repeated letters.
    let kept = 0;
    while (kept < Math.min(old.length - this.end, now.length - caret) && old.at(-1 - kept) === now.at(-1 - kept)) {
      kept++;
    }
    let from = 0;
    while (from < Math.min(this.start, now.length - kept) && old[from] === now[from]) {
      from++;
    }
    from -= isLowSurrogate(now, from) || isLowSurrogate(old, from) ? 1 : 0;
    kept -= kept > 0 && isLowSurrogate(now, now.length - kept) ? 1 : 0;

    const composing = (this.composedLength = this.isComposing ? (event.data?.length ?? 0) : 0);
    let [before, after] = [this.start - from, old.length - this.end - kept];
    let rest = now.slice(from, now.length - kept);
    if (rest !== "" || before > 0 || after > 0 || this.start !== this.end) {
      do {
        const length = pieceLength + (isLowSurrogate(rest, pieceLength) ? 1 : 0);
        this.channel.post({ kind: "text", text: rest.slice(0, length), before, after, composing });
        [rest, before, after] = [rest.slice(length), 0, 0];
      } while (rest !== "");
    }
    [this.text, this.start, this.end] = [now, now.length - kept, now.length - kept];
  }
}
