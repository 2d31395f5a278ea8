// Starts .NET with the assemblies that build/join-assemblies.js has joined. In a plain build there are none.

type Loader = (type: string, name: string, address: string, integrity: string) => Promise<Response> | null;

declare const Blazor: { start(options: { loadBootResource: Loader }): Promise<void> };

const lineFeed = 10;
const retryDelay = 1000;
const mostFailuresWhileServed = 3;
const restartsKey = "octavo-restarts";

// Chromium never repeats an import that has failed, so these are not left until the connection may be gone.
const ownModules = ["./requests.js", "./drafts.js", "./dialogs.js", "./window.js"];
const editorModules = ["chrome", "editor", "fonts"].map(name => `./_content/Octavo.Blazor/${name}.js`);

const pause = (milliseconds: number) => new Promise(resolve => setTimeout(resolve, milliseconds));

/** A proxy answers with an error of its own while the server behind it is down. */
async function isServed(address: string): Promise<boolean> {
  const response = await fetch(address, { method: "HEAD", cache: "no-store" }).catch(() => null);
  return response !== null && response.status < 500;
}

/** Waits for as long as the server is away, since .NET never repeats a download that has failed. */
async function fetchPatiently(address: string, integrity = ""): Promise<Response> {
  for (let failures = 0; failures < mostFailuresWhileServed; ) {
    const response = await fetch(address, { integrity }).catch(() => null);
    if (response?.ok) {
      return response;
    }

    failures += (await isServed(address)) ? 1 : 0;
    await pause(retryDelay);
  }

  throw new Error(`${address} could not be loaded.`);
}

async function fetchJoined(): Promise<Map<string, Uint8Array<ArrayBuffer>>> {
  const bytes = new Uint8Array(await (await fetchPatiently("assemblies.bin")).arrayBuffer());
  let end = bytes.indexOf(lineFeed) + 1;
  const contents = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))) as [string, number][];
  return new Map(contents.map(([name, length]) => [name, bytes.subarray(end, (end += length))]));
}

const joined = fetchJoined();

async function loadAssembly(address: string, integrity: string): Promise<Response> {
  const [files, name] = [await joined, address.slice(address.lastIndexOf("/") + 1)];
  const bytes = files.get(name);
  return bytes ? new Response(bytes) : fetchPatiently(address, integrity);
}

const load: Loader = (type, _, address, integrity) =>
  type === "assembly" ? loadAssembly(address, integrity)
  : type === "dotnetwasm" ? fetchPatiently(address, integrity)
  : null;

const importAll = (addresses: string[]) => Promise.all(addresses.map(address => import(address)));

async function start(): Promise<void> {
  await Promise.all([Blazor.start({ loadBootResource: load }), importAll(ownModules)]);

  // .NET has its own copies now.
  (await joined).clear();
  await importAll(editorModules);
}

/** Each restart waits longer than the last, in case the fault is not the connection's. */
async function restart(): Promise<void> {
  const restarts = Number(sessionStorage.getItem(restartsKey));
  sessionStorage.setItem(restartsKey, `${restarts + 1}`);
  await pause(retryDelay * 2 ** restarts);
  while (!(await isServed("start.js"))) {
    await pause(retryDelay);
  }

  location.reload();
}

await start().then(
  () => sessionStorage.removeItem(restartsKey),
  (error: unknown) => {
    console.warn(error);
    return restart();
  },
);

export {};
