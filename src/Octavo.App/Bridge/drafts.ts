// Unsaved work in IndexedDB. A tab holds a lock on each of its drafts, so one without a lock was left by a tab
// that has gone. A page that is going cannot wait for IndexedDB, so its last drafts go to localStorage, and the next
// page moves them.

const store = "drafts";
const lastDraftKey = "octavo-draft ";
const releases = new Map<string, () => void>();
let opening: Promise<IDBDatabase> | undefined;

interface Draft {
  id: string;
  user: string;
}

function open(): Promise<IDBDatabase> {
  return (opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("octavo", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(store, { keyPath: "id" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("IndexedDB could not be opened."));
  }));
}

async function transact<T>(mode: IDBTransactionMode, ask: (drafts: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const transaction = (await open()).transaction(store, mode, { durability: "strict" });
  const request = ask(transaction.objectStore(store));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new Error("The draft could not be stored."));
  });
}

function claim(id: string): Promise<boolean> {
  // Only secure pages have locks. Without them a live tab's draft may be saved twice, which loses nothing.
  if (releases.has(id) || !("locks" in navigator)) {
    return Promise.resolve(true);
  }

  return new Promise(resolve => {
    void navigator.locks.request(`octavo-draft ${id}`, { ifAvailable: true }, lock => {
      resolve(lock !== null);
      return lock && new Promise<void>(release => releases.set(id, release));
    });
  });
}

function encode(draft: Draft): string {
  const base64Of = (bytes: Uint8Array) => btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
  return JSON.stringify(draft, (_, value: unknown) =>
    value instanceof Uint8Array ? { base64: base64Of(value) } : value,
  );
}

function decode(text: string): Draft {
  return JSON.parse(text, (_, value: { base64?: string } | null) =>
    typeof value?.base64 === "string" ? Uint8Array.from(atob(value.base64), letter => letter.charCodeAt(0)) : value,
  ) as Draft;
}

/** Null where the browser forbids it. */
function localStore(): Storage | null {
  try {
    return localStorage;
  } catch {
    return null;
  }
}

async function takeLastDrafts(user: string): Promise<void> {
  const storage = localStore();
  for (const key of Object.keys(storage ?? {}).filter(each => each.startsWith(lastDraftKey))) {
    const text = storage?.getItem(key);
    const draft = text ? decode(text) : null;
    if (draft?.user === user && (await claim(draft.id))) {
      await transact("readwrite", drafts => drafts.put(draft));
      storage?.removeItem(key);
    }
  }
}

export function onLeaving(listener: { invokeMethod(name: string): void }): void {
  window.addEventListener("pagehide", () => listener.invokeMethod("Leave"));
}

export function putAtOnce(draft: Draft): void {
  localStorage.setItem(lastDraftKey + draft.id, encode(draft));
}

export async function put(draft: Draft): Promise<void> {
  // A page that was hidden may come back, and what it left then is now out of date.
  localStore()?.removeItem(lastDraftKey + draft.id);
  await claim(draft.id);
  await transact("readwrite", drafts => drafts.put(draft));
}

export async function remove(id: string): Promise<void> {
  localStore()?.removeItem(lastDraftKey + id);
  await transact("readwrite", drafts => drafts.delete(id));
  releases.get(id)?.();
  releases.delete(id);
}

export async function adopt(user: string): Promise<Draft[]> {
  await takeLastDrafts(user);
  const all = await transact("readonly", drafts => drafts.getAll() as IDBRequest<Draft[]>);
  const own = all.filter(draft => draft.user === user);
  const claimed = await Promise.all(own.map(draft => claim(draft.id)));
  return own.filter((_, index) => claimed[index]);
}
