// Exercises whose answer steers a search. Its bound, which has passed the checker, decides.
import { printPolynomial } from '../../polynomial/print.ts';
import { wholeSpace } from '../../polynomial/signs.ts';
import { polynomialTex, variableTex } from '../../polynomial/tex.ts';
import { isClosed, type Result } from '../../search/result.ts';
import { polynomialOf, recentred } from '../maths/polynomials.ts';
import { boundText, speltTex, valueText } from '../solver/proved.ts';
import { expectBound, readNumbers, right, wrong, type Task } from './task.ts';

function outcomeOf(solved: Result): { isDone: boolean; words: string } {
  const result = expectBound(solved);
  const [bound, value] = [boundText(result), valueText(result)].map((text) => speltTex(text ?? ''));
  const isDone = isClosed(result.lowerBound, result.value);
  const words = isDone
    ? `proves $q \\ge ${bound}$, which meets the best value $${value}$.`
    : `proves only $q \\ge ${bound}$, and the best value is $${value}$.`;
  return { isDone, words };
}

/** Asks for two branchings that close the gap. */
export function chooseBranches(text: string): Task {
  const polynomial = polynomialOf(text);
  const { variables } = polynomial;
  const sides = ['≤ 0', '≥ 0'];
  return {
    fields: [
      { name: 'the first variable', label: 'Branch on', options: variables },
      { name: 'the side to divide again', label: 'then, where it is', options: sides },
      { name: 'the second variable', label: 'on', options: variables },
    ],
    async judge([firstName, side, secondName], solve) {
      const [first, second] = [firstName, secondName].map((name) => variables.indexOf(name));
      if (first === second) {
        return wrong(`After the first branching the sign of $${variableTex(firstName)}$ is known.`);
      }
      const root = wholeSpace(polynomial);
      const moves = [
        { signs: root, variable: first },
        { signs: root.with(first, side === sides[0] ? -1 : 1), variable: second },
      ];
      const { isDone, words } = outcomeOf(
        await solve(text, { method: 'tree', byHand: true, moves }),
      );
      return isDone
        ? right(`Your tree ${words}`)
        : wrong(
            `Your tree ${words} Which of its nodes has the lowest bound, and which term is to blame?`,
          );
    },
  };
}

/** Asks for a centre c such that signs alone close the gap in u = x − c. */
export function findCentre(text: string): Task {
  const fields = [{ name: 'the centre c', label: '$c =$' }];
  return {
    fields,
    async judge(answers, solve) {
      const [centre] = readNumbers(answers, fields);
      const moved = recentred(polynomialOf(text), centre);
      const result = await solve(printPolynomial(moved), { method: 'tree' });
      const rewritten = `Now $q = ${polynomialTex(moved)}$.`;
      if (result.status === 'no-bound') return wrong(`${rewritten} No bound was found for it.`);
      const { isDone, words } = outcomeOf(result);
      return (isDone ? right : wrong)(`${rewritten} The search over signs ${words}`);
    },
  };
}
