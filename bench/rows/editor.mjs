// Opening and typing in Chromium, under WebAssembly.
import { readFileSync } from "node:fs";
import { serveFolders } from "../../build/serve-folder.js";
import { blocksOfBook, book, element, paragraph, repeated, save } from "../setup/books.mjs";
import { measureEditors } from "../setup/peers.mjs";
import { at, compare, emptyFolder, median as middle, run } from "../setup/work.mjs";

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

const [median, p95, slowest] = [0.5, 0.95, 1].map((quantile) => ({ keys }) => {
  const times = keys.map((key) => key.work).toSorted((a, b) => a - b);
  return times[Math.ceil(quantile * times.length) - 1];
});
const [firstPage, allPages] = [(result) => result.firstMs, (result) => result.settledMs];

/** Runs the harness three times. For each page, it gives a function that takes the middle value of a figure. */
async function measureThrice(...args) {
  const rounds = [await measureEditors(...args), await measureEditors(...args), await measureEditors(...args)];
  return rounds[0].map((_, page) => (figure) => middle(rounds.map((round) => figure(round[page]))));
}

export async function measure() {
  run("dotnet", ["publish", "bench/EditorPage", "-c", "Release", "-o", emptyFolder("page")]);
  const { server, address: page } = await serveFolders(at("page/wwwroot"), at());
  const [tiptap, htmlPages, octavo] = await measureThrice(book(), "--peers", "tiptap,html-pages", "--url", page);
  const lines = {
    "key in mid-book, median ms (Tiptap)": compare(octavo(median), tiptap(median), "≤ 0.25"),
    "key in mid-book, p95 ms (Tiptap)": compare(octavo(p95), tiptap(p95), "≤ 0.25"),
    "slowest key, ms (50 ms)": compare(octavo(slowest), 50, "≤ 1"),
    "first page, ms (Tiptap)": compare(octavo(firstPage), tiptap(firstPage), "≤ 0.5"),
    "all pages, ms (html-pages)": compare(octavo(allPages), htmlPages(allPages), "≤ 0.5"),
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
    const [result] = await measureThrice(typed, "--peers", "none", "--url", `${page}/?around=${name}.json`);
    lines[`${name}: median ms (mid-book)`] = compare(result(median), octavo(median), "≤ 1.5");
    lines[`${name}: p95 ms (mid-book)`] = compare(result(p95), octavo(p95), "≤ 1.5");
  }

  server.close();
  return lines;
}
