// Unsaved work in IndexedDB. A tab holds a lock on each of its drafts, so one without a lock was left by a tab
// that has gone.

const store = "drafts";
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

export async function put(draft: Draft): Promise<void> {
  await claim(draft.id);
  await transact("readwrite", drafts => drafts.put(draft));
}

export async function remove(id: string): Promise<void> {
  await transact("readwrite", drafts => drafts.delete(id));
  releases.get(id)?.();
  releases.delete(id);
}

export async function adopt(user: string): Promise<Draft[]> {
  const all = await transact("readonly", drafts => drafts.getAll() as IDBRequest<Draft[]>);
  const own = all.filter(draft => draft.user === user);
  const claimed = await Promise.all(own.map(draft => claim(draft.id)));
  return own.filter((_, index) => claimed[index]);
}
