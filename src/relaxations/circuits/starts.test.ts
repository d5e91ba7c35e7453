import { expect, test } from 'vitest';
import { finish } from '../../numeric/work.ts';
import { parsePolynomial } from '../../reading/read.ts';
import { estimateBySage } from './sage.ts';
import { signedPoint, startsOf } from './starts.ts';
import { Support } from './support.ts';

const supportOf = (text) => new Support(parsePolynomial(text));

test.each([
  ['3*x*y + 2*y*z + z', [0, 0, 0], [-1, 1, -1]],
  ['3*x*y + 2*y*z + z', [1, 0, 0], [1, -1, 1]],
  ['3*x*y - 2*y*z + z', [0, -1, 0], [1, -1, -1]],
  // The three cannot all be negative, and the smallest yields.
  ['4*x + 3*y + 2*x*y + z^2', [0, 0, 0], [-1, -1, 1]],
  ['4*x + 2*y + 3*x*y + z^2', [0, 0, 0], [-1, 1, 1]],
])('the signs for %s on %j are %j', (text, cone, point) => {
  expect(signedPoint(supportOf(text), cone, [0, 0, 0])).toEqual(point);
});

test('the first start of a circuit is its minimiser', () => {
  const support = supportOf('x^4 + 32*x + y^4 - 4*y');
  const signomial = { support, isPositive: support.positiveOn([0, 0]), limits: [] };
  const [start] = startsOf(support, [0, 0], finish(estimateBySage(signomial)).answer);
  expect(start).toEqual([expect.closeTo(-2, 3), expect.closeTo(1, 3)]);
});
