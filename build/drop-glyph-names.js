// Copies fonts with their glyphs' names blanked. Nothing reads those, and they are a twentieth of a compressed font.
// A copy keeps its length, by which Bridge/faces.ts knows it. Usage: node drop-glyph-names.js OUT_FOLDER FONT...
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { argv } from "node:process";

const versionWithoutNames = 0x30000;
const headerLength = 32;

function checksumOf(table) {
  let sum = 0;
  for (let at = 0; at < table.length; at += 4) {
    sum = (sum + table.readUInt32BE(at)) >>> 0;
  }
  return sum;
}

const [folder, ...files] = argv.slice(2);
mkdirSync(folder, { recursive: true });
for (const file of files) {
  const font = readFileSync(file);
  const records = Array.from({ length: font.readUInt16BE(4) }, (_, index) => font.subarray(12 + 16 * index));
  const record = records.find((each) => each.toString("latin1", 0, 4) === "post");
  const table = font.subarray(record.readUInt32BE(8)).subarray(0, record.readUInt32BE(12));
  table.writeUInt32BE(versionWithoutNames);
  table.fill(0, headerLength);
  record.writeUInt32BE(checksumOf(table.subarray(0, headerLength)), 4);
  record.writeUInt32BE(headerLength, 12);
  writeFileSync(join(folder, basename(file)), font);
}
