import { expect, test } from 'vitest';
import { faceAround, smallestFace } from './faces.ts';

const SQUARE = [
  [0, 0],
  [4, 0],
  [0, 4],
  [4, 4],
  [4, 1],
  [2, 2],
  [1, 0],
];

test.each([
  ['a vertex', 3, []],
  ['a point on a far edge', 4, [1, 3]],
  ['a point on an axis', 6, [0, 1]],
  ['a point inside', 5, [0, 1, 2, 3, 4, 6]],
])('the smallest face around %s', (_, point, face) => {
  expect(smallestFace(SQUARE, point)).toEqual(face);
});

test('one step inside a face of degree a million is inside', () => {
  const corners = [
    [0, 0],
    [1e6, 0],
    [0, 1e6],
  ];
  expect(faceAround([500_000, 500_000], corners).members).toEqual([1, 2]);
  expect(faceAround([500_000, 499_999], corners).members).toEqual([0, 1, 2]);
  expect(faceAround([500_000, 500_001], corners).members).toEqual([]);
});

test('a ray reaches a point that the hull does not', () => {
  expect(faceAround([3], [[0], [2]]).members).toEqual([]);
  expect(faceAround([3], [[0], [2]], [[1]]).members).toEqual([0, 1, 2]);
});
