import { useSyncExternalStore } from 'react';

const DARK = '(prefers-color-scheme: dark)';

function subscribe(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  const system = matchMedia(DARK);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  system.addEventListener('change', onChange);
  return () => {
    observer.disconnect();
    system.removeEventListener('change', onChange);
  };
}

const current = (): string =>
  document.documentElement.dataset.theme ?? `${matchMedia(DARK).matches}`;

/** A value that changes whenever the theme's tokens may have. */
export const useTheme = (): string => useSyncExternalStore(subscribe, current, () => '');
