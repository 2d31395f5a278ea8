import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { at, emptyFolder, once, run } from "./work.mjs";

/** The tool as users have it: packed, and installed from the package. OCTAVO_TOOL names one that is installed. */
export const tool = once(() => {
  if (process.env.OCTAVO_TOOL) {
    return process.env.OCTAVO_TOOL;
  }

  run("dotnet", ["pack", "src/Octavo.Cli", "-c", "Release", "-o", emptyFolder("packages")]);
  run("dotnet", ["tool", "install", "Octavo.Cli", "--source", at("packages"), "--tool-path", emptyFolder("tool")]);
  return at("tool", "octavo");
});

/** Runs `octavo serve` on an empty store for as long as `use` takes, which gets its address and process id. */
export async function withServer(use, ...args) {
  const server = spawn(tool(), ["serve", "--urls", "http://127.0.0.1:0", "--data", emptyFolder("data"), ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    for await (const line of createInterface(server.stdout)) {
      return await use(line.replace("Open ", ""), server.pid);
    }

    throw new Error("The server did not start.");
  } finally {
    server.kill();
  }
}
