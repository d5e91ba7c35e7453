// The exercise whose answer is a curve to −∞.
import { checkCertificate } from '../../certificate/check.ts';
import { isZero } from '../../exact/rational.ts';
import { variableTex } from '../../polynomial/tex.ts';
import { seriesAlong, type Series } from '../../views/common/curve.ts';
import { polynomialOf } from '../maths/polynomials.ts';
import { seriesTex } from '../maths/series.ts';
import { readNumber, right, Unreadable, wrong, type Field, type Task } from './task.ts';

const HIGHEST_POWER = 99;
const POWER_OF_T = /^([-+]?)([\d./]*)\*?(t(?:(?:\^|\*\*)(?:(-?\d+)|[({](-?\d+)[)}]))?)?$/;

/** One term c·t^k. */
function readCoordinate(answer: string, field: Field): Series {
  const spelling = answer.replaceAll('²', '^2').replaceAll('³', '^3');
  const match = /\d\s+\d/.test(spelling) ? null : POWER_OF_T.exec(spelling.replace(/\s/g, ''));
  const [, sign, size, t, bare, bracketed] = match ?? [];
  if (!size && !t) {
    throw new Unreadable(
      `Write ${field.name} as a number times a whole power of $t$, such as t, −2t^3 or t^-1.`,
    );
  }
  const power = t ? Number(bare ?? bracketed ?? 1) : 0;
  if (Math.abs(power) > HIGHEST_POWER) {
    throw new Unreadable(`Keep the power in ${field.name} to at most ${HIGHEST_POWER} in size.`);
  }
  const coefficient = readNumber(sign + (size || '1'), { name: `the factor in ${field.name}` });
  return isZero(coefficient) ? [] : [{ coefficient, power }];
}

export function findWitness(text: string): Task {
  const polynomial = polynomialOf(text);
  const fields = polynomial.variables.map((name) => ({
    name: `the curve’s ${name}`,
    label: `$${variableTex(name)} =$`,
    placeholder: '2t^5',
  }));
  return {
    fields,
    judge(answers) {
      const curve = fields.map((field, k) => readCoordinate(answers[k], field));
      const check = checkCertificate({ kind: 'unbounded', polynomial, curve });
      const series = seriesAlong(polynomial, curve);
      const along = series ? `Along this curve $q = ${seriesTex(series)}$.` : '';
      if (check.ok) return right(`${along} The leading term is negative, so $q \\to -\\infty$.`);
      if (!series) return wrong(`The checker rejects ${check.message}.`);
      return series[0]?.power > 0
        ? wrong(`${along} The leading term is positive, so $q$ goes to $+\\infty$.`)
        : wrong(`${along} No positive power of $t$ is left, so $q$ stays bounded as $t$ grows.`);
    },
  };
}
