// Starts .NET with the assemblies that build/join-assemblies.js has joined. In a plain build there are none.

type Loader = (type: string, name: string, address: string, integrity: string) => Promise<Response> | null;

declare const Blazor: { start(options: { loadBootResource: Loader }): Promise<void> };

const lineFeed = 10;

async function fetchJoined(): Promise<Map<string, Uint8Array<ArrayBuffer>>> {
  const bytes = new Uint8Array(await (await fetch("assemblies.bin")).arrayBuffer());
  let end = bytes.indexOf(lineFeed) + 1;
  const contents = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))) as [string, number][];
  return new Map(contents.map(([name, length]) => [name, bytes.subarray(end, (end += length))]));
}

const joined = fetchJoined();

async function loadAssembly(address: string, integrity: string): Promise<Response> {
  const [files, name] = [await joined, address.slice(address.lastIndexOf("/") + 1)];
  const bytes = files.get(name);
  return bytes ? new Response(bytes) : fetch(address, { integrity });
}

await Blazor.start({
  loadBootResource: (type, _, address, integrity) => (type === "assembly" ? loadAssembly(address, integrity) : null),
});

// .NET has its own copies now.
(await joined).clear();

export {};
