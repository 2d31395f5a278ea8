// Writes the words of ICU's Thai dictionary, one a line and in order. Usage: node thai-words.js OUT.txt
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { argv } from "node:process";

const archive = readFileSync(createRequire(import.meta.url).resolve("icu4c-data/icudt67l.dat"));

/** ICU's archive, and each file in it, starts with the length of its header. */
const withoutHeader = (bytes) => bytes.subarray(bytes.readUInt16LE(0));

function fileNamed(name) {
  const contents = withoutHeader(archive);
  for (let entry = 4; entry < 4 + 8 * contents.readUInt32LE(0); entry += 8) {
    const start = contents.readUInt32LE(entry);
    if (contents.toString("latin1", start, contents.indexOf(0, start)).endsWith(name)) {
      return withoutHeader(contents.subarray(contents.readUInt32LE(entry + 4)));
    }
  }
  throw new Error(`ICU's data has no ${name}.`);
}

// The words are in a BytesTrie, whose bytes count from the first Thai character.
const dictionary = fileNamed("/brkitr/thaidict.dict");
const trie = dictionary.subarray(dictionary.readUInt32LE(0));
const firstCharacter = dictionary.readUInt32LE(20) & 0x1fffff;
const letterAt = (at) => String.fromCodePoint(firstCharacter + trie[at]);

const firstLinearMatch = 0x10;
const firstValue = 0x20;
const longestBranchList = 5;

/** Reads a number whose first byte says how many follow. `leads` are the first such bytes for each length. */
function readNumber(at, lead, leads) {
  const following = leads.findLastIndex((first) => lead >= first);
  let value = lead - leads[following];
  for (let index = 1; index <= following; index++) {
    value = value * 256 + trie[at + index];
  }
  return { value, end: at + 1 + following };
}

const readValue = (at) => ({ ...readNumber(at, trie[at] >> 1, [0x10, 0x51, 0x6c, 0x7e]), isFinal: trie[at] % 2 === 1 });
const readJump = (at) => readNumber(at, trie[at], [0, 0xc0, 0xf0, 0xfe]);

function* wordsOfNode(at, start) {
  const lead = trie[at];
  if (lead >= firstValue) {
    yield start;
    const { end, isFinal } = readValue(at);
    yield* isFinal ? [] : wordsOfNode(end, start);
  } else if (lead >= firstLinearMatch) {
    const length = lead - firstLinearMatch + 1;
    const letters = Array.from({ length }, (_, index) => letterAt(at + 1 + index));
    yield* wordsOfNode(at + 1 + length, start + letters.join(""));
  } else {
    yield* lead === 0 ? wordsOfBranch(at + 2, trie[at + 1] + 1, start) : wordsOfBranch(at + 1, lead + 1, start);
  }
}

function* wordsOfBranch(at, count, start) {
  if (count > longestBranchList) {
    const { value, end } = readJump(at + 1);
    yield* wordsOfBranch(end + value, count >> 1, start);
    yield* wordsOfBranch(end, count - (count >> 1), start);
  } else if (count > 1) {
    const { value, end, isFinal } = readValue(at + 1);
    yield* isFinal ? [start + letterAt(at)] : wordsOfNode(end + value, start + letterAt(at));
    yield* wordsOfBranch(end, count - 1, start);
  } else {
    yield* wordsOfNode(at + 1, start + letterAt(at));
  }
}

writeFileSync(argv[2], [...wordsOfNode(0, "")].filter((word) => /^[\u0E01-\u0E4E]+$/.test(word)).sort().join("\n"));
