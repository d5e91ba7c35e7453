// Names for a cell's own variables, so that a reader can tell them from p's.
import { equals, isZero, ONE } from '../exact/rational.ts';
import { onlyVariable } from '../polynomial/affine.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import type { CellDetail } from '../search/detail.ts';

const LETTERS = [...'uvwrsq'];

/** u, v, w where that many are free, and otherwise a free letter with indices. */
function freshNames(variables: readonly string[]): string[] {
  const free = LETTERS.filter((letter) => !variables.some((name) => name.startsWith(letter)));
  if (variables.length <= Math.min(3, free.length)) return free;
  let stem = free[0] ?? 'u';
  while (variables.some((name) => name.startsWith(stem))) stem += 'u';
  return variables.map((_, k) => `${stem}${k + 1}`);
}

/** A variable that the cell's change leaves alone keeps its name, and a change of none is dropped. */
export function withCellNames({ variables }: Polynomial, detail: CellDetail): CellDetail {
  const { substitution, polynomial } = detail;
  if (!substitution) return detail;
  const isKept = substitution.map(
    (form, k) =>
      onlyVariable(form) === k && equals(form.coefficients[k], ONE) && isZero(form.constant),
  );
  const fresh = freshNames(variables);
  return {
    ...detail,
    polynomial: {
      ...polynomial,
      variables: variables.map((name, k) => (isKept[k] ? name : fresh[k])),
    },
    substitution: isKept.every(Boolean) ? null : substitution,
  };
}
