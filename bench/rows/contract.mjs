// Typing in the first clause of a long contract, under WebAssembly. Enter there renumbers every clause and reference.
import { element, save, text, wordSource } from "../setup/books.mjs";
import { measureInRounds, publish, slot } from "../setup/editor-page.mjs";
import { compare, median } from "../setup/work.mjs";

const clauses = 3300;
const levels = [1, 2, 2, 3, 3, 4, 4, 3, 2, 2, 2];
const words = wordSource();

const withState = (node, octavo) => ({ ...node, $: { octavo } });
const numbered = (children, level, state = {}) =>
  withState(element("paragraph", children), { number: { scheme: "legal", level }, ...state });

/** Every fifth clause refers to another, far from it. */
function clause(_, index) {
  const target = ((index * 7919) % (clauses / 5)) * 5;
  const reference = withState({ ...text("0"), mode: "token" }, { computed: `REF c${target} \\w \\h` });
  const level = levels[index % levels.length];
  const body = text(`${words(level === 1 ? 4 : 35 + (index % 7) * 12)} `);
  return index % 5 === 0 ? numbered([body, reference], level, { bookmarks: [`c${index}`] }) : numbered([body], level);
}

export async function measure() {
  const page = await publish("page");
  save("contract.json", [slot, ...Array.from({ length: clauses }, clause)]);
  const typed = save("clause.json", [numbered([text(words(260))], 1)]);
  const [result] = await measureInRounds(typed, "--peers=none", "--url", `${page.address}/?around=contract.json`);
  page.server.close();

  // Every fifteenth key is Enter.
  const ofKeys = (field, isEnter) =>
    result(({ keys }) => median(keys.filter((_, index) => (index % 15 === 14) === isEnter).map((key) => key[field])));
  return {
    "a new clause is drawn, ms (a letter)": compare(ofKeys("paint", true), ofKeys("paint", false), "≤ 2"),
    "all later pages follow, ms (a letter)": compare(ofKeys("work", true), ofKeys("work", false), ""),
  };
}
