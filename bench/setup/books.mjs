import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { at, once, root } from "./work.mjs";

export const text = (words) => ({
  detail: 0,
  format: 0,
  mode: "normal",
  style: "",
  text: words,
  type: "text",
  version: 1,
});

export const element = (type, children, fields = {}) => ({
  children,
  direction: null,
  format: "",
  indent: 0,
  type,
  version: 1,
  ...fields,
});

export const paragraph = (words) => element("paragraph", [text(words)]);

export function save(name, blocks) {
  writeFileSync(at(name), JSON.stringify({ root: element("root", blocks) }));
  return at(name);
}

/** Seeded words, of which a few are common and most are rare, as in prose. */
export function wordSource() {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const letter = () => "eeettaaooiinnsshrrdlcumwfgypbvk"[Math.floor(random() * 31)];
  const words = Array.from({ length: 20000 }, (_, rank) =>
    Array.from({ length: 2 + Math.log2(rank + 1) * random() * 0.6 }, letter).join(""),
  );
  return (count) => Array.from({ length: count }, () => words[Math.floor(words.length ** random()) - 1]).join(" ");
}

function generate() {
  const words = wordSource();
  return Array.from({ length: 2600 }, (_, index) =>
    index % 20 === 0
      ? element("heading", [text(words(4))], { tag: "h2" })
      : paragraph(`${words(20 + (index % 7) * 36)}.`),
  );
}

/** The corpus's book, or a generated one of about its size. */
export const book = once(() => {
  const path = join(process.env.OCTAVO_CORPUS ?? join(root, "../shared/corpus"), "moby-dick.json");
  if (!existsSync(path)) {
    console.log(`${path} is absent, so the book is generated.`);
  }

  return existsSync(path) ? path : save("book.json", generate());
});

export const blocksOfBook = () => JSON.parse(readFileSync(book(), "utf8")).root.children;

export const repeated = (blocks, times) => Array.from({ length: times }, () => blocks).flat();
