// A second checker, written from docs/certificates.md with no thought for speed. It works on the
// JSON, and takes its logarithms from decimal.js. The tests compare its verdicts with the real one's.
import Decimal from 'decimal.js';
import { parseRational } from '../exact/decimal.ts';
import * as Q from '../exact/rational.ts';
import { parsePolynomial } from '../reading/read.ts';

const Precise = Decimal.clone({ precision: 60 });
const logs = new Map();
function log({ num, den }) {
  const key = `${num}/${den}`;
  if (!logs.has(key)) logs.set(key, Precise.ln(Precise.div(`${num}`, `${den}`)));
  return logs.get(key);
}

class Wrong extends Error {}
function need(condition) {
  if (!condition) throw new Wrong();
}
const number = (text) => parseRational(text) ?? need(false);
function positive(text) {
  need(Q.sign(number(text)) > 0);
  return number(text);
}

// A polynomial is a map from joined exponents to coefficients.
const exponentsOf = (key) => key.split(',').map(Number);
const addTo = (sum, key, value) => sum.set(key, Q.add(sum.get(key) ?? Q.ZERO, value));

function times(a, b) {
  const product = new Map();
  for (const [left, x] of a) {
    for (const [right, y] of b) {
      const other = exponentsOf(right);
      addTo(
        product,
        exponentsOf(left)
          .map((k, i) => k + other[i])
          .join(),
        Q.multiply(x, y),
      );
    }
  }
  return product;
}

function plugIn(polynomial, parts, origin) {
  const sum = new Map();
  for (const [key, coefficient] of polynomial) {
    let term = new Map([[origin, coefficient]]);
    exponentsOf(key).forEach((exponent, k) => {
      for (let i = 0; i < exponent; i++) term = times(term, parts[k]);
    });
    for (const [monomial, value] of term) addTo(sum, monomial, value);
  }
  return new Map([...sum].filter(([, value]) => !Q.isZero(value)));
}

function isRegular(matrix) {
  if (matrix.length === 0) return true;
  const pivot = matrix.find((row) => !Q.isZero(row[0]));
  if (!pivot) return false;
  const reduce = (row) =>
    row.map((x, j) => Q.subtract(x, Q.multiply(Q.divide(row[0], pivot[0]), pivot[j]))).slice(1);
  return isRegular(matrix.filter((row) => row !== pivot).map(reduce));
}

function checkCircuit({ inner, outer, limits = [] }, count) {
  const parts = [...outer, ...limits];
  need([inner, ...parts].every(({ exponents }) => exponents.length === count));
  need(Q.equals(Q.sum(outer.map(({ weight }) => positive(weight))), Q.ONE));
  inner.exponents.forEach((exponent, k) => {
    const mean = Q.sum(
      parts.map((part) => Q.multiply(positive(part.weight), Q.rational(part.exponents[k]))),
    );
    need(Q.equals(mean, Q.rational(exponent)));
  });
  let slack = log(positive(inner.share)).negated();
  parts.forEach((part, i) => {
    const weight = number(part.weight);
    const base =
      i < outer.length
        ? Q.divide(positive(part.share), weight)
        : Q.divide(Q.ONE, positive(part.threshold));
    slack = slack.plus(log(base).times(`${weight.num}`).div(`${weight.den}`));
  });
  // No test comes this close to a tie without being one.
  need(slack.greaterThan('-1e-50'));
}

