// A result's two numbers, from their exact forms where it has them: rounding the doubles outwards
// once more would turn 0.3 into 0.299999 and 0.300001.
import { parseRational } from '../../exact/decimal.ts';
import type { Result } from '../../search/result.ts';
import { formatBound } from './numbers.ts';

type Numbers<Field extends keyof Result> = Partial<Pick<Result, Field>>;

export function provedText(result: Numbers<'exactBound' | 'lowerBound'>): string | null {
  const bound = parseRational(result.exactBound ?? '') ?? result.lowerBound ?? null;
  return bound === null ? null : formatBound(bound, 'down');
}

export function valueText(result: Numbers<'exactValue' | 'value'>): string | null {
  const value = parseRational(result.exactValue ?? '') ?? result.value ?? null;
  return value === null ? null : formatBound(value, 'up');
}
