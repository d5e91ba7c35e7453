// The theme follows the system until the user chooses the other one.
import { create } from 'zustand';
import { THEMES, type Theme } from '../state/link.ts';

const STORAGE_KEY = 'sonc-explorer/theme/1';
const SYSTEM_IS_DARK = matchMedia('(prefers-color-scheme: dark)');

const systemTheme = (): Theme => (SYSTEM_IS_DARK.matches ? 'dark' : 'light');

function storedTheme(): Theme | null {
  try {
    return THEMES.find((theme) => theme === localStorage.getItem(STORAGE_KEY)) ?? null;
  } catch {
    return null;
  }
}

/** `imposed` comes from the link of an embedded view, which has to match its slide. */
export const useThemes = create(() => ({
  system: systemTheme(),
  chosen: storedTheme(),
  imposed: null as Theme | null,
}));

export const shownTheme = (themes: ReturnType<typeof useThemes.getState>): Theme =>
  themes.imposed ?? themes.chosen ?? themes.system;

export function chooseTheme(theme: Theme): void {
  const chosen = theme === systemTheme() ? null : theme;
  useThemes.setState({ chosen });
  try {
    if (chosen) localStorage.setItem(STORAGE_KEY, chosen);
    else localStorage.removeItem(STORAGE_KEY);
  } catch {
    // Without storage the choice lasts for this visit.
  }
}

export function followTheme(): void {
  const apply = (): void => {
    document.documentElement.dataset.theme = shownTheme(useThemes.getState());
  };
  useThemes.subscribe(apply);
  SYSTEM_IS_DARK.addEventListener('change', () => useThemes.setState({ system: systemTheme() }));
  apply();
}
