// Two-page letters: the whole process of `octavo merge`, against a Chromium that is already running.
import { readdirSync, writeFileSync } from "node:fs";
import { paragraph, save, wordSource } from "../setup/books.mjs";
import { launchChromium } from "../setup/peers.mjs";
import { tool } from "../setup/tool.mjs";
import { at, compare, emptyFolder, millisecondsOf, run } from "../setup/work.mjs";

const style = `
  @page { size: A4; margin: 25.4mm }
  body { margin: 0; font: 11pt/1.4 "Liberation Sans" }
  p { margin: 0 0 8pt }`;
const [letters, printedByPeer, warmUps] = [1000, 200, 20];

function checkPages(path) {
  if (!/Pages:\s+2\n/.test(run("pdfinfo", [path]))) {
    throw new Error(`${path} does not have two pages.`);
  }
}

async function printInChromium(texts, records) {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const print = async (some) => {
    for (const record of some) {
      const body = texts.map((text) => `<p>${text.replace(/{{(\w+)}}/g, (_, key) => record[key])}</p>`).join("");
      await page.setContent(`<!doctype html><style>${style}</style>${body}`);
      await page.pdf({ path: at("printed", `${record.id}.pdf`), preferCSSPageSize: true, tagged: true });
    }
  };
  emptyFolder("printed");
  await print(records.slice(-warmUps));
  const time = await millisecondsOf(() => print(records.slice(0, printedByPeer)));
  await browser.close();
  return time;
}

export async function measure() {
  const words = wordSource();
  const texts = [
    "Dear {{name}},",
    ...Array.from({ length: 10 }, (_, index) => `${words(50)} ${index % 3 ? "" : "{{amount}} "}${words(50)}.`),
  ];
  const records = Array.from({ length: letters }, (_, id) => ({ id, name: words(2), amount: `${id * 7}.50` }));
  writeFileSync(at("letters.csv"), ["id,name,amount", ...records.map((each) => Object.values(each))].join("\n"));

  const args = ["merge", save("letter.json", texts.map(paragraph)), at("letters.csv")];
  const [octavo, folder] = [tool(), emptyFolder("letters")];
  const time = await millisecondsOf(() => run(octavo, [...args, "--out", `${folder}/{id}.pdf`]));
  const peerTime = await printInChromium(texts, records);
  [at("letters", "1.pdf"), at("printed", "1.pdf")].forEach(checkPages);
  const rate = (1000 * readdirSync(folder).length) / time;
  return { "letters a second (Chromium)": compare(rate, (1000 * printedByPeer) / peerTime, "≥ 10") };
}
