import { expect, test } from 'vitest';
import { rational } from '../../exact/rational.ts';
import { parsePolynomial } from '../../reading/read.ts';
import { inspectCell } from '../../search/inspect.ts';
import { sharingOf } from './shares.ts';

function sharing(text) {
  const cell = inspectCell(parsePolynomial(text), []);
  return sharingOf(cell, cell.proof);
}

test('the constant gives what the bound leaves of it, and a spare term is unused', () => {
  const { positive, negative } = sharing('x^2 + 2*x + 3 + 5*y^4');
  const whole = (circuit, amount) => [{ circuit, amount: rational(amount), part: 1 }];
  expect(positive.map(({ key, shares }) => [key, shares])).toEqual([
    ['0,0', whole(0, 1)],
    ['0,4', whole(null, 5)],
    ['2,0', whole(0, 1)],
  ]);
  expect(negative).toMatchObject([{ key: '1,0', total: rational(2), shares: whole(0, 2) }]);
});

test('every bar is filled, whatever the size of its coefficient', () => {
  const { positive, negative } = sharing('1e30*x^4 + 1e-30*y^4 - 2*x*y - x - y');
  expect(negative).toHaveLength(3);
  for (const { shares } of [...positive, ...negative]) {
    expect(shares.reduce((sum, { part }) => sum + part, 0)).toBeCloseTo(1, 3);
  }
});
