// `octavo serve` under more work than it can do at once, with a heap of 1 GB. Peak memory is read from Linux's /proc.
import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { crc32, deflateSync } from "node:zlib";
import { book, element, paragraph } from "../setup/books.mjs";
import { tool, withServer } from "../setup/tool.mjs";
import { at, median, millisecondsOf, run } from "../setup/work.mjs";

const megabyte = 1024 * 1024;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const peakOf = (pid) => Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024);

/** A grey PNG of a megabyte, which cannot be compressed. */
function noise() {
  const number = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  function chunk(type, data) {
    const content = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([number(data.length), content, number(crc32(content))]);
  }

  const rows = times(1024, () => Buffer.concat([Buffer.of(0), randomBytes(1024)]));
  const png = Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([number(1024), number(1024), Buffer.of(8, 0, 0, 0, 0)])),
    chunk("IDAT", deflateSync(Buffer.concat(rows))),
    chunk("IEND", Buffer.of()),
  ]);
  return `<p><img width="400" src="data:image/png;base64,${png.toString("base64")}">`;
}

function clientOf(address) {
  const call = (route, options) => fetch(`${address}/api/${route}`, options);
  async function json(route, method, body, headers = {}) {
    const answer = await call(route, { method, body, headers: { "content-type": "application/json", ...headers } });
    if (!answer.ok) {
      throw new Error(`${method} ${route}: ${await answer.text()}`);
    }

    return answer.json();
  }

  async function download(route) {
    const answer = await call(route);
    let bytes = 0;
    for await (const part of answer.body) {
      bytes += part.length;
    }

    return { status: answer.status, bytes };
  }

  const create = async (body, from = "json") => (await json(`documents?from=${from}`, "POST", body)).id;
  async function createMany(count, body, from) {
    const ids = [];
    while (ids.length < count) {
      ids.push(await create(body, from));
    }

    // Their indexing is not what is measured.
    await sleep(15000);
    return ids;
  }

  return { json, download, create, createMany, exportPdf: (id) => download(`documents/${id}/export?format=pdf`) };
}

const tally = (answers) => [...new Set(answers.map((answer) => answer.status))]
  .map((status) => `${answers.filter((answer) => answer.status === status).length} × ${status}`)
  .join(", ");

async function savesAmongExports(address, pid) {
  const client = clientOf(address);
  const note = (text) => JSON.stringify({ root: element("root", [paragraph(text)]) });
  const id = await client.create(note("A line."));
  const save = (text) => millisecondsOf(() => client.json(`documents/${id}`, "PUT", note(text), { "if-match": "*" }));
  await save("Another.");
  const books = await client.createMany(70, readFileSync(book()));
  const alone = [];
  for (const each of books.slice(60)) {
    alone.push(await millisecondsOf(() => client.exportPdf(each)));
  }

  let answers;
  const exporting = Promise.all(books.slice(0, 60).map(client.exportPdf)).then((all) => (answers = all));
  const saves = [];
  while (!answers) {
    saves.push(await save(`Line ${saves.length}.`));
    await Promise.race([exporting, sleep(100)]);
  }

  return {
    "one export of the book, ms": Math.round(median(alone)),
    "a save among 60 exports, median ms": Math.round(median(saves)),
    "the slowest save, ms": Math.round(Math.max(...saves)),
    "the slowest save, in single exports (target under 2)": Number((Math.max(...saves) / median(alone)).toFixed(2)),
    "60 exports: answers": tally(answers),
    "60 exports: peak MB": peakOf(pid),
  };
}

async function largeExports(address, pid) {
  writeFileSync(at("pictures.html"), times(21, noise).join(""));
  run(tool(), ["convert", at("pictures.html"), at("pictures.docx")]);
  const client = clientOf(address);
  const ids = await client.createMany(12, readFileSync(at("pictures.docx")), "docx");
  const answers = await Promise.all(ids.map(client.exportPdf));
  return { "12 exports of a 21 MB Word file: answers": tally(answers), "the same: peak MB": peakOf(pid) };
}

const merge = (count) => async (address, pid) => {
  const client = clientOf(address);
  const documents = [await client.create(`<p>Dear {{name}}${noise()}`, "html")];
  const options = { format: "pdf", records: times(count, (name) => ({ name })) };
  let job = await client.json("jobs", "POST", JSON.stringify({ kind: "merge", documents, options }));
  while (!job.finished) {
    await sleep(500);
    job = await client.json(`jobs/${job.id}`, "GET");
  }

  const { bytes } = await client.download(`jobs/${job.id}/output`);
  return { [`a merge that ${job.state} with ${Math.round(bytes / megabyte)} MB: peak MB`]: peakOf(pid) };
};

export async function measure() {
  tool();
  process.env.DOTNET_GCHeapHardLimit = (1024 * megabyte).toString(16);
  const lines = {};
  for (const scenario of [savesAmongExports, largeExports, merge(105), merge(315)]) {
    Object.assign(lines, await withServer(scenario));
  }

  delete process.env.DOTNET_GCHeapHardLimit;
  return lines;
}
