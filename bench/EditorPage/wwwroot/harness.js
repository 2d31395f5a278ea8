// The interface that the editor harness measures. With ?around=FILE, the blocks that it loads take the place of the
// paragraph "SLOT" in that document.

const frame = () => new Promise((done) => requestAnimationFrame(done));

async function settled() {
  while (!document.querySelector(".octavo-scroller[data-settled]:not([data-sending])")) {
    await frame();
  }
}

function findSlot(parent, path) {
  const index = parent.children?.findIndex((block) => block.children?.[0]?.text === "SLOT") ?? -1;
  return index >= 0
    ? { parent, path, before: index, after: parent.children.length - index - 1 }
    : parent.children?.map((child, at) => findSlot(child, [...path, at])).find(Boolean);
}

const name = new URLSearchParams(location.search).get("around");
const around = name && (await (await fetch(name)).json());
const { parent, path, before, after } = around ? findSlot(around.root, []) : { path: [], before: 0, after: 0 };

await globalThis.Blazor.start();
const { Harness } = (await globalThis.getDotnetRuntime(0).getAssemblyExports("EditorPage")).EditorPage;
await settled();

Object.assign(window, {
  load(state) {
    parent?.children.splice(before, 1, ...state.root.children);
    Harness.Load(new TextEncoder().encode(JSON.stringify(around ?? state)));
  },
  settled,
  placeCaret: (index) => Harness.PlaceCaret(path, before + index),
  text: () => Harness.Texts(path).slice(before, -after || undefined).join("\n"),
  pageCount: () => Harness.PageCount(),
});
