// What the application of `octavo serve` fetches until a key has been typed and drawn.
import { launchChromium } from "../setup/peers.mjs";
import { withServer } from "../setup/tool.mjs";
import { compare } from "../setup/work.mjs";

export const measure = () =>
  withServer(async (address) => {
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
    return { "MB before the first key (3.5 MB)": compare(bytes / 1e6, 3.5, "≤ 1") };
  });
