import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

/** `location.hash`, with its `#`, kept up to date. */
export const useHash = (): string => useSyncExternalStore(subscribe, () => location.hash);
