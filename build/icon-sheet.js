// Draws the icons that a JSON file names side by side in one SVG, and writes the style sheet that picks them from it.
// Chromium keeps a document for every SVG image and visits each after every task, so an image for each icon would slow
// every keystroke. Usage: node icon-sheet.js NAMES.json OUTPUT.css
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const side = 24;
const pen = "fill='none' stroke='black' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'";
const { resolve } = createRequire(import.meta.url);
const [input, output] = process.argv.slice(2);
const icons = Object.entries(JSON.parse(readFileSync(input, "utf8")));

function drawingOf([, lucideName], index) {
  const file = readFileSync(resolve(`lucide-static/icons/${lucideName}.svg`), "utf8");
  const [, shapes] = /<svg[^>]*>(.*)<\/svg>/s.exec(file);
  const compact = shapes.replace(/\s+/g, " ").replaceAll('"', "'").trim();
  return `<svg x='${index * side}' width='${side}' height='${side}'>${compact}</svg>`;
}

// The last layer takes the place and size that `.octavo-icon` gives a host's own image.
function ruleOf([name], index) {
  const place = `calc(100% * ${index} / ${icons.length - 1}) 0 / ${icons.length * 100}% 100%`;
  return `.octavo-icon-${name} { --icon: var(--octavo-icons) ${place} no-repeat, none; }`;
}

const frame = `xmlns='http://www.w3.org/2000/svg' viewBox='0 0 ${icons.length * side} ${side}'`;
const sheet = `<svg ${frame} preserveAspectRatio='none' ${pen}>${icons.map(drawingOf).join("")}</svg>`;
const rules = [`.octavo-icon { --octavo-icons: url("data:image/svg+xml,${sheet}"); }`, ...icons.map(ruleOf)];
writeFileSync(output, rules.join("\n"));
