// Moves the focus with arrows inside toolbars, menus and grids, and with F6 between the parts of the editor.

const controls = "button, a[href], input:not([hidden]), select, textarea";
const fields = ".octavo-form input:not([type=file], [type=color])";
const bars = ".octavo-menus, .octavo-top, .octavo-ruler, .octavo-bubble, .octavo-warning, .octavo-status";
const regions = `${bars}, .octavo-scroller, .octavo-panel`;

export const documentOf = (root: HTMLElement) => root.querySelector<HTMLElement>(".octavo-proxy");

export function controlsIn(container: Element): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(controls)].filter((each) => each.checkVisibility());
}

/** Gives a group its one stop for the Tab key. */
export function makeStop(group: Element, stop: HTMLElement | undefined): void {
  for (const control of group.querySelectorAll<HTMLElement>(controls)) {
    control.tabIndex = control === stop ? 0 : -1;
  }
}

export function focusFirst(container: Element): void {
  const all = controlsIn(container);
  const first =
    all.find((each) => each.matches("[data-autofocus], [role=menuitemradio][aria-checked=true], [tabindex='0']")) ??
    all.find((each) => !each.matches("[data-back]"));
  first?.focus({ preventScroll: first.matches(".octavo-proxy") });
  if (first instanceof HTMLInputElement && first.type !== "file" && first.type !== "range") {
    first.select();
  }
}

/** `data-roving` is the number of columns: 1 for a list, and 0 for a single row. */
function targetOf(event: KeyboardEvent, group: HTMLElement): HTMLElement | undefined {
  const items = controlsIn(group);
  const index = items.indexOf(event.target as HTMLElement);
  const columns = Number(group.dataset.roving);
  const across = columns === 1 ? 0 : getComputedStyle(group).direction === "rtl" ? -1 : 1;
  const step = { ArrowRight: across, ArrowLeft: -across, ArrowDown: columns, ArrowUp: -columns }[event.key];
  if (step) {
    return columns > 1 ? (items[index + step] ?? items[index]) : items.at((index + step) % items.length);
  }
  if (event.key === "Home" || event.key === "End") {
    return items.at(event.key === "Home" ? 0 : -1);
  }
  const following = columns === 1 && /^\S$/.test(event.key) ? [...items.slice(index + 1), ...items] : [];
  return following.find((item) => item.textContent.trim().toLowerCase().startsWith(event.key.toLowerCase()));
}

function focusRegion(root: HTMLElement, from: Element, step: number): void {
  const all = [...root.querySelectorAll(regions)].filter((region) => controlsIn(region).length > 0);
  const next = all.at((all.findIndex((region) => region.contains(from)) + step) % all.length);
  if (next?.matches(".octavo-scroller")) {
    documentOf(root)?.focus({ preventScroll: true });
  } else if (next) {
    focusFirst(next);
  }
}

/** Enter in a field belongs to its popup or panel, never to a form of the host's around the editor. */
function submit(field: HTMLElement): void {
  field.dispatchEvent(new Event("change", { bubbles: true }));
  field.closest("[data-form]")?.querySelector<HTMLElement>("[data-submit]")?.click();
}

/** Saving, finding and printing are the editor's wherever the focus is, and undo unless it is that of a field. */
function belongsToDocument(event: KeyboardEvent, target: HTMLElement): boolean {
  const isField = target.matches("textarea, input:not([type=checkbox], [type=radio])");
  const bars = ".octavo-panel, .octavo-top, .octavo-status";
  const undoesDocument = target.closest(isField ? "[data-undoes-document]" : bars);
  return (event.ctrlKey || event.metaKey) && (undoesDocument ? /^[sfpzy]$/i : /^[sfp]$/i).test(event.key);
}

function handle(root: HTMLElement, event: KeyboardEvent, target: HTMLElement): boolean {
  const group = target.closest<HTMLElement>("[data-roving]");
  const next = group && !event.ctrlKey && !event.altKey && !event.metaKey ? targetOf(event, group) : undefined;
  const toolbar = event.key === "F10" && event.altKey && root.querySelector(".octavo-top");
  if (next) {
    next.focus();
  } else if (event.key === "ArrowDown" && target.matches("[aria-haspopup][aria-expanded=false]")) {
    target.click();
  } else if (event.key === "Enter" && !event.isComposing && target.matches(fields)) {
    submit(target);
  } else if (event.key === "Enter" && !event.isComposing && !event.shiftKey && target.matches("[data-submits]")) {
    submit(target);
  } else if (belongsToDocument(event, target) && target !== documentOf(root)) {
    return documentOf(root)?.dispatchEvent(new KeyboardEvent("keydown", event)) === false;
  } else if (event.key === "F6") {
    focusRegion(root, target, event.shiftKey ? -1 : 1);
  } else if (toolbar) {
    focusFirst(toolbar);
  } else if (event.key === "Escape" && target.closest(bars)) {
    documentOf(root)?.focus({ preventScroll: true });
  } else {
    return false;
  }
  return true;
}

/** Gives a panel the focus as it appears. A server that asked for that afterwards would be a round trip late. */
export function focusNewPanels(root: HTMLElement, signal: AbortSignal): void {
  const middle = root.querySelector(":scope > .octavo-middle");
  let shown: Element | null | undefined;
  const refresh = () => {
    const body = middle?.querySelector(".octavo-panel-body");
    if (body && body !== shown) {
      focusFirst(body);
    }
    shown = body;
  };
  if (middle) {
    const renders = new MutationObserver(refresh);
    renders.observe(middle, { childList: true });
    signal.addEventListener("abort", () => renders.disconnect());
    refresh();
  }
}

export function watchFocusKeys(root: HTMLElement, signal: AbortSignal): void {
  root.addEventListener(
    "keydown",
    (event) => {
      if (!event.defaultPrevented && event.target instanceof HTMLElement && handle(root, event, event.target)) {
        event.preventDefault();
      }
    },
    { signal },
  );
  root.addEventListener(
    "focusin",
    ({ target }) => {
      const group = target instanceof HTMLElement && target.closest("[data-roving]");
      if (group) {
        makeStop(group, target);
      }
    },
    { signal },
  );
}
