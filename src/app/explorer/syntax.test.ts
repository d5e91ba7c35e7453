import { expect, test } from 'vitest';
import { parsePolynomial } from '../../reading/read.ts';
import { SYNTAX } from './syntax.ts';

test.each(SYNTAX)('the help on $topic is read as it means', ({ typed, means }) => {
  expect(parsePolynomial(typed).terms).toEqual(parsePolynomial(means).terms);
});
