// Usage: node expect-editor.js CHROMIUM ADDRESS WORDS. Fails unless the page's editor shows the words, takes a key
// and downloads a PDF, with no error in the console.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";

const [executablePath, address, words] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.setDefaultTimeout(90000);
  await page.goto(address);
  await page.locator("[data-settled] [data-line]", { hasText: words }).click();
  assert.equal(await page.locator(".octavo-missing").count(), 0, "Some characters have no font.");
  await page.keyboard.type("§");
  await page.locator("[data-line]", { hasText: "§" }).waitFor();

  await page.locator("[data-action=download]").click();
  const downloading = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "PDF" }).click();
  const download = await downloading;
  assert.equal(readFileSync(await download.path(), "latin1").slice(0, 5), "%PDF-");
  assert.deepEqual(errors, []);
} finally {
  await browser.close();
}
