import { expose } from 'comlink';
import { smallestFace } from '../../polynomial/faces.ts';
import { keyOf, type Exponents } from '../../polynomial/polynomial.ts';

expose((points: readonly Exponents[]): string[] =>
  points.filter((_, j) => smallestFace(points, j).length === 0).map(keyOf),
);
