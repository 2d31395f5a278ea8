// The bridge for what surrounds the pages. The components decide what is shown; this places it and moves the focus.

import { download, print } from "./downloads";
import { Floats } from "./floats";
import type { DotNetObject } from "./link";
import { watchMenus } from "./menus";
import { focusFirst, focusNewPanels, watchFocusKeys } from "./roving";
import { watchToolbar } from "./toolbar";

export function attach(root: HTMLElement, component: DotNetObject) {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  new Floats(root, () => void component.invokeMethodAsync("Dismiss"), signal);
  watchToolbar(root, signal);
  watchMenus(root, signal);
  watchFocusKeys(root, signal);
  focusNewPanels(root, signal);

  return {
    download,
    print,
    isApple: () => /Mac|iPhone|iPad/.test(navigator.userAgent),
    click: (selector: string) => root.querySelector<HTMLElement>(selector)?.click(),

    focus(selector: string) {
      const container = root.querySelector(selector);
      if (container) {
        focusFirst(container);
      }
    },

    detach: () => lifetime.abort(),
  };
}
