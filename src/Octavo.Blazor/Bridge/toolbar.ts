// Folds away the toolbar items that do not fit, the least important first, and unfolds them on request.

import { controlsIn, makeStop } from "./roving";

function fold(toolbar: HTMLElement): void {
  const isExpanded = toolbar.hasAttribute("data-expanded");
  const items = [...toolbar.querySelectorAll<HTMLElement>("[data-priority]")]
    .reverse()
    .sort((a, b) => Number(a.dataset.priority) - Number(b.dataset.priority));
  toolbar.removeAttribute("data-expanded");
  items.forEach((item) => item.removeAttribute("data-folded"));
  for (const item of items) {
    if (toolbar.scrollWidth <= toolbar.clientWidth) {
      break;
    }
    item.toggleAttribute("data-folded", true);
  }
  expand(toolbar, isExpanded && toolbar.querySelector("[data-folded]") !== null);
}

function expand(toolbar: HTMLElement, isExpanded: boolean): void {
  toolbar.toggleAttribute("data-expanded", isExpanded);
  toolbar.querySelector(".octavo-more")?.setAttribute("aria-expanded", `${isExpanded}`);
  const shown = controlsIn(toolbar);
  makeStop(toolbar, shown.find((each) => each.tabIndex === 0) ?? shown[0]);
}

export function watchToolbar(root: HTMLElement, signal: AbortSignal): void {
  const top = root.querySelector<HTMLElement>(":scope > .octavo-top");
  if (!top) {
    return;
  }
  const toolbars = () => top.querySelectorAll<HTMLElement>(".octavo-toolbar");

  // Folding may change the height, which an observer must not do while it is being told of sizes.
  let width = 0;
  const sizes = new ResizeObserver(() => {
    if (width !== top.clientWidth) {
      width = top.clientWidth;
      requestAnimationFrame(() => toolbars().forEach(fold));
    }
  });
  const renders = new MutationObserver(() => toolbars().forEach(fold));
  sizes.observe(top);
  renders.observe(top, { childList: true, subtree: true });
  root.addEventListener("load", () => toolbars().forEach(fold), { signal, capture: true });
  signal.addEventListener("abort", () => [sizes, renders].forEach((observer) => observer.disconnect()));

  top.addEventListener(
    "click",
    ({ target }) => {
      if (target instanceof Element && target.closest(".octavo-more")) {
        toolbars().forEach((toolbar) => expand(toolbar, !toolbar.hasAttribute("data-expanded")));
      }
    },
    { signal },
  );
}
