import { isClosed, type Result } from '../../search/result.ts';
import type { Tone } from '../drawing/parts.tsx';
import { boundText, speltTex, valueText } from '../solver/proved.ts';

/** A result in words that the first lesson has explained. `name` is what the polynomial is called. */
export function outcomeOf(
  result: Result | null,
  error: string | null,
  name = 'p',
): { tone: Tone; text: string } {
  if (error || result?.status === 'error') {
    return { tone: 'bad', text: `The solver failed: ${error ?? result?.message}` };
  }
  if (!result) return { tone: 'plain', text: 'Solving…' };
  if (result.status === 'unbounded') {
    return {
      tone: 'bad',
      text: `Checked: $${name}$ goes to $-\\infty$, so it has no lower bound.`,
    };
  }
  const { lowerBound, value } = result;
  if (lowerBound === null) {
    return { tone: 'warn', text: `No bound was found. That does not mean that there is none.` };
  }
  const proved = `Proved: $${name} \\ge ${speltTex(boundText(result) ?? '')}$.`;
  if (value === null) return { tone: 'plain', text: proved };
  const best = `$${speltTex(valueText(result) ?? '')}$`;
  return isClosed(lowerBound, value)
    ? { tone: 'good', text: `${proved} That meets the best value, ${best}.` }
    : { tone: 'warn', text: `${proved} The best value is higher: ${best}.` };
}
