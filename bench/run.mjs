// Usage: node bench/run.mjs [ROW…]. docs/performance.md describes the rows; without any, all are measured.
import { existsSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";
import { root, run } from "./setup/work.mjs";

const rows = ["pdf", "word", "editor", "contract", "download", "warm", "merge", "service", "load"];
const asked = process.argv.length > 2 ? process.argv.slice(2) : rows;
if (!asked.every((row) => rows.includes(row))) {
  console.error(`The rows are ${rows.join(", ")}.`);
  process.exit(2);
}

if (!existsSync(join(root, "node_modules/playwright-core"))) {
  run("npm", ["ci", "--loglevel=error"]);
}

console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const row of asked) {
  const { measure } = await import(`./rows/${row}.mjs`);
  console.log(`\n${row} (load average ${loadavg()[0].toFixed(1)})`);
  console.table(await measure());
}
