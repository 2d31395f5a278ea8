// Hands a finished file to the browser.

interface DotNetStream {
  arrayBuffer(): Promise<ArrayBuffer>;
}

// The browser reads a download's data some time after the click.
const downloadLifetime = 60_000;

let printFrame: HTMLIFrameElement | undefined;

async function addressOf(content: DotNetStream, type: string): Promise<string> {
  return URL.createObjectURL(new Blob([await content.arrayBuffer()], { type }));
}

export async function download(fileName: string, type: string, content: DotNetStream): Promise<void> {
  const link = document.createElement("a");
  link.href = await addressOf(content, type);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), downloadLifetime);
}

/** Opens the print dialog on a PDF. A browser that cannot show one, as on Android, downloads it. */
export async function print(fileName: string, type: string, content: DotNetStream): Promise<void> {
  // Headless Chromium, in which hosts run their tests, crashes when a PDF asks for the dialog.
  if (!navigator.pdfViewerEnabled || navigator.userAgent.includes("HeadlessChrome")) {
    return download(fileName, type, content);
  }

  // Nothing tells when the dialog has closed, so a frame stays until the next one.
  if (printFrame) {
    URL.revokeObjectURL(printFrame.src);
    printFrame.remove();
  }
  const frame = (printFrame = document.createElement("iframe"));
  frame.className = "octavo-print";
  frame.style.cssText = "position:fixed;top:0;width:0;height:0;border:0;visibility:hidden";
  frame.src = await addressOf(content, type);
  frame.addEventListener("load", () => frame.contentWindow?.print());
  document.body.append(frame);
}
