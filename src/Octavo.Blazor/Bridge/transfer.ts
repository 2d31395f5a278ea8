// Sends a paste or a picture in pieces, and shows how far it has come. Blazor's own streams do not survive a cut.

import type { ContentKind, Link } from "./link";

// A message to a server is limited to 32 KB.
const remotePieceBytes = 24 * 1024;
const localPieceBytes = 4 * 1024 * 1024;

/** So many pieces are on their way at once, so that latency does not limit the speed. */
const piecesInFlight = 32;

export class Transfer {
  constructor(
    private readonly link: Link,
    private readonly indicator: HTMLElement | null,
    private readonly maxBytes: number,
    private readonly isLocal: boolean,
  ) {}

  takes(content: Blob): boolean {
    return content.size <= this.maxBytes;
  }

  /** Resolves when the content is in the document, or the writer has been told why it is not. */
  async send(kind: ContentKind, content: Blob, name = ""): Promise<void> {
    if (!this.takes(content)) {
      await this.link.send("oversize");
      return;
    }
    this.indicator?.toggleAttribute("data-pasting", true);
    this.show(0);
    try {
      const pieces = await this.sendPieces(new Uint8Array(await content.arrayBuffer()));
      await Promise.all([...pieces, this.link.send(kind, name)]);
    } finally {
      this.indicator?.removeAttribute("data-pasting");
    }
  }

  /** Returns the answers that are still to come. */
  private async sendPieces(bytes: Uint8Array): Promise<Promise<void>[]> {
    const size = this.isLocal ? localPieceBytes : remotePieceBytes;
    const answers: Promise<void>[] = [];
    for (let start = 0; start === 0 || start < bytes.length; start += size) {
      if (answers.length === piecesInFlight) {
        await answers.shift();
      }
      const answer = this.link.send(start === 0 ? "start" : "bytes", "", bytes.slice(start, start + size));
      answers.push(answer.then(() => this.show((start + size) / bytes.length)));
    }
    return answers;
  }

  /** Once all has arrived, the bar has no value, since nothing tells how long storing it takes. */
  private show(share: number): void {
    const bar = this.indicator?.querySelector("progress");
    if (share < 1) {
      bar?.setAttribute("value", String(share));
    } else {
      bar?.removeAttribute("value");
    }
  }
}
