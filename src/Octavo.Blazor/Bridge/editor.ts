// The editor's bridge to the browser. It carries events in; the component draws, and decides everything.

import { Channel, type DotNetObject } from "./channel";
import { watchClipboard } from "./clipboard";
import { watchKeys } from "./keys";
import { watchPointer } from "./pointer";
import { InputProxy } from "./proxy";
import { Viewport } from "./viewport";

interface DotNetStream {
  arrayBuffer(): Promise<ArrayBuffer>;
}

// The browser reads a download's data some time after the click.
const downloadLifetime = 60_000;

function part<T extends HTMLElement>(root: HTMLElement, name: string): T {
  const element = root.querySelector<T>(`.octavo-${name}`);
  if (!element) {
    throw new Error(`The editor has no ${name}.`);
  }
  return element;
}

export function attach(scroller: HTMLElement, component: DotNetObject) {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const area = part<HTMLTextAreaElement>(scroller, "proxy");
  const channel = new Channel(component, scroller);
  const viewport = new Viewport(scroller, part(scroller, "stack"), channel, signal);
  const proxy = new InputProxy(area, channel, signal);
  watchKeys(area, channel, signal);
  watchPointer(viewport, area, channel, signal);
  watchClipboard(area, channel, signal);

  // The component speaks through the text area's attributes, which arrive together with the drawing they belong to.
  let revealed = area.dataset.reveal;
  const renders = new MutationObserver(() => {
    proxy.refresh();
    if (revealed !== area.dataset.reveal) {
      revealed = area.dataset.reveal;
      viewport.reveal(area);
    }
  });
  renders.observe(area, { attributes: true });
  proxy.refresh();

  return {
    focus: () => area.focus({ preventScroll: true }),

    async download(fileName: string, type: string, content: DotNetStream) {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([await content.arrayBuffer()], { type }));
      link.download = fileName;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), downloadLifetime);
    },

    detach() {
      lifetime.abort();
      renders.disconnect();
      channel.close();
    },
  };
}
