// Delivers messages to the component exactly once and in order. Blazor drops whatever is on its way when a connection
// is cut, and never says so. So each message has a number, and is kept until it is answered. View/Inbox.cs is the
// other end.

export interface DotNetObject {
  invokeMethodAsync<T>(method: string, ...args: unknown[]): Promise<T>;
}

/** What View/BrowserBridge.cs takes. */
export type MessageKind = "events" | "copy" | "cut" | "start" | "bytes" | ContentKind | "oversize" | "unsent";

/** Says what the bytes before it are. */
export type ContentKind = "paste" | "picture" | "chosen";

interface Message {
  args: [number: number, kind: MessageKind, text: string, bytes: Uint8Array | null];
  /** The number of the last call that carried it. */
  call: number;
  resolve: (answer: string[]) => void;
  reject: (error: unknown) => void;
}

const probeMilliseconds = 1000;

/** After so many probes in a row without an answer, the writer is told. */
const silentProbes = 3;

export class Link {
  private readonly unanswered = new Set<Message>();
  private lastNumber = 0;
  private lastCall = 0;
  private unansweredProbes = 0;
  private timer: number | undefined;
  private answerTime = 0;

  constructor(
    private readonly component: DotNetObject,
    private readonly onSilence: (isSilent: boolean) => void,
    private readonly signal: AbortSignal,
  ) {}

  /** For how many milliseconds messages have waited without any of them being answered. */
  get waitingTime(): number {
    return this.unanswered.size > 0 ? performance.now() - this.answerTime : 0;
  }

  send(kind: MessageKind, text = "", bytes: Uint8Array | null = null): Promise<string[]> {
    return new Promise((resolve, reject) => {
      const message: Message = { args: [++this.lastNumber, kind, text, bytes], call: 0, resolve, reject };
      this.unanswered.add(message);
      if (this.unanswered.size === 1) {
        this.answerTime = performance.now();
        this.probeLater();
      }
      void this.transmit(message);
    });
  }

  private async transmit(message: Message): Promise<void> {
    const call = ++this.lastCall;
    message.call = call;
    try {
      const answer = await this.component.invokeMethodAsync<string[] | null>("Take", ...message.args);
      if (answer === null) {
        this.resendIfLost(call);
        return;
      }
      message.resolve(answer);
    } catch (error) {
      message.reject(error);
    }
    this.unanswered.delete(message);
    this.answerTime = performance.now();
    this.noteAnswer();
    this.probeLater();
  }

  /** Calls keep their order, so when one has been answered, an earlier one that has not is lost, or still running. */
  private resendIfLost(answeredCall: number): void {
    this.noteAnswer();
    const [oldest] = this.unanswered;
    if (oldest && oldest.call < answeredCall) {
      this.unanswered.forEach((message) => void this.transmit(message));
    }
  }

  private noteAnswer(): void {
    if (this.unansweredProbes >= silentProbes) {
      this.onSilence(false);
    }
    this.unansweredProbes = 0;
  }

  private probeLater(): void {
    clearTimeout(this.timer);
    if (this.unanswered.size > 0) {
      this.timer = setTimeout(() => void this.probe(), probeMilliseconds);
    }
  }

  private async probe(): Promise<void> {
    if (this.signal.aborted) {
      return;
    }
    if (++this.unansweredProbes === silentProbes) {
      this.onSilence(true);
    }
    this.probeLater();
    const call = ++this.lastCall;
    try {
      await this.component.invokeMethodAsync("Probe");
    } catch {
      // The component is gone. Each message that is sent again fails with the reason.
    }
    this.resendIfLost(call);
  }
}
