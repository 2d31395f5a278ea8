// Usage: node join-assemblies.js WWWROOT
// Moves the assemblies that a published application starts with into assemblies.bin, since Brotli makes them a
// twelfth smaller together than apart. The file is a line of JSON that lists names and lengths, and then the bytes.
// src/Octavo.App/Bridge/start.ts reads it.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";

const root = process.argv[2];
const pathOf = (name) => join(root, "_framework", name);

const [, settings] = /\/\*json-start\*\/(.*)\/\*json-end\*\//s.exec(readFileSync(pathOf("dotnet.js"), "utf8"));
const { coreAssembly, assembly } = JSON.parse(settings).resources;
const files = [...coreAssembly, ...assembly].map(({ name }) => ({ name, bytes: readFileSync(pathOf(name)) }));

const contents = JSON.stringify(files.map(({ name, bytes }) => [name, bytes.length]));
const joined = Buffer.concat([Buffer.from(`${contents}\n`), ...files.map(({ bytes }) => bytes)]);

// Code, tables and strings alternate in an assembly, and small blocks let Brotli keep up with that.
const params = {
  [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS,
  [constants.BROTLI_PARAM_LGBLOCK]: constants.BROTLI_MIN_INPUT_BLOCK_BITS,
};
writeFileSync(join(root, "assemblies.bin"), joined);
writeFileSync(join(root, "assemblies.bin.br"), brotliCompressSync(joined, { params }));

for (const { name } of files) {
  rmSync(pathOf(name));
  rmSync(pathOf(`${name}.br`), { force: true });
}
