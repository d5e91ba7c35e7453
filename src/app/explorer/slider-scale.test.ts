import { expect, test } from 'vitest';
import { formatRational, parseRational } from '../../exact/decimal.ts';
import { coefficientAt, notchOf, SLIDER_STEPS, stepFor } from './slider-scale.ts';

test.each([
  ['1', '0.02'],
  ['-3', '0.1'],
  ['2.5', '0.05'],
  ['100', '2'],
  ['0', '0.02'],
])('the coefficient %s moves in steps of %s and stands on one', (text, expected) => {
  const coefficient = parseRational(text)!;
  const step = stepFor(coefficient);
  expect(formatRational(step)).toBe(expected);
  expect(coefficientAt(notchOf(coefficient, step), step)).toEqual(coefficient);
});

test.each(['1/3', '-7e-400', '9.9e999', '51', '1.01'])(
  '%s starts well inside its slider',
  (text) => {
    const coefficient = parseRational(text)!;
    const notch = Math.abs(notchOf(coefficient, stepFor(coefficient)));
    expect(notch).toBeGreaterThanOrEqual(SLIDER_STEPS / 5);
    expect(notch).toBeLessThanOrEqual(SLIDER_STEPS / 2);
  },
);
