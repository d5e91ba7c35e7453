import type { Series } from '../../views/common/curve.ts';
import { abs, equals, ONE } from '../../exact/rational.ts';
import { fractionTex } from '../../views/common/numbers.ts';

/** A sum of powers of t, which may be negative. */
export function seriesTex(series: Series): string {
  const summands = series.map(({ coefficient, power }, k) => {
    const sign = coefficient.num < 0n ? '-' : k > 0 ? '+' : '';
    const size = abs(coefficient);
    const factor = power !== 0 && equals(size, ONE) ? '' : fractionTex(size, { exact: true });
    return sign + factor + (power === 0 ? '' : power === 1 ? 't' : `t^{${power}}`);
  });
  return summands.join(' ') || '0';
}
