import { expect, test } from 'vitest';
import {
  closedShare,
  forkFailures,
  gaps,
  geometricMean,
  histogram,
  meanTimes,
  SEARCHES,
  sparseSpeedUps,
  traverseLessFork,
} from './statistics.ts';

const outcome = (lowerBound, value, milliseconds = 1, status = 'gap') => ({
  status,
  lowerBound,
  value,
  nodes: 1,
  milliseconds,
});
const row = (terms, outcomes) => ({
  name: '',
  text: '',
  size: { variables: 2, terms, degree: 4 },
  outcomes,
});

const ROWS = [
  // SAGE has the bound but not the point, which the search found.
  row(12, {
    sage: outcome(2, 9),
    tree: outcome(2, 2, 8),
    sparse: outcome(2, 2, 1),
    fork: outcome(2, 2),
  }),
  row(12, {
    sage: outcome(-300, -100),
    tree: outcome(-200, -100, 2),
    sparse: outcome(-150, -100, 4),
    fork: outcome(-250, -100),
  }),
  row(6, {
    sage: outcome(null, 0),
    tree: outcome(0, 0, 3),
    sparse: outcome(null, 0, 100, 'stopped'),
    fork: outcome(null, 0),
  }),
  row(6, { sage: outcome(null, 0), tree: outcome(null, null, 1, 'unbounded') }),
  row(6, { tree: outcome(null, null, 50, 'error') }),
  { name: 'unreadable', text: '+', size: null, outcomes: {} },
];

test('gaps are relative to the best value, and leave out unbounded and failed rows', () => {
  expect(gaps(ROWS, ['sage'])).toEqual([0, 2, Infinity]);
  expect(gaps(ROWS, SEARCHES)).toEqual([0, 0.5, 0]);
  expect(closedShare(ROWS, SEARCHES)).toEqual([2, 3]);
  expect(closedShare(ROWS, ['cuts'])).toEqual([0, 0]);
});

test('traverse against Fork, and standard against sparse', () => {
  expect(traverseLessFork(ROWS)).toEqual([0, 0.25, Infinity]);
  expect(forkFailures(ROWS)).toBe(1);
  expect(sparseSpeedUps(ROWS)).toEqual([8, 0.5]);
  expect(geometricMean(sparseSpeedUps(ROWS))).toBeCloseTo(2, 12);
});

test('mean times by size leave out errors', () => {
  expect(meanTimes(ROWS, 'tree')).toEqual([
    { variables: 2, terms: 6, cases: 2, milliseconds: 2 },
    { variables: 2, terms: 12, cases: 2, milliseconds: 5 },
  ]);
});

test('a bin holds its upper edge', () => {
  expect(histogram([-Infinity, 1, 1.5, 2, 3, Infinity], [1, 2])).toEqual([2, 2, 2]);
});
