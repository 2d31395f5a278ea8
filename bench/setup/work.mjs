// The folder that benchmarks work in, and the running of other programs.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");
export const at = (...names) => join(root, "artifacts/bench", ...names);
mkdirSync(at(), { recursive: true });

export const run = (program, args, options = {}) =>
  execFileSync(program, args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 28, ...options });

export function emptyFolder(name) {
  rmSync(at(name), { recursive: true, force: true });
  mkdirSync(at(name));
  return at(name);
}

/** Does some work the first time that it is asked for. */
export function once(make) {
  let made;
  return () => (made ??= make());
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const rounded = (value) => Number(value.toPrecision(3));

/** A line of a row's table. */
export const compare = (octavo, peer, target) => ({
  octavo: rounded(octavo),
  peer: rounded(peer),
  ratio: rounded(octavo / peer),
  target,
});
