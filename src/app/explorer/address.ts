// Keeps the address bar and the explorer in step, both ways.
import { readKeys, settingsOf, writeKeys, type Link } from '../../state/link.ts';
import { openLink } from '../../state/session-link.ts';
import { isStale } from '../../state/session-state.ts';
import { GALLERY } from '../../views/gallery.ts';
import { routeOf } from '../route.ts';
import { currentLink, DEFAULT_TAB, session, useExplorer } from './explorer.ts';

/** Keys typed and slider steps this close together make one entry of the history. */
const BURST_MS = 2000;
/** Browsers refuse a page that rewrites its address much oftener. */
const WRITE_INTERVAL_MS = 350;

/** What the address stands for: all of it, and its polynomial with the settings. */
let known = { keys: '', problem: '' };
let isSmallChange = false;
let burstEnds = 0;
let writtenAt = -Infinity;
let delayed: { timer: ReturnType<typeof setTimeout>; hash: string } | null = null;

const summarise = (link: Link): typeof known => ({
  keys: writeKeys(link),
  problem: writeKeys({ ...settingsOf(link), text: link.text }),
});

/** Says that the next change is one key or one step of a slider. */
export function markSmallChange(): void {
  isSmallChange = true;
}

function cancelDelayed(): void {
  clearTimeout(delayed?.timer);
  delayed = null;
}

function write(how: 'pushState' | 'replaceState', hash: string): void {
  cancelDelayed();
  if (routeOf(location.hash).page !== 'explore') return;
  writtenAt = performance.now();
  history[how](null, '', hash);
}

function record(): void {
  const state = session.store.getState();
  const link = state.pending === null && !isStale(state) && currentLink();
  if (!link) return;
  const before = known;
  known = summarise(link);
  if (known.keys === before.keys) return;
  const now = performance.now();
  const hash = `#${known.keys}`;
  const isNewProblem = known.problem !== before.problem;
  if (isNewProblem && !(isSmallChange && now < burstEnds)) {
    if (delayed) write('replaceState', delayed.hash);
    write('pushState', hash);
  } else if (now < writtenAt + WRITE_INTERVAL_MS) {
    cancelDelayed();
    const wait = writtenAt + WRITE_INTERVAL_MS - now;
    delayed = { hash, timer: setTimeout(() => write('replaceState', hash), wait) };
  } else write('replaceState', hash);
  if (isNewProblem) burstEnds = isSmallChange ? now + BURST_MS : 0;
  isSmallChange = false;
  useExplorer.setState(isNewProblem ? { address: hash, linkProblem: null } : { address: hash });
}

function openAddress(): void {
  cancelDelayed();
  const route = routeOf(location.hash);
  if (route.page !== 'explore') return;
  const { link: given, problem } = readKeys(route.keys);
  const text = given.text ?? GALLERY[0].text;
  const link = { ...given, text, view: undefined, theme: undefined };
  const isShown = writeKeys(link) === known.keys && session.store.getState().text === text;
  burstEnds = 0;
  if (!isShown) openLink(session, text, link);
  known = summarise(link);
  useExplorer.setState({
    tab: link.tab ?? DEFAULT_TAB,
    address: location.hash,
    linkProblem: problem,
  });
}

export function followAddress(): void {
  openAddress();
  window.addEventListener('hashchange', openAddress);
  session.store.subscribe((state, before) => {
    // Pointing at things and the frames of a running search change no link.
    const isSame =
      state.picture?.id === before.picture?.id &&
      (['pending', 'node', 'position', 'selected'] as const).every(
        (key) => state[key] === before[key],
      );
    if (!isSame) record();
  });
  useExplorer.subscribe((state, before) => state.tab === before.tab || record());
}
