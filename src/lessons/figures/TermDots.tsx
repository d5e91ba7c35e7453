import type { ReactNode } from 'react';
import { keyOf, type Exponents, type Polynomial, type Term } from '../../polynomial/polynomial.ts';
import { COLOUR } from '../../views/common/colours.ts';
import { termText } from '../../views/common/labels.ts';
import { outlineOf } from '../../views/polytope/geometry.ts';
import { Dot, Label } from '../drawing/marks.tsx';
import type { Point } from '../drawing/scale.ts';
import { negativeTerms } from '../maths/polynomials.ts';

export const placeOf = (exponents: Exponents): Point => [exponents[0], exponents[1] ?? 0];

/** The terms at their exponents, in the shapes and colours of the explorer's polytope. */
export function TermDots({ polynomial }: { readonly polynomial: Polynomial }): ReactNode {
  const negative = negativeTerms(polynomial);
  const corners = outlineOf(polynomial.terms.map(({ exponents }) => [...placeOf(exponents)]));
  const isInside = ({ exponents }: Term): boolean =>
    !corners.some((corner) => keyOf(corner) === keyOf(exponents));
  return polynomial.terms.map((term) => {
    const isNegative = negative.includes(term);
    const colour = isNegative ? COLOUR.negative : COLOUR.positive;
    const at = placeOf(term.exponents);
    return (
      <g key={keyOf(term.exponents)}>
        <Dot at={at} colour={colour} radius={6} isDiamond={isNegative} />
        <Label
          at={at}
          shift={at[1] === 0 ? [11, 19] : isInside(term) ? [0, 21] : [11, -9]}
          colour={colour}
        >
          {termText(polynomial.variables, term)}
        </Label>
      </g>
    );
  });
}
