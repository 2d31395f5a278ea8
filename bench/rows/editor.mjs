// Opening and typing in Chromium, under WebAssembly.
import { readFileSync } from "node:fs";
import { blocksOfBook, book, element, paragraph, repeated, save } from "../setup/books.mjs";
import { measureInRounds, publish, slot } from "../setup/editor-page.mjs";
import { launchChromium } from "../setup/peers.mjs";
import { at, compare, median as middle } from "../setup/work.mjs";

function table() {
  const cell = (block) => element("tablecell", [block]);
  const row = (_, index) =>
    element("tablerow", [
      cell(paragraph(`${index + 1}`)),
      cell(index === 899 ? slot : paragraph(`The description of item ${index + 1}`)),
      cell(paragraph(`${index * 7}.00`)),
    ]);
  return element("table", Array.from({ length: 1000 }, row));
}

const [median, p95, slowest] = [0.5, 0.95, 1].map((quantile) => ({ keys }) => {
  const times = keys.map((key) => key.work).toSorted((a, b) => a - b);
  return times[Math.ceil(quantile * times.length) - 1];
});
const [firstPage, allPages] = [(result) => result.firstMs, (result) => result.settledMs];

/** How long each page takes until its empty editor is ready, in a new browser. */
async function startUpTimes(...addresses) {
  const times = addresses.map(() => []);
  for (let round = 0; round < 7; round++) {
    for (const [index, address] of addresses.entries()) {
      const browser = await launchChromium();
      const page = await browser.newPage();
      await page.goto(address);
      times[index].push(await (await page.waitForFunction("window.load && performance.now()")).jsonValue());
      await browser.close();
    }
  }

  return times.map(middle);
}

async function againstPeers(page, stockPage) {
  const [tiptap, htmlPages, octavo, stock] = await measureInRounds(
    book(),
    ...["--peers", "tiptap,html-pages", "--url", page, "--url", stockPage],
  );
  const linesOf = (editor, name) => ({
    [`${name}key in mid-book, median ms (Tiptap)`]: compare(editor(median), tiptap(median), "≤ 0.25"),
    [`${name}key in mid-book, p95 ms (Tiptap)`]: compare(editor(p95), tiptap(p95), "≤ 0.25"),
    [`${name}slowest key, ms (50 ms)`]: compare(editor(slowest), 50, "≤ 1"),
    [`${name}first page, ms (Tiptap)`]: compare(editor(firstPage), tiptap(firstPage), "≤ 0.5"),
    [`${name}all pages, ms (html-pages)`]: compare(editor(allPages), htmlPages(allPages), "≤ 0.5"),
  });
  return {
    ...linesOf(octavo, ""),
    ...linesOf(stock, "stock runtime: "),
    "start-up, ms (stock runtime)": compare(...(await startUpTimes(page, stockPage)), ""),
  };
}

/** The paragraph that was typed in is typed in again, among other surroundings. */
async function againstMidBook(page) {
  const blocks = blocksOfBook();
  const { caret } = JSON.parse(readFileSync(at("editors.json"), "utf8"));
  const places = Object.entries({
    middle: blocks.with(caret, slot),
    start: [slot, ...blocks],
    end: [...blocks, slot],
    table: [table()],
    ten: [...repeated(blocks, 5), slot, ...repeated(blocks, 5)],
  });
  places.forEach(([name, around]) => save(`${name}.json`, around));
  const addresses = places.flatMap(([name]) => ["--url", `${page}/?around=${name}.json`]);
  const [midBook, ...others] = await measureInRounds(save("typed.json", [blocks[caret]]), "--peers=none", ...addresses);
  const lines = {};
  for (const [index, result] of others.entries()) {
    const [name] = places[index + 1];
    lines[`${name}: median ms (mid-book)`] = compare(result(median), midBook(median), "≤ 1.5");
    lines[`${name}: p95 ms (mid-book)`] = compare(result(p95), midBook(p95), "≤ 1.5");
  }

  return lines;
}

export async function measure() {
  const [page, stock] = [await publish("page"), await publish("stock-page", "-p:StockRuntime=true")];
  const lines = { ...(await againstPeers(page.address, stock.address)), ...(await againstMidBook(page.address)) };
  page.server.close();
  stock.server.close();
  return lines;
}
