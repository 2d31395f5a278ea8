// The harnesses that time other programs. They are kept outside the repository, and run from a copy.
import { execFile } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import { at, root, run } from "./work.mjs";

function harness(name) {
  const source = join(process.env.OCTAVO_PEERS ?? join(root, "../shared/peers"), name);
  if (!existsSync(at(name, "node_modules"))) {
    if (!existsSync(source)) {
      throw new Error(`${source} is absent. Set OCTAVO_PEERS to the folder of the peers' harnesses.`);
    }

    cpSync(source, at(name), { recursive: true });
    run("chmod", ["-R", "u+w", at(name)]);
    run("npm", ["install", "--loglevel=error"], { cwd: at(name) });
  }

  return at(name, "measure.mjs");
}

export const measureConverters = (...args) => JSON.parse(run("node", [harness("converters"), ...args]));

/** One result for each peer and then each address. It does not block, since this process serves the page. */
export async function measureEditors(...args) {
  await promisify(execFile)("node", [harness("editors"), ...args, "--json", at("editors.json")]);
  const { rows } = JSON.parse(readFileSync(at("editors.json"), "utf8"));
  const failed = rows.find((row) => row.error || row.pageError || !row.loadedOk || row.typedOk === false);
  if (failed) {
    throw new Error(`${failed.name}: ${failed.error ?? failed.pageError ?? "the text came out wrong"}`);
  }

  return rows;
}

export function launchChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) });
}
