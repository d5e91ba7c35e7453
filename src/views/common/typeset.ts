// Loaded on demand: KaTeX and its fonts are not needed for the first verdict.
import katex from 'katex';
import 'katex/dist/katex.min.css';

/** About a screen of monomials. Those not asked for longest are forgotten. */
const REMEMBERED = 100;
const cache = new Map<string, string>();

/** The formula as HTML, or null if KaTeX cannot read it. */
export function typeset(tex: string, displayMode: boolean): string | null {
  const key = `${displayMode ? 'D' : 'T'}${tex}`;
  let html = cache.get(key);
  cache.delete(key);
  try {
    // Built-in macros count against maxExpand, so a long formula needs far more than the default.
    html ??= katex.renderToString(tex, { displayMode, strict: 'ignore', maxExpand: 100_000 });
  } catch {
    return null;
  }
  if (cache.size >= REMEMBERED) cache.delete(cache.keys().next().value!);
  cache.set(key, html);
  return html;
}
