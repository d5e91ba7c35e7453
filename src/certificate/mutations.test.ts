import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatRational, parseRational } from '../exact/decimal.ts';
import { add, compare, multiply, negate, ONE, rational, ZERO } from '../exact/rational.ts';
import { evaluateExactly } from '../polynomial/evaluate.ts';
import { isValidPlainly } from '../testing/plain-checker.ts';
import { verifyCertificate } from './file.ts';

const folder = new URL('fixtures/', import.meta.url);
const FIXTURES = readdirSync(folder).map((name) => [
  name,
  readFileSync(new URL(name, folder), 'utf8'),
]);

const TINY = rational(1n, 10n ** 30n);
const scaled = (factor) => (x) => multiply(x, factor);
const NUMBER_CHANGES = [
  scaled(add(ONE, TINY)),
  scaled(add(ONE, negate(TINY))),
  scaled(rational(1001, 1000)),
  scaled(rational(999, 1000)),
  scaled(rational(2)),
  scaled(rational(1, 2)),
  negate,
  (x) => add(x, ONE),
  () => ZERO,
];

/** The changes that can be made to one value of the JSON, each giving a new value. */
function changesOf(value, key) {
  if (Array.isArray(value)) {
    if (value.length === 0) return [];
    const at = (pick) => pick % value.length;
    return [
      (pick) => value.toSpliced(at(pick), 1),
      (pick) => value.toSpliced(at(pick), 0, value[at(pick)]),
      (pick) => value.with(at(pick), value[at(pick + 1)]).with(at(pick + 1), value[at(pick)]),
    ];
  }
  if (typeof value === 'number') return [() => value + 1, () => value - 1, () => -value];
  if (key === 'polynomial') {
    return [
      () => `${value} - 1e-30`,
      () => `${value} + 1`,
      () => value.replace(/\^\d+/, '$&0'),
      () => value.replace(' + ', ' - '),
    ];
  }
  if (key === 'step' || typeof value !== 'string') return [];
  return NUMBER_CHANGES.map((change) => () => formatRational(change(parseRational(value))));
}

/** Every possible mutation, by the kind of field, so that rare kinds are tried as often as shares. */
function mutationsOf(json) {
  const kinds = new Map();
  function visit(value, path, kind) {
    const changes = changesOf(value, path.at(-1));
    if (changes.length) kinds.set(kind, [...(kinds.get(kind) ?? []), { path, changes }]);
    if (typeof value !== 'object' || value === null) return;
    for (const [key, inner] of Object.entries(value)) {
      if (['version', 'variables', 'point'].includes(key)) continue;
      visit(inner, [...path, key], `${kind}.${Array.isArray(value) ? '*' : key}`);
    }
  }
  visit(json, [], '');
  return kinds;
}

function mutate(json, [key, ...rest], change) {
  const value = rest.length ? mutate(json[key], rest, change) : change;
  return Array.isArray(json) ? json.with(Number(key), value) : { ...json, [key]: value };
}

describe.each(FIXTURES)('%s', (_, text) => {
  const json = JSON.parse(text);

  test('is accepted by both checkers', () => {
    expect(verifyCertificate(text)).toMatchObject({ ok: true });
    expect(isValidPlainly(json)).toBe(true);
  });

  test('a mutation is accepted only if it leaves a valid proof', () => {
    let rejected = 0;
    const kinds = mutationsOf(json);
    const coordinate = fc.integer({ min: -64, max: 64 }).map((k) => rational(k, 16));
    const point = fc.tuple(...json.variables.map(() => coordinate));
    for (const [kind, places] of kinds) {
      const choice = fc.noBias(fc.nat());
      const property = fc.property(choice, choice, choice, point, (place, change, pick, at) => {
        const { path, changes } = places[place % places.length];
        const mutant = mutate(json, path, changes[change % changes.length](pick));
        const verdict = verifyCertificate(JSON.stringify(mutant));
        expect(verdict.ok, `${kind} at ${path.join('.')}`).toBe(isValidPlainly(mutant));
        if (!verdict.ok) rejected++;
        else if (verdict.certificate.kind === 'lower-bound') {
          const { polynomial, bound } = verdict.certificate;
          expect(compare(bound, evaluateExactly(polynomial, at))).toBeLessThan(1);
        }
      });
      fc.assert(property, { seed: 3, numRuns: text.length < 2000 ? 24 : 8 });
    }
    expect(rejected).toBeGreaterThan(3 * kinds.size);
  });
});
