// The HTTP API of `octavo serve`: on SQLite, or on an empty PostgreSQL database that OCTAVO_DATABASE names.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { book, element, paragraph, wordSource } from "../setup/books.mjs";
import { withServer } from "../setup/tool.mjs";
import { median, millisecondsOf } from "../setup/work.mjs";

const [clients, documents] = [4, 10000];
const words = wordSource();
const page = (last = "") =>
  JSON.stringify({ root: element("root", [250, 250].map((n) => paragraph(words(n) + last))) });

/** Does some work so many times, from several clients at once, and gives the rate. */
async function rateOf(count, work) {
  let next = 0;
  const client = async (_, number) => {
    while (next < count) {
      await work(number, next++);
    }
  };
  const time = await millisecondsOf(() => Promise.all(Array.from({ length: clients }, client)));
  return Math.round((1000 * count) / time);
}

export const measure = () =>
  withServer(async (address) => {
    async function send(route, method = "GET", body = undefined, version = undefined) {
      const headers = { "content-type": "application/json", ...(version && { "if-match": `"${version}"` }) };
      const answer = await fetch(`${address}/api/${route}`, { method, body, headers });
      if (!answer.ok) {
        throw new Error(`${method} ${route}: ${await answer.text()}`);
      }

      return answer.headers.get("content-type").includes("json") ? answer.json() : answer.arrayBuffer();
    }

    const createMany = (count, body) =>
      Promise.all(Array.from({ length: count }, () => send("documents", "POST", body)));
    async function saves(count, body) {
      const own = await createMany(clients, body());
      return rateOf(count, async (client) => {
        const document = own[client];
        document.version = (await send(`documents/${document.id}`, "PUT", body(), document.version)).version;
      });
    }

    async function exports(count, body) {
      const all = await createMany(count, body);
      const pass = () => rateOf(count, (_, index) => send(`documents/${all[index].id}/export?format=pdf`));
      return [await pass(), await pass()];
    }

    const lines = {};
    const whole = readFileSync(book(), "utf8");
    await saves(200, page);
    lines["saves a second, one page"] = await saves(1000, page);
    [lines["PDF exports a second, one page"], lines["the same, cached"]] = await exports(300, page());

    await rateOf(documents, (_, index) => send("documents", "POST", page(` mark${index}x`)));
    const find = async (query) => (await send(`search?q=${encodeURIComponent(query)}`)).items;
    while ((await find(`mark${documents - 1}x`)).length === 0) {
      await sleep(500);
    }

    await sleep(3000);
    for (const [name, query] of [["a rare word", (n) => `mark${n * 97}x`], ["two words of prose", () => words(2)]]) {
      const times = [];
      for (let round = 0; round < 100; round++) {
        times.push(await millisecondsOf(() => find(query(round))));
      }

      lines[`search for ${name}, median ms`] = Math.round(median(times) * 10) / 10;
      lines[`search for ${name}, slowest ms`] = Math.round(Math.max(...times));
    }

    let edits = 0;
    lines["saves a second, the book"] = await saves(60, () => whole.replace('"text":"', `$&${edits++}`));
    [lines["PDF exports a second, the book"]] = await exports(12, whole);
    return lines;
  });
