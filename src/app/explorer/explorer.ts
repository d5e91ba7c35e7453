// The explorer's own session. It outlives the page's component, so a visit to Learn loses nothing.
import { create, useStore } from 'zustand';
import type { Link, Tab } from '../../state/link.ts';
import { linkOf } from '../../state/session-link.ts';
import type { SessionState } from '../../state/session-state.ts';
import { createSession } from '../../state/session.ts';

export const session = createSession();

export const useSessionState = <Slice>(pick: (state: SessionState) => Slice): Slice =>
  useStore(session.store, pick);

export const DEFAULT_TAB: Tab = 'graph';

interface ExplorerState {
  readonly tab: Tab;
  /** The explorer's latest hash, to come back to. */
  readonly address: string;
  /** What was wrong with the link that was opened. */
  readonly linkProblem: string | null;
}

export const useExplorer = create<ExplorerState>(() => ({
  tab: DEFAULT_TAB,
  address: '',
  linkProblem: null,
}));

/** Browsers and mail programs cut off longer addresses. */
export const MAX_LINKED_TEXT = 100_000;

/** Null without a picture, or where its text is too long for an address. */
export function currentLink(): Link | null {
  const link = linkOf(session.store.getState());
  const { tab } = useExplorer.getState();
  if (!link?.text || link.text.length > MAX_LINKED_TEXT) return null;
  return { ...link, tab: tab === DEFAULT_TAB ? undefined : tab };
}
