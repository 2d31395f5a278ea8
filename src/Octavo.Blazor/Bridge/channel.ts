// Carries events to the component in the order in which they happened, whatever the latency.

/** CSS pixels from the top left of the stack of pages, before zoom. */
export interface Place {
  x: number;
  y: number;
}

/** What Input/InputRouter.cs reads. */
export type ViewEvent =
  | { kind: "key" | "problem"; text: string }
  | { kind: "text"; text: string; before: number; after: number; composing: number }
  | ({ kind: "press"; clicks: number; extend: boolean; touch: boolean } & Place)
  | ({ kind: "click"; clicks: number; ctrl: boolean } & Place)
  | ({ kind: "grab"; text: string } & Place)
  | ({ kind: "drag" | "hold" | "menu" } & Place)
  | { kind: "select"; start: number; end: number }
  | { kind: "release"; cancel: boolean }
  | { kind: "scroll"; y: number; height: number; width: number; screen: number; left: number; top: number }
  | { kind: "tap" }
  | { kind: "composed" | "mark" };

/** Takes a batch of events as JSON, or one character that was typed. */
export type Receiver = (events: string) => unknown;

type Turn = ViewEvent | (() => Promise<unknown>);

/** Of several in a row, only the last matters. These alone wait until earlier calls have been answered. */
const isSuperseded = (turn: Turn | undefined) =>
  typeof turn === "object" && (turn.kind === "drag" || turn.kind === "scroll");

// One call stays below the 32 KB that SignalR takes by default, even if every character is escaped twice.
const batchCharacters = 3000;
const eventCharacters = 30;

/** Most batches are one typed letter, which .NET's interpreter would take longer to parse than to insert. */
function encode(batch: ViewEvent[]): string {
  const [event] = batch;
  const isInsertion = batch.length === 1 && event?.kind === "text" && !event.before && !event.after && !event.composing;
  return isInsertion && /^[^\ud800-\udfff]$/.test(event.text) ? event.text : JSON.stringify(batch);
}

export class Channel {
  /** How many events but scrolling have been posted. The component says how many it has seen. */
  posted = 0;

  /** How many of those have left. */
  sent = 0;

  private waiting: Turn[] = [];
  private unanswered = 0;
  private isHeld = false;
  private isClosed = false;
  private lastAnswer: unknown;
  private unansweredInput = 0;

  /** `element` has the attribute data-sending while any event is on its way. */
  constructor(
    private readonly receive: Receiver,
    private readonly element: HTMLElement,
  ) {}

  /** Whether the component has yet to hear of something that the writer did, other than scrolling. */
  get isPending(): boolean {
    return this.isHeld || this.unansweredInput > 0;
  }

  post(event: ViewEvent): void {
    const last = this.waiting.at(-1);
    if (typeof last === "object" && last.kind === event.kind && isSuperseded(event)) {
      this.waiting.pop();
    } else if (event.kind !== "scroll") {
      this.posted++;
    }
    this.waiting.push(event);
    this.send();
  }

  /** Makes a call of its own, after the events before it have left. Those that follow wait until it has finished. */
  inTurn(call: () => Promise<unknown>): void {
    this.waiting.push(call);
    this.send();
  }

  /** For a call whose turn it is: what `act` posts goes before all that is waiting. */
  ahead(act: () => void): void {
    const later = this.waiting;
    this.waiting = [];
    try {
      act();
    } finally {
      this.waiting = this.waiting.concat(later);
    }
  }

  /** Resolves when the component has handled every event that has left. */
  async answered(): Promise<void> {
    await Promise.resolve();
    await Promise.allSettled([this.lastAnswer]);
  }

  close(): void {
    this.isClosed = true;
  }

  private send(): void {
    while (!this.isHeld && !this.isClosed && this.waiting.length > 0) {
      const next = this.waiting[0];
      if (typeof next === "function") {
        this.waiting.shift();
        this.isHeld = true;
        void this.track(() => next().finally(() => (this.isHeld = false)));
      } else if (this.unanswered > 0 && this.waiting.every(isSuperseded)) {
        break;
      } else {
        this.sendBatch();
      }
    }
    if (this.unanswered === 0) {
      this.element.removeAttribute("data-sending");
    }
  }

  private sendBatch(): void {
    const batch = this.takeBatch();
    const count = batch.filter((event) => event.kind !== "scroll").length;
    this.sent += count;
    this.unansweredInput += count;
    void this.track(() => (this.lastAnswer = this.receive(encode(batch))), count);
  }

  private async track(call: () => unknown, inputCount = 0): Promise<void> {
    this.unanswered++;
    try {
      // Drawing may itself cause an event, and .NET must not be entered again until it has returned.
      await Promise.resolve();
      const answer = call();
      if (answer instanceof Promise) {
        this.element.toggleAttribute("data-sending", true);
        await answer;
      }
    } catch (error) {
      if (!this.isClosed) {
        reportError(error);
      }
    }
    this.unanswered--;
    this.unansweredInput -= inputCount;
    queueMicrotask(() => this.send());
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
