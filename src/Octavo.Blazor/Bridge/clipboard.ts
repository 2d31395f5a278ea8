// Copy, cut, paste and drop. Most pages are not in the DOM, so what is copied comes from the document.

import type { Channel } from "./channel";
import type { Link } from "./link";
import type { Transfer } from "./transfer";
import type { Viewport } from "./viewport";

/** In the order of Input/ClipboardContent.cs. */
const types = ["application/x-lexical-editor", "text/html", "text/plain"];

interface Content {
  forms: string[];
  images: File[];
}

const contentOf = (data: DataTransfer): Content => ({
  forms: types.map((type) => data.getData(type)),
  images: [...data.files],
});

const plain = ({ forms }: Content): Content => ({ forms: ["", "", forms[2]], images: [] });

let isInWrite = false;

/** Whether the copy event that is being dispatched is the bridge's own. */
export const isWriting = () => isInWrite;

/** Only a copy event can write Lexical's type, and the one that asked has ended, so this raises another. */
async function write(forms: string[]): Promise<void> {
  const fill = (event: ClipboardEvent) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    types.forEach((type, index) => event.clipboardData?.setData(type, forms[index]));
  };
  addEventListener("copy", fill, true);
  isInWrite = true;
  const isWritten = document.execCommand("copy");
  isInWrite = false;
  removeEventListener("copy", fill, true);
  if (!isWritten) {
    const blobs = [1, 2].map((index) => [types[index], new Blob([forms[index]], { type: types[index] })] as const);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  }
}

async function read(): Promise<Content> {
  const items = await navigator.clipboard.read();
  const blobOf = (type: string) => items.find((item) => item.types.includes(type))?.getType(type);
  const image = await blobOf("image/png");
  return {
    forms: await Promise.all(types.map(async (type) => (await blobOf(type))?.text() ?? "")),
    images: image ? [new File([image], "image.png", { type: image.type })] : [],
  };
}

/** A picture that Octavo cannot read, and the browser can, becomes a PNG. */
async function printable(file: File): Promise<Blob> {
  const isKnown = /^image\/(png|jpeg|gif|svg\+xml|tiff)$/.test(file.type);
  const bitmap = isKnown ? null : await createImageBitmap(file).catch(() => null);
  if (!bitmap) {
    return file;
  }
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
  return canvas.convertToBlob();
}

export class Clipboard {
  private lastCopied: string[] | null = null;
  private unfinishedCopies = 0;

  constructor(
    private readonly proxy: HTMLTextAreaElement,
    viewport: Viewport,
    private readonly channel: Channel,
    private readonly link: Link,
    private readonly transfer: Transfer,
    signal: AbortSignal,
  ) {
    const on = <K extends keyof HTMLElementEventMap>(
      target: HTMLElement,
      type: K,
      handle: (event: HTMLElementEventMap[K]) => void,
    ) => target.addEventListener(type, (event) => (event.preventDefault(), handle(event)), { signal });

    let wantsPlain = false;
    const release = () => (wantsPlain = false);
    const press = (key: KeyboardEvent) => {
      wantsPlain = key.shiftKey && key.key !== "Insert";
      if (wantsPlain) {
        proxy.addEventListener("keyup", release, { signal, once: true });
      }
    };
    proxy.addEventListener("keydown", press, { signal });
    on(proxy, "copy", () => this.copy(false));
    on(proxy, "cut", () => this.copy(true));
    on(proxy, "paste", ({ clipboardData }) => {
      const content = clipboardData && contentOf(clipboardData);
      this.paste(() => content, wantsPlain);
    });
    on(viewport.scroller, "dragover", ({ dataTransfer }) => {
      if (dataTransfer) {
        dataTransfer.dropEffect = proxy.readOnly ? "none" : "copy";
      }
    });
    on(viewport.scroller, "drop", (event) => {
      const content = event.dataTransfer && contentOf(event.dataTransfer);
      proxy.focus({ preventScroll: true });
      channel.post({ kind: "press", ...viewport.toStack(event), clicks: 1, extend: false, touch: false });
      channel.post({ kind: "release", cancel: true });
      this.paste(() => content, false);
    });
  }

  get isCopying(): boolean {
    return this.unfinishedCopies > 0;
  }

  /** What was last copied here. */
  get copied(): DataTransfer {
    const data = new DataTransfer();
    this.lastCopied?.forEach((form, index) => data.setData(types[index], form));
    return data;
  }

  /** Remembers text that the browser itself copies from a field. */
  noteCopy(text: string): void {
    this.lastCopied = ["", "", text];
  }

  /** What is cut goes only once the clipboard has it. */
  copy(cuts: boolean): void {
    this.unfinishedCopies++;
    this.inTurn(async () => {
      try {
        const forms = await this.link.send("copy");
        this.lastCopied = forms.length > 0 ? forms : null;
        if (this.lastCopied) {
          await write(forms);
          await (cuts && this.link.send("cut"));
        }
      } finally {
        this.unfinishedCopies--;
      }
    });
  }

  /** For a menu. The browser keeps Lexical's type from this, so what was copied here is known by its text. */
  pasteFromSystem(asPlainText: boolean): void {
    this.paste(async () => {
      const content = await read();
      const isOwn = content.forms[2] !== "" && content.forms[2].replaceAll("\r", "") === this.lastCopied?.[2];
      return isOwn && this.lastCopied ? { forms: this.lastCopied, images: [] } : content;
    }, asPlainText);
  }

  private paste(take: () => Content | null | Promise<Content>, asPlainText: boolean): void {
    // Over a slow connection, Ctrl+V can come before Ctrl+C has reached the clipboard.
    const followsCopy = this.isCopying;
    this.inTurn(async () => {
      const content = followsCopy && this.lastCopied ? { forms: this.lastCopied, images: [] } : await take();
      if (content && !this.proxy.readOnly) {
        await this.deliver(asPlainText ? plain(content) : content);
      }
    });
  }

  private async deliver({ forms, images }: Content): Promise<void> {
    // Word adds a picture of the text that it copies, and a browser adds markup to a picture.
    const isOnlyName = images.some((image) => forms[2].trim().endsWith(image.name));
    if (images.length === 0 || forms[0] !== "" || (forms[2].trim() !== "" && !isOnlyName)) {
      await this.transfer.send("paste", new Blob([JSON.stringify(forms)]));
      return;
    }
    for (const image of images) {
      await this.transfer.send("picture", await printable(image), image.name);
    }
  }

  private inTurn(call: () => Promise<void>): void {
    this.channel.inTurn(() =>
      call().catch((error: unknown) => {
        if (!(error instanceof DOMException)) {
          throw error;
        }
        this.channel.post({ kind: "problem", text: error.message });
      }),
    );
  }
}
