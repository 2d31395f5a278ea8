// Opening and typing in Chromium, under WebAssembly.
import { readFileSync } from "node:fs";
import { serveFolders } from "../../build/serve-folder.js";
import { blocksOfBook, book, element, paragraph, repeated, save } from "../setup/books.mjs";
import { measureEditors } from "../setup/peers.mjs";
import { at, compare, emptyFolder, run } from "../setup/work.mjs";

// Where the page puts the blocks that the harness gives it.
const slot = paragraph("SLOT");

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

function work({ keys }, quantile) {
  const times = keys.map((key) => key.work).toSorted((a, b) => a - b);
  return times[Math.ceil(quantile * times.length) - 1];
}

export async function measure() {
  run("dotnet", ["publish", "bench/EditorPage", "-c", "Release", "-o", emptyFolder("page")]);
  const { server, address: page } = await serveFolders(at("page/wwwroot"), at());
  const [tiptap, htmlPages, octavo] = await measureEditors(book(), "--peers", "tiptap,html-pages", "--url", page);
  const lines = {
    "key in mid-book, median ms (Tiptap)": compare(work(octavo, 0.5), work(tiptap, 0.5), "≤ 0.25"),
    "key in mid-book, p95 ms (Tiptap)": compare(work(octavo, 0.95), work(tiptap, 0.95), "≤ 0.25"),
    "slowest key, ms (50 ms)": compare(work(octavo, 1), 50, "≤ 1"),
    "first page, ms (Tiptap)": compare(octavo.firstMs, tiptap.firstMs, "≤ 0.5"),
    "all pages, ms (html-pages)": compare(octavo.settledMs, htmlPages.settledMs, "≤ 0.5"),
  };

  // The paragraph that was typed in is typed in again, among other surroundings.
  const blocks = blocksOfBook();
  const typed = save("typed.json", [blocks[JSON.parse(readFileSync(at("editors.json"), "utf8")).caret]]);
  const places = {
    start: [slot, ...blocks],
    end: [...blocks, slot],
    table: [table()],
    ten: [...repeated(blocks, 5), slot, ...repeated(blocks, 5)],
  };
  for (const [name, around] of Object.entries(places)) {
    save(`${name}.json`, around);
    const [result] = await measureEditors(typed, "--peers", "none", "--url", `${page}/?around=${name}.json`);
    lines[`${name}: median ms (mid-book)`] = compare(work(result, 0.5), work(octavo, 0.5), "≤ 1.5");
    lines[`${name}: p95 ms (mid-book)`] = compare(work(result, 0.95), work(octavo, 0.95), "≤ 1.5");
  }

  server.close();
  return lines;
}