function checkBound(json, start, count) {
  const unit = (k, exponent = 1) =>
    Array.from({ length: count }, (_, j) => (j === k ? exponent : 0)).join();
  const origin = unit(-1);
  const negated = (form) => new Map([...form].map(([key, value]) => [key, Q.negate(value)]));
  function affine({ constant, coefficients }) {
    need(coefficients.length === count);
    const entries = [
      [origin, number(constant)],
      ...coefficients.map((text, k) => [unit(k), number(text)]),
    ];
    return new Map(entries.filter(([, value]) => !Q.isZero(value)));
  }

  function intervalOf(facts, k) {
    let [low, high] = [null, null];
    for (const fact of facts) {
      if (!fact.has(unit(k)) || fact.size > (fact.has(origin) ? 2 : 1)) continue;
      const end = Q.negate(Q.divide(fact.get(origin) ?? Q.ZERO, fact.get(unit(k))));
      if (Q.sign(fact.get(unit(k))) > 0) low = Q.max(low ?? end, end);
      else high = Q.min(high ?? end, end);
    }
    return [low, high];
  }
  const isFlat = (facts) =>
    json.variables
      .map((_, k) => intervalOf(facts, k))
      .some(([low, high]) => low && high && Q.compare(low, high) >= 0);

  function leaf(circuits, polynomial, facts, cuts) {
    const known = [...cuts];
    const signs = [];
    for (let k = 0; k < count; k++) {
      const [low, high] = intervalOf(facts, k);
      signs.push(low && Q.sign(low) >= 0 ? 1 : high && Q.sign(high) <= 0 ? -1 : 0);
      if (low && high) known.push([unit(k), Q.max(Q.abs(low), Q.abs(high))]);
      const nearest = signs[k] > 0 ? low : signs[k] < 0 ? high : Q.ZERO;
      if (!Q.isZero(nearest)) known.push([unit(k, -1), Q.divide(Q.ONE, Q.abs(nearest))]);
    }
    const left = new Map([[origin, Q.negate(number(json.bound))]]);
    for (const [key, coefficient] of polynomial) {
      const sign = exponentsOf(key).reduce(
        (s, a, k) => (a % 2 ? s * signs[k] : s),
        Q.sign(coefficient),
      );
      addTo(left, key, sign > 0 ? Q.abs(coefficient) : Q.negate(Q.abs(coefficient)));
    }
    for (const { inner, outer, limits = [] } of circuits) {
      addTo(left, inner.exponents.join(), number(inner.share));
      for (const { exponents, share } of outer)
        addTo(left, exponents.join(), Q.negate(number(share)));
      for (const { exponents, threshold } of limits) {
        need(
          known.some(
            ([key, most]) => key === exponents.join() && Q.compare(most, number(threshold)) <= 0,
          ),
        );
      }
    }
    need([...left.values()].every((value) => Q.sign(value) >= 0));
  }

  const steps = [...json.tree];
  function walk(polynomial, facts, cuts, wasFlat) {
    const flat = wasFlat || isFlat(facts);
    const next = (...cell) => walk(...cell, flat);
    const node = steps.shift() ?? need(false);
    if (node.step === 'leaf') {
      const circuits = json.decompositions[node.decomposition] ?? need(false);
      if (!flat) leaf(circuits, polynomial, facts, cuts);
    } else if (node.step === 'cut') {
      const { exponents, threshold } = node.limit;
      need(exponents.length === count && exponents.some((k) => k !== 0));
      next(polynomial, facts, [...cuts, [exponents.join(), positive(threshold)]]);
      next(polynomial, facts, [
        ...cuts,
        [exponents.map((k) => -k).join(), Q.divide(Q.ONE, number(threshold))],
      ]);
    } else if (node.step === 'substitute') {
      const forms = node.substitution.map(affine);
      need(
        forms.length === count &&
          isRegular(node.substitution.map((form) => form.coefficients.map(number))),
      );
      next(
        plugIn(polynomial, forms, origin),
        facts.map((fact) => plugIn(fact, forms, origin)),
        [],
      );
    } else {
      need(node.step === 'split' || (node.variable >= 0 && node.variable < count));
      const form =
        node.step === 'split' ? affine(node.form) : new Map([[unit(node.variable), Q.ONE]]);
      next(polynomial, [...facts, negated(form)], cuts);
      next(polynomial, [...facts, form], cuts);
    }
  }
  for (const circuit of json.decompositions.flat()) checkCircuit(circuit, count);
  walk(start, [], [], false);
  need(steps.length === 0);
}

function checkCurve(json, polynomial, count) {
  need(json.curve.length === count);
  const parts = json.curve.map((terms) =>
    terms.reduce(
      (sum, { coefficient, power }) => addTo(sum, `${power}`, number(coefficient)),
      new Map(),
    ),
  );
  const [top] = [...plugIn(polynomial, parts, '0')].sort(([a], [b]) => b - a);
  need(top && top[0] > 0 && Q.sign(top[1]) < 0);
}

export function isValidPlainly(json) {
  const { variables, terms } = parsePolynomial(json.polynomial);
  const keyOf = (exponents) =>
    json.variables.map((name) => exponents[variables.indexOf(name)] ?? 0).join();
  const polynomial = new Map(
    terms.map(({ coefficient, exponents }) => [keyOf(exponents), coefficient]),
  );
  try {
    (json.curve ? checkCurve : checkBound)(json, polynomial, json.variables.length);
    return true;
  } catch (error) {
    if (error instanceof Wrong) return false;
    throw error;
  }
}
