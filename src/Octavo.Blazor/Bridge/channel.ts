// Carries events to the component in the order in which they happened, whatever the latency.

export interface DotNetObject {
  invokeMethodAsync<T>(method: string, ...args: unknown[]): Promise<T>;
}

/** What Input/InputRouter.cs reads. Lengths are CSS pixels from the top left of the stack of pages. */
export type ViewEvent =
  | { kind: "key"; text: string }
  | { kind: "text"; text: string; before: number; after: number; composing: number }
  | { kind: "press"; x: number; y: number; clicks: number; extend: boolean }
  | { kind: "drag"; x: number; y: number }
  | { kind: "scroll"; y: number; height: number }
  | { kind: "composed" | "cut" };

/** Of several in a row, only the last matters. */
const superseded = new Set<ViewEvent["kind"]>(["drag", "scroll"]);

// One call stays below the 32 KB that SignalR takes by default.
const batchCharacters = 4000;
const eventCharacters = 20;

export class Channel {
  /** How many events have been posted. The component says how many it has seen. */
  posted = 0;

  private readonly waiting: (ViewEvent | (() => Promise<unknown>))[] = [];

  /** `element` has the attribute data-sending while any event is on its way. */
  constructor(
    readonly component: DotNetObject,
    private readonly element: HTMLElement,
  ) {}

  post(event: ViewEvent): void {
    const last = this.waiting.at(-1);
    if (typeof last === "object" && last.kind === event.kind && superseded.has(event.kind)) {
      this.waiting.pop();
    } else {
      this.posted++;
    }
    this.waiting.push(event);
    void this.send();
  }

  /** Makes a call of its own, after the events before it and before those that follow. */
  inTurn(call: () => Promise<unknown>): void {
    this.waiting.push(call);
    void this.send();
  }

  close(): void {
    this.waiting.length = 0;
  }

  private async send(): Promise<void> {
    if (this.element.hasAttribute("data-sending")) {
      return;
    }
    this.element.toggleAttribute("data-sending", true);
    while (this.waiting.length > 0) {
      const next = this.waiting[0];
      try {
        if (typeof next === "function") {
          this.waiting.shift();
          await next();
        } else {
          await this.component.invokeMethodAsync("Receive", JSON.stringify(this.takeBatch()));
        }
      } catch (error) {
        reportError(error);
      }
    }
    this.element.toggleAttribute("data-sending", false);
  }

  private takeBatch(): ViewEvent[] {
    const batch: ViewEvent[] = [];
    let size = 0;
    for (let next = this.waiting[0]; typeof next === "object" && size < batchCharacters; next = this.waiting[0]) {
      size += eventCharacters + ("text" in next ? next.text.length : 0);
      batch.push(next);
      this.waiting.shift();
    }
    return batch;
  }
}
