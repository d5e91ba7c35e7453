// Colours are CSS expressions over the theme's tokens. They serve in styles as they stand, and
// `Plot` resolves them, so whoever builds a figure need not know the theme.

const CIRCUIT_COLOURS = 8;

export const COLOUR = {
  surface: 'var(--surface)',
  sunken: 'var(--sunken)',
  line: 'var(--line)',
  lineStrong: 'var(--line-strong)',
  ink: 'var(--ink)',
  muted: 'var(--muted)',
  accent: 'var(--accent)',
  accentSoft: 'var(--accent-soft)',
  good: 'var(--good)',
  warn: 'var(--warn)',
  bad: 'var(--bad)',
  positive: 'var(--positive)',
  negative: 'var(--negative)',
  highlight: 'var(--highlight)',
  none: 'rgba(0,0,0,0)',
} as const;

/** The colour of the circuit at this position of its proof, the same in every view. */
export const circuitColour = (index: number): string => `var(--circuit-${index % CIRCUIT_COLOURS})`;

export const translucent = (colour: string, opacity: number): string =>
  `color-mix(in srgb, ${colour} ${Math.round(opacity * 100)}%, transparent)`;

/** The colour thinned with the surface's, for fills that must not add up where they overlap. */
export const tint = (colour: string, strength: number): string =>
  `color-mix(in srgb, ${colour} ${Math.round(strength * 100)}%, ${COLOUR.surface})`;

const TOKEN = /var\((--[\w-]+)\)/g;
const MIX = /^color-mix\(in srgb, (\S+) (\d+)%, (\S+)\)$/;

/** The channels of `#rgb` or `#rrggbb`; a minifier may have written either. */
function channels(hex: string): number[] {
  const pairs = hex.length === 4 ? [...hex.slice(1)].map((c) => c + c) : hex.match(/\w\w/g);
  return (pairs ?? []).slice(0, 3).map((pair) => parseInt(pair, 16));
}

function mixed(colour: string, part: number, other: string): string {
  if (other === 'transparent') return `rgba(${channels(colour).join()},${part})`;
  const rest = channels(other);
  return `rgb(${channels(colour).map((c, k) => Math.round(part * c + (1 - part) * rest[k]))})`;
}

/** A copy of `value` with every token replaced by what `read` gives for it. */
export function resolveTokens<T>(value: T, read: (token: string) => string): T {
  if (typeof value === 'string') {
    const plain = value.replace(TOKEN, (_, token: string) => read(token));
    const mix = MIX.exec(plain);
    return (mix ? mixed(mix[1], Number(mix[2]) / 100, mix[3]) : plain) as T;
  }
  if (value === null || typeof value !== 'object' || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => resolveTokens(item, read)) as T;
  const entries = Object.entries(value).map(([key, item]) => [key, resolveTokens(item, read)]);
  return Object.fromEntries(entries) as T;
}
