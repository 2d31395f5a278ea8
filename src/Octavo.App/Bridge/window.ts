// What happens to the browser's window. Shell.razor calls it.

/** Ends when the user next comes back from another tab or program. Phones tell that only by the visibility. */
export function nextReturn(): Promise<void> {
  return new Promise(resolve => {
    const listening = new AbortController();
    const finish = () => {
      if (!document.hidden) {
        listening.abort();
        resolve();
      }
    };
    window.addEventListener("focus", finish, { signal: listening.signal });
    document.addEventListener("visibilitychange", finish, { signal: listening.signal });
  });
}
