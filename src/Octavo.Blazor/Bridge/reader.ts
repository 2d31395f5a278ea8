// The reader's bridge: its size, the keys and swipes that turn pages, and copying.

import type { DotNetObject } from "./link";

const resizePause = 80;
const shortestSwipe = 40;

const turns: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};

/** What follows a line in copied text, by the letters that Reading/ReaderPage.cs writes. */
const joins: Record<string, string> = { s: " ", n: "\n" };

/** Every run is placed on its own, so the browser would copy each as a line. This gives back the paragraphs. */
function selectedText(stage: HTMLElement, selected: Range): string {
  let [text, join] = ["", ""];
  for (const leaf of stage.querySelectorAll<HTMLElement>(".octavo-leaf")) {
    leaf.querySelectorAll("[data-line]").forEach((line, index) => {
      if (selected.intersectsNode(line)) {
        const part = document.createRange();
        part.selectNodeContents(line);
        if (line.contains(selected.startContainer)) {
          part.setStart(selected.startContainer, selected.startOffset);
        }
        if (line.contains(selected.endContainer)) {
          part.setEnd(selected.endContainer, selected.endOffset);
        }
        text = (join === "h" ? text.replace(/-$/, "") : text + (joins[join] ?? "")) + part.toString();
        join = leaf.dataset.joins?.[index] ?? "n";
      }
    });
  }
  return text;
}

function watchSwipes(stage: HTMLElement, turn: (views: number) => void, signal: AbortSignal): void {
  let start: PointerEvent | undefined;
  stage.addEventListener("pointerdown", (event) => (start = event.isPrimary ? event : undefined), { signal });
  stage.addEventListener(
    "pointerup",
    (event) => {
      if (start && start.pointerType !== "mouse" && getSelection()?.isCollapsed !== false) {
        const [across, down] = [event.clientX - start.clientX, event.clientY - start.clientY];
        if (Math.abs(across) >= Math.max(shortestSwipe, Math.abs(down))) {
          turn(-Math.sign(across));
        }
      }
      start = undefined;
    },
    { signal },
  );
}

export function attach(root: HTMLElement, component: DotNetObject) {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const stage = root.querySelector<HTMLElement>(".octavo-stage") ?? root;

  // A link that has the focus goes with its page, and the keys would then reach nothing.
  const keepFocus = () => stage.contains(document.activeElement) && stage.focus({ preventScroll: true });
  const turn = (views: number) => {
    keepFocus();
    void component.invokeMethodAsync("Turn", views);
  };
  stage.addEventListener("click", keepFocus, { signal });

  let pause: ReturnType<typeof setTimeout> | undefined;
  const sizes = new ResizeObserver(() => {
    clearTimeout(pause);
    stage.toggleAttribute("data-resizing", true);
    pause = setTimeout(async () => {
      await component.invokeMethodAsync("Resize", stage.clientWidth, stage.clientHeight);
      stage.toggleAttribute("data-resizing", false);
    }, resizePause);
  });
  sizes.observe(stage);
  watchSwipes(stage, turn, signal);

  root.addEventListener(
    "keydown",
    (event) => {
      const target = event.target as HTMLElement;
      const isSpace = event.key === " " && target === stage;
      const isTaken = event.ctrlKey || event.altKey || event.metaKey || (event.shiftKey && !isSpace);
      const views = isSpace ? (event.shiftKey ? -1 : 1) : turns[event.key];

      // Left to itself, the slider would take Page Down and the down arrow to mean an earlier page.
      const isOwnSlider = target.matches(".octavo-reader > .octavo-status > input");
      if (isTaken || (target.matches("input, select, textarea") && !isOwnSlider)) {
        return;
      }
      if (views) {
        event.preventDefault();
        turn(views);
      } else if (event.key === "Home" || event.key === "End") {
        event.preventDefault();
        keepFocus();
        void component.invokeMethodAsync("TurnToEnd", event.key === "End");
      }
    },
    { signal },
  );

  document.addEventListener(
    "copy",
    (event) => {
      const selection = getSelection();
      const range = selection?.isCollapsed === false ? selection.getRangeAt(0) : undefined;
      if (range && stage.contains(range.commonAncestorContainer)) {
        event.preventDefault();
        event.clipboardData?.setData("text/plain", selectedText(stage, range));
      }
    },
    { signal },
  );

  return {
    focus: () => stage.focus({ preventScroll: true }),

    detach() {
      lifetime.abort();
      sizes.disconnect();
      clearTimeout(pause);
    },
  };
}
