import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readExpanded } from './expanded.ts';
import { readPolynomial } from './read.ts';

// `readPolynomial` always goes through the grammar.
function agreesWithTheGrammar(text) {
  const polynomial = readExpanded(text);
  if (polynomial) expect(readPolynomial(text), text).toEqual({ ok: true, polynomial });
  return polynomial !== null;
}

const number = fc.constantFrom(
  ...'0 1 2 007 0.0 0.250 1.339 1e3 2e+1 1.5e-07 999999999999999 0.9007199254740993'.split(' '),
);
const name = fc.constantFrom(
  ...'a d f j p x y x0 x1 x01 x2 x4 x10 x41 y4 f0 d2 e i p53'.split(' '),
);
const power = fc.tuple(name, fc.constantFrom('', '^1', '^2', '**3', '^60')).map((p) => p.join(''));
const term = fc
  .tuple(fc.option(number), fc.array(power, { maxLength: 3 }))
  .map(([size, powers]) => [...(size ? [size] : []), ...powers].join('*') || '1');
const sum = fc
  .array(fc.tuple(fc.constantFrom(' + ', ' - ', '+', '-'), term), { minLength: 1, maxLength: 5 })
  .map((terms) =>
    terms
      .flat()
      .join('')
      .replace(/^ ?\+? ?/, ''),
  );

test('it reads a sum as the grammar does', () => {
  const taken = fc.sample(sum, { seed: 1, numRuns: 2000 }).filter(agreesWithTheGrammar);
  expect(taken.length).toBeGreaterThan(500);
});

test('and so it does after a slip of the hand', () => {
  const slips = fc.tuple(sum, fc.nat(), fc.nat(1), fc.constantFrom('', ...' +-*^.0ex/\n'));
  const texts = fc.sample(slips, { seed: 2, numRuns: 4000 }).map(([text, place, lost, typed]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + typed + text.slice(at + lost);
  });
  expect(texts.filter(agreesWithTheGrammar).length).toBeGreaterThan(200);
});

test.each([
  '',
  'x +',
  '*x',
  'x y',
  '2 3',
  'x4 + y4',
  '2*x4 + x',
  'x^2^3',
  '2e3^2',
  'x^2 + i',
  'x^999999*x^2',
  'x - -y',
])('“%s” is left to the grammar', (text) => {
  expect(readExpanded(text)).toBeNull();
});

test('so is a text past a limit', () => {
  const sumOf = (count, term) => Array.from({ length: count }, (_, k) => term(k + 1)).join(' + ');
  expect(readExpanded(sumOf(250, (k) => `2*x${k}^2`)).variables).toHaveLength(250);
  expect(readExpanded(sumOf(251, (k) => `2*x${k}^2`))).toBeNull();
  expect(readExpanded(sumOf(20_001, (k) => `x^${k}`))).toBeNull();
});
