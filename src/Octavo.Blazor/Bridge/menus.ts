// Moves from menu to menu: sideways along the menu bar, and into a submenu and back.

function buttonsOf(root: HTMLElement): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>("[role=menubar] > [role=menuitem]")];
}

const isOpen = (button: HTMLElement) => button.getAttribute("aria-expanded") === "true";

/** What an arrow sideways presses from an item of a menu. */
function targetOf(root: HTMLElement, item: HTMLElement, menu: HTMLElement, step: number): HTMLElement | undefined {
  if (step > 0 && item.matches("[aria-haspopup=menu]:not([aria-disabled])")) {
    return item;
  }
  const buttons = buttonsOf(root);
  const index = buttons.findIndex(isOpen);
  const back = step < 0 ? menu.querySelector<HTMLElement>("[data-back]") : null;
  return back ?? (index < 0 ? undefined : buttons.at((index + step) % buttons.length));
}

export function watchMenus(root: HTMLElement, signal: AbortSignal): void {
  const press = (event: KeyboardEvent) => {
    const item = event.target as HTMLElement;
    const menu = item.closest<HTMLElement>("[role=menu]");
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (menu && step) {
      event.preventDefault();
      targetOf(root, item, menu, getComputedStyle(menu).direction === "rtl" ? -step : step)?.click();
    } else if (event.key === "F10" && !event.altKey && !event.shiftKey && buttonsOf(root).length > 0) {
      event.preventDefault();
      buttonsOf(root)[0]?.focus();
    }
  };
  const hover = ({ target, pointerType }: PointerEvent) => {
    if (pointerType === "mouse" && target instanceof HTMLElement && target.matches("[role=menubar] > *")) {
      const open = root.querySelector<HTMLElement>("[role=menu]:popover-open")?.dataset.anchor;
      if (buttonsOf(root).some((each) => each !== target && each.dataset.action === open)) {
        target.click();
      }
    }
  };
  root.addEventListener("keydown", press, { signal });
  root.addEventListener("pointerover", hover, { signal });
}
