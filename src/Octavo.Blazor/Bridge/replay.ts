// Gives kept input to the element that has the focus. An event made by code has no default action, so this does that.

import { chordOf, moveFocus, typesWithAltGraph } from "./keys";

const commands: Record<string, string> = {
  BACKSPACE: "delete",
  DELETE: "forwardDelete",
  "CTRL+A": "selectAll",
  "CTRL+Z": "undo",
  "CTRL+Y": "redo",
};

const moves: Record<string, [direction: string, granularity: string]> = {
  ARROWLEFT: ["left", "character"],
  ARROWRIGHT: ["right", "character"],
  "CTRL+ARROWLEFT": ["left", "word"],
  "CTRL+ARROWRIGHT": ["right", "word"],
  HOME: ["backward", "lineboundary"],
  END: ["forward", "lineboundary"],
};

const wordDeletions: Record<string, string> = { "CTRL+BACKSPACE": "backward", "CTRL+DELETE": "forward" };

const focused = () => (document.activeElement ?? document.body) as HTMLElement;

export function replayText(text: string): void {
  if (text !== "") {
    document.execCommand("insertText", false, text);
  }
}

export function replayKey(key: KeyboardEvent): void {
  const target = focused();
  const { code, ctrlKey, altKey, shiftKey, metaKey } = key;
  const modifierAltGraph = key.getModifierState("AltGraph");
  const init = { key: key.key, code, ctrlKey, altKey, shiftKey, metaKey, modifierAltGraph };
  if (target.dispatchEvent(new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true }))) {
    doDefault(key, target);
  }
  target.dispatchEvent(new KeyboardEvent("keyup", { ...init, bubbles: true }));
}

export function replayClipboard(type: string, clipboardData: DataTransfer): void {
  if (!focused().dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }))) {
    return;
  }
  if (type === "paste") {
    replayText(clipboardData.getData("text/plain"));
  } else {
    document.execCommand(type);
  }
}

function doDefault(key: KeyboardEvent, target: HTMLElement): void {
  const chord = chordOf(key).replace("SHIFT+", "");
  const isPressable = target.matches("button, summary, input:is([type=checkbox], [type=radio], [type=submit])");
  if (isPressable && (chord === "SPACE" || (chord === "ENTER" && !target.matches("[type=checkbox], [type=radio]")))) {
    target.click();
  } else if ([...key.key].length === 1 && (typesWithAltGraph(key) || !(key.ctrlKey || key.metaKey))) {
    replayText(key.key);
  } else if (chord === "ENTER" && target instanceof HTMLInputElement) {
    target.dispatchEvent(new Event("change", { bubbles: true }));
    target.form?.querySelector<HTMLElement>("[type=submit], button:not([type])")?.click();
  } else if (chord === "ENTER") {
    document.execCommand("insertLineBreak");
  } else if (chord === "TAB") {
    moveFocus(target, key.shiftKey);
  } else if (chord === "ESCAPE") {
    target.closest("dialog")?.close();
  } else if (chord in moves) {
    getSelection()?.modify(key.shiftKey ? "extend" : "move", ...moves[chord]);
  } else if (chord in wordDeletions) {
    getSelection()?.modify("extend", wordDeletions[chord], "word");
    document.execCommand("delete");
  } else if (chord in commands) {
    document.execCommand(commands[chord]);
  }
}
