// Requests to the page's own server. Service/Connection.cs calls it.

const timeLimit = 100_000;
const running = new Map<number, AbortController>();

interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array;
}

/** Gives null when no whole answer comes. */
export async function send(
  id: number,
  method: string,
  address: string,
  headers: Record<string, string>,
  body: Uint8Array<ArrayBuffer> | null,
): Promise<Reply | null> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), timeLimit);
  running.set(id, controller);
  try {
    const response = await fetch(address, { method, headers, body, signal: controller.signal });
    const reply: Reply = { status: response.status, headers: {}, body: new Uint8Array(await response.arrayBuffer()) };
    response.headers.forEach((value, name) => (reply.headers[name] = value));
    return reply;
  } catch {
    return null;
  } finally {
    clearTimeout(timer);
    running.delete(id);
  }
}

export function abort(id: number): void {
  running.get(id)?.abort();
}
