// What stands in a proof's place where there is none: a witness, or the face to blame.
import { useMemo, type ReactNode } from 'react';
import type { Curve } from '../../certificate/certificate.ts';
import { keyOf, type Polynomial } from '../../polynomial/polynomial.ts';
import { wholeSpace } from '../../polynomial/signs.ts';
import type { CellDetail } from '../../search/detail.ts';
import { PolynomialTex } from '../common/PolynomialTex.tsx';
import { functionName } from '../common/term-tex.ts';
import { Tex } from '../common/Tex.tsx';
import { Term } from '../glossary/Term.tsx';
import type { ViewProps } from '../scene.ts';
import { screenNotation } from './screen-notation.ts';
import { witnessFormulas } from './witness-formulas.ts';

const LEADING_TERMS = 8;

interface WitnessProps {
  readonly polynomial: Polynomial;
  readonly curve: Curve;
  readonly exact: boolean;
}

export function Witness({ polynomial, curve, exact }: WitnessProps): ReactNode {
  const { parameter, coordinates, course, isSketch } = useMemo(() => {
    const notation = screenNotation(polynomial.variables, wholeSpace(polynomial), exact);
    return witnessFormulas(polynomial, curve, notation);
  }, [polynomial, curve, exact]);
  const name = functionName(polynomial.variables);
  const shown = course.slice(0, LEADING_TERMS).join(' ');
  return (
    <>
      <p>
        There is no lower bound. The <Term id="witness" /> is the curve
      </p>
      <p className="certificate-display">
        {coordinates.map((tex, k) => (
          <Tex key={k} tex={tex} />
        ))}
      </p>
      <p>Along it,</p>
      <p className="certificate-display">
        <Tex tex={`${name} = ${shown}${course.length > LEADING_TERMS ? '+\\cdots' : ''}`} />
      </p>
      <p className="certificate-conclusion" data-bad>
        The highest power of <Tex tex={parameter} /> has a negative coefficient
        {isSketch && <Tex tex="\ {-C}" />}, so <Tex tex={`${name} \\to -\\infty`} /> as{' '}
        <Tex tex={parameter} /> grows.
      </p>
      <p className="view-note">
        To get a minimum, add squares that outgrow the terms to blame, such as a high even power of
        each variable.
      </p>
    </>
  );
}

export function NoBound(
  props: ViewProps & { readonly cell: CellDetail; readonly exact: boolean },
): ReactNode {
  const { scene, actions, cell, exact } = props;
  const guilty = new Set(cell.guiltyFace.map(keyOf));
  const terms = cell.polynomial.terms.filter((term) => guilty.has(keyOf(term.exponents)));
  return (
    <>
      <p className="certificate-claim">
        <Term id="no-bound">No bound found</Term>
      </p>
      {terms.length > 0 && (
        <>
          <p>
            On one <Term id="face" /> of the polytope, no <Term id="circuit">circuits</Term>{' '}
            outweigh the terms that can be negative:
          </p>
          <p className="certificate-display">
            <PolynomialTex
              polynomial={{ variables: cell.polynomial.variables, terms }}
              exact={exact}
              selected={scene.selected.term}
              pointed={scene.pointed.term}
              actions={actions}
            />
          </p>
        </>
      )}
      <p className="view-note">
        {scene.lowerBound !== null
          ? 'Smaller regions do have bounds. Choose a node further down the tree to see them.'
          : 'That does not mean that there is none. A method that divides further may find one, and larger squares on this face would help.'}
      </p>
    </>
  );
}
