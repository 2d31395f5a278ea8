// The published page with the editor, which the editors' harness types into.
import { serveFolders } from "../../build/serve-folder.js";
import { paragraph } from "./books.mjs";
import { measureEditors } from "./peers.mjs";
import { at, emptyFolder, median as middle, run } from "./work.mjs";

// Where the page puts the blocks that the harness gives it.
export const slot = paragraph("SLOT");

/** Runs the harness five times. For each page, it gives a function that takes the middle value of a figure. */
export async function measureInRounds(...args) {
  const rounds = [];
  while (rounds.length < 5) {
    rounds.push(await measureEditors(...args));
  }

  return rounds[0].map((_, page) => (figure) => middle(rounds.map((round) => figure(round[page]))));
}

export function publish(name, ...args) {
  run("dotnet", ["publish", "bench/EditorPage", "-c", "Release", "-o", emptyFolder(name), ...args]);
  return serveFolders(at(name, "wwwroot"), at());
}
