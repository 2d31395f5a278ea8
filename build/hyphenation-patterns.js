// Writes the hyphenation patterns of the `hyphen` package as text: a line for each, with its letters, a space, and a
// digit for each place before, between and after them. Only patterns under permissive licences are listed here.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const languages = ["en-us", "en-gb", "de-1996", "es", "fr", "it", "pt"];
const load = createRequire(import.meta.url);
const folder = process.argv[2];

function* patternsOf(node, letters, levels) {
  const [children, index] = Array.isArray(node) ? node : typeof node === "number" ? [{}, node] : [node];
  if (index !== undefined) {
    // The package counts places from the first letter, and not from the dot that marks a word's start.
    yield `${letters} ${letters.startsWith(".") ? "0" : ""}${[...levels[index]].join("")}`;
  }
  for (const [letter, child] of Object.entries(children)) {
    yield* patternsOf(child, letters + letter, levels);
  }
}

// An exception is a pattern for a whole word, with levels that outrank all others.
function exceptionOf([word, hyphens]) {
  // The package counts the earlier hyphens among the letters.
  const breaks = hyphens.map((place, earlier) => place - earlier);
  return `.${word}. 0${[...word].map((_, place) => (breaks.includes(place) ? 9 : 8)).join("")}`;
}

mkdirSync(folder, { recursive: true });
for (const language of languages) {
  const [levels, trie, exceptions] = load(`hyphen/patterns/${language}.js`);
  const lines = [...patternsOf(trie, "", levels), ...Object.entries(exceptions ?? {}).map(exceptionOf)];
  writeFileSync(join(folder, `hyphenation-${language}.txt`), lines.join("\n"));
}
