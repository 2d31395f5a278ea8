// How closely real Word documents are set as Word set them. The documents and the script that scores are not here.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { tool } from "../setup/tool.mjs";
import { emptyFolder, root, run } from "../setup/work.mjs";

const corpus = process.env.OCTAVO_CORPUS ?? join(root, "../shared/corpus");
const scorer = process.env.OCTAVO_WORD_SCORE ?? join(root, "../shared/word/score.py");

function score(set) {
  const [folder, pdfs] = [join(corpus, "word", set), emptyFolder(`word-${set}`)];
  const files = readdirSync(folder).filter((name) => name.endsWith(".docx"));
  run(tool(), ["convert", ...files.map((name) => join(folder, name)), "--out-dir", pdfs, "--to", "pdf"], {
    stdio: "ignore",
  });
  const lines = run("python3", ["-B", scorer, folder, pdfs]).matchAll(/^(.+?) +([\d.]+)% of (\d+)/gm);
  return [...lines].map(([, name, share, count]) => [`${set}: ${name}`, { percent: +share, documents: +count }]);
}

export const measure = () => Object.fromEntries([...score("real"), ...score("rules")]);
