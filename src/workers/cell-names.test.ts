import { expect, test } from 'vitest';
import { rational } from '../exact/rational.ts';
import { identitySubstitution } from '../polynomial/affine.ts';
import { withCellNames } from './cell-names.ts';

function named(variables: string[], shifted: number[]) {
  const substitution = identitySubstitution(variables.length).map((form, k) =>
    shifted.includes(k) ? { ...form, constant: rational(3) } : form,
  );
  const polynomial = { variables, terms: [] };
  return withCellNames(polynomial, { polynomial, substitution } as never);
}

test.each([
  ['x', [0], 'u'],
  ['x y', [0, 1], 'u v'],
  ['x y', [1], 'x v'],
  ['u v', [0, 1], 'w r'],
  ['a b c d', [0, 3], 'u1 b c u4'],
  ['u v w r s q uu1', [0], 'uuu1 v w r s q uu1'],
])('in %s, shifting %j gives %s', (variables, shifted, expected) => {
  expect(named(variables.split(' '), shifted).polynomial.variables.join(' ')).toBe(expected);
});

test('a change that changes nothing is dropped', () => {
  expect(named(['x', 'y'], [])).toMatchObject({
    substitution: null,
    polynomial: { variables: ['x', 'y'] },
  });
});
