import { subscript, superscript } from './labels.ts';

// prettier-ignore
const SYMBOLS: Readonly<Record<string, string>> = {
  alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', theta: 'θ', lambda: 'λ', mu: 'μ', nu: 'ν',
  Theta: 'Θ', sum: 'Σ', prod: '∏', cdot: '·', times: '×', le: '≤', leq: '≤', ge: '≥', geq: '≥',
  ne: '≠', approx: '≈', to: '→', infty: '∞', pm: '±', dots: '…', cdots: '…', ldots: '…', in: '∈',
  sqrt: '√', quad: ' ', qquad: ' ', lvert: '|', rvert: '|', left: '', right: '', bigl: '', bigr: '',
  text: '', mathrm: '', mathit: '', mathbb: '', textstyle: '', displaystyle: '', allowbreak: '',
};

/** A readable stand-in for a formula, shown until KaTeX has arrived, or if it never does. */
export function texAsText(tex: string): string {
  const grouped = (part: string): string => (/^[\w.]+$/.test(part) ? part : `(${part})`);
  return tex
    .replace(/\^(?:\{(-?\d+)\}|(\d))/g, (_, long?: string, short?: string) =>
      superscript(long ?? short ?? ''),
    )
    .replace(/(?<!\\)_(?:\{(\d+)\}|(\d))/g, (_, long?: string, short?: string) =>
      subscript(long ?? short ?? ''),
    )
    .replace(
      /\\[td]?frac\{([^{}]*)\}\{([^{}]*)\}/g,
      (_, top: string, bottom: string) => `${grouped(top)}/${grouped(bottom)}`,
    )
    .replace(/\^\{([^{}]*)\}/g, (_, exponent: string) => `^${grouped(exponent)}`)
    .replace(/\\([a-zA-Z]+)/g, (_, name: string) =>
      Object.hasOwn(SYMBOLS, name) ? SYMBOLS[name] : name,
    )
    .replace(/\\[,;:! ]|~/g, ' ')
    .replace(/[\\{}]/g, '')
    .replaceAll('-', '−')
    .replace(/\s+/g, ' ')
    .trim();
}
