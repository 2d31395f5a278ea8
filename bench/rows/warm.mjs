// The engine in a process that has warmed up.
import { readFileSync } from "node:fs";
import { createHeadlessEditor } from "@lexical/headless";
import { HeadingNode } from "@lexical/rich-text";
import { book } from "../setup/books.mjs";
import { measureEditors } from "../setup/peers.mjs";
import { at, compare, emptyFolder, median, millisecondsOf, run } from "../setup/work.mjs";

async function warmMedian(work) {
  const times = [];
  for (let round = 0; round < 60; round++) {
    times.push(await millisecondsOf(work));
  }

  return median(times.slice(30));
}

function benchmark() {
  const args = ["run", "-c", "Release", "--project", "bench/InProcess", "--", book(), emptyFolder("warm")];
  run("dotnet", args);
  return JSON.parse(readFileSync(at("warm", "medians.json"), "utf8"));
}

/** Like Octavo, it goes from bytes and to bytes. */
async function measureLexical() {
  const [bytes, lexical] = [readFileSync(book()), createHeadlessEditor({ nodes: [HeadingNode] })];
  const state = lexical.parseEditorState(bytes.toString());
  const load = await warmMedian(() => lexical.parseEditorState(bytes.toString()));
  return { load, save: await warmMedian(() => Buffer.from(JSON.stringify(state))) };
}

/** The machine's speed drifts, so the two sides take turns, and each figure is the middle of its rounds. */
async function measureInTurns() {
  const rounds = [];
  while (rounds.length < 5) {
    const [octavo, lexical] = [benchmark(), await measureLexical()];
    const [{ pages, settledMs }] = await measureEditors(book(), "--peers", "html-pages");
    rounds.push({ ...octavo, ...lexical, peerRate: (1000 * pages) / settledMs });
  }

  return Object.fromEntries(Object.keys(rounds[0]).map((name) => [name, median(rounds.map((round) => round[name]))]));
}

export async function measure() {
  const { peerRate, load, save, ...octavo } = await measureInTurns();
  return {
    "pages a second, every glyph set (html-pages)": compare((1000 * octavo.Pages) / octavo.SetPages, peerRate, "≥ 20"),
    "pages a second, breaks only (html-pages)": compare((1000 * octavo.Pages) / octavo.BreakPages, peerRate, "≥ 20"),
    "first page, ms (4 ms)": compare(octavo.FirstPage, 4, "< 1"),
    "JSON load, ms (Lexical)": compare(octavo.Load, load, "≤ 0.2"),
    "JSON save, ms (Lexical)": compare(octavo.Save, save, "≤ 0.2"),
  };
}
