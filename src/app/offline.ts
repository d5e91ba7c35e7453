/** The service worker fetches every file, which must not slow the first verdict and its views. */
const DELAY_MS = 1500;

/** After this the page opens without a network. A host that forbids it just stays online-only. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD) return;
  setTimeout(async () => {
    try {
      await navigator.serviceWorker.register('./sw.js');
    } catch {
      // Plain http and sandboxed frames have no service workers.
    }
  }, DELAY_MS);
}
