// What the application of `octavo serve` fetches until a key has been typed and drawn.
import { launchChromium } from "../setup/peers.mjs";
import { withServer } from "../setup/tool.mjs";
import { compare } from "../setup/work.mjs";

async function megabytesAt(address) {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const sizes = [];
  page.on("requestfinished", (request) => sizes.push(request.sizes()));
  await page.goto(address);
  await page.waitForSelector("[data-settled]");
  await page.keyboard.type("§");
  await page.locator("[data-line]", { hasText: "§" }).waitFor();
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size.responseBodySize, 0);
  await browser.close();
  return bytes / 1e6;
}

export const measure = () =>
  withServer(async (address) => ({
    "a new document, MB (3.5 MB)": compare(await megabytesAt(`${address}/documents/new`), 3.5, "≤ 1"),
    "the sample, with bold and italic (3.5 MB)": compare(await megabytesAt(address), 3.5, "≤ 1"),
  }));
