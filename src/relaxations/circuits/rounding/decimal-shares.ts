// The usual rounding, which kernel/rounding/decimals.ts does, read back as exact numbers.
import type { Circuit } from '../../../certificate/certificate.ts';
import { tenTo } from '../../../exact/decimal.ts';
import { abs, ZERO, type Rational } from '../../../exact/rational.ts';
import type { CircuitList } from './circuit-list.ts';
import { assemble } from './circuit.ts';

/**
 * Null where the circuits have no room for rounding to `digits` digits, or where their bound would
 * be below `lowest`.
 */
export function decimalShares(
  list: CircuitList,
  digits: number,
  lowest = -Infinity,
): Circuit[] | null {
  const { kernel, signomial } = list;
  const { coefficients, constant } = signomial.support;
  if (!(constant - kernel.run.roundShares(digits) >= lowest)) return null;
  const circuits = list.exactCircuits();
  const { longs, indices } = kernel;
  let digitsAt = kernel.run.shareDigits() >> 3;
  let powersAt = kernel.run.sharePowers() >> 2;

  function nextShare(row: number): Rational {
    const num = longs[digitsAt++];
    const power = indices[powersAt++];
    if (num === 0n) return row < coefficients.length ? abs(coefficients[row]) : ZERO;
    // The digits have no factor 2 or 5, so this is in lowest terms.
    return power < 0 ? { num, den: tenTo(-power) } : { num: num * tenTo(power), den: 1n };
  }

  return circuits.map((circuit) => {
    const innerShare = nextShare(circuit.inner);
    return assemble(signomial, circuit, circuit.rows.map(nextShare), innerShare);
  });
}
