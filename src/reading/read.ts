// Text to a problem. A text that is one formula is read as that; only the others meet the dialects
// of questions. So a name such as `given` or `st` never turns a polynomial into something else.
import type { Polynomial } from '../polynomial/polynomial.ts';
import { minimumOf, type Problem, type Relation } from '../polynomial/problem.ts';
import { barePolynomial, standardForm } from '../polynomial/standard-form.ts';
import { MappedText } from './dialects/mapped-text.ts';
import {
  isPlainQuestion,
  mayBeQuestion,
  normaliseFormula,
  normaliseQuestion,
} from './dialects/normalise.ts';
import { readExpanded } from './expanded.ts';
import { toPolynomial } from './expansion/expansion.ts';
import { expanded, type Formula } from './expansion/formula.ts';
import { checked, expressionsIn } from './expansion/to-problem.ts';
import { quote, ReadingFault, type ReadingError } from './fault.ts';
import { FormulaParser } from './grammar/expression.ts';
import { parseQuestion } from './grammar/question.ts';
import type { Comparison } from './grammar/relations.ts';
import { PastLimit, pastLimit, READING_LIMITS } from './limits.ts';
import { findVariables } from './names/vocabulary.ts';

export type { ReadingError };

interface Refusal {
  readonly ok: false;
  readonly error: ReadingError;
}

interface Understood {
  readonly ok: true;
  readonly problem: Problem;
  /** What was assumed, or left aside, each as a sentence. */
  readonly notes: readonly string[];
}

export type Reading = { readonly ok: true; readonly polynomial: Polynomial } | Refusal;
export type ProblemReading = Understood | Refusal;

function readFormula(source: MappedText, takesQuotients: boolean): [Formula, readonly string[]] {
  const typed = source.text;
  const context = normaliseFormula(source);
  if (source.text.trim() === '') {
    const found = typed.trim() === '' ? 'Nothing is typed' : 'The text holds no polynomial';
    throw new ReadingFault(`${found}. Write one such as x^4 + x^3 - x + 1.`);
  }
  const vocabulary = findVariables(source.text, context);
  const parser = new FormulaParser(source.text, vocabulary, takesQuotients);
  return [parser.whole(() => parser.sum()), vocabulary.variables];
}

function understood(problem: Problem, notes: Iterable<string>, { text }: MappedText): Understood {
  const { denominators } = standardForm(checked(problem, { start: 0, end: text.length }));
  const domain = 'The question is about the points where no denominator is zero.';
  return { ok: true, problem, notes: [...notes, ...(denominators.length > 0 ? [domain] : [])] };
}

function readMinimum(source: MappedText): Understood {
  const [formula, names] = readFormula(source, true);
  const { variables, expression } = expressionsIn(names, [...names.keys()]);
  const objective = expression(formula);
  return understood({ sense: 'minimize', variables, objective, constraints: [] }, [], source);
}

function readQuestion(source: MappedText, takesQuotients = true): Understood {
  const context = normaliseQuestion(source);
  const vocabulary = findVariables(source.text, context, true);
  const parser = new FormulaParser(source.text, vocabulary, takesQuotients);
  const question = parseQuestion(parser);
  const { variables, expression } = expressionsIn(vocabulary.variables, question.variables);
  const relation = <Sign extends Relation['sign']>({
    left,
    sign,
    right,
  }: Comparison & { sign: Sign }): Relation<Sign> => ({
    left: expression(left),
    sign,
    right: expression(right),
  });
  const constraints = question.constraints.map(relation);
  const problem: Problem =
    question.sense === 'claim'
      ? { sense: 'claim', variables, claim: relation(question.claim), constraints }
      : {
          sense: question.sense,
          variables,
          objective: expression(question.objective),
          constraints,
        };
  const reading = understood(problem, [...context.notes, ...parser.notes], source);
  context.check(problem);
  return reading;
}

/** The fault with its place, and its quotation of that place, as the user typed it. */
function inTypedText(fault: ReadingFault, source: MappedText, typed: string): ReadingError {
  const span = source.typedSpan(fault);
  const [start, end] = [Math.min(span.start, typed.length), Math.min(span.end, typed.length)];
  const cleaned = quote(source.text.slice(fault.start, fault.end));
  return {
    message: fault.message.replace(cleaned, () => quote(typed.slice(start, end))),
    start,
    end,
  };
}

function attempt<Result>(
  text: string,
  asFormula: (source: MappedText) => Result,
  asQuestion?: (source: MappedText) => Result,
): Result | Refusal {
  const source = new MappedText(text);
  try {
    if (text.length > READING_LIMITS.characters)
      throw pastLimit('characters', { start: READING_LIMITS.characters, end: text.length });
    return asFormula(source);
  } catch (fault) {
    if (!(fault instanceof ReadingFault)) throw fault;
    const goesOn = asQuestion && !(fault instanceof PastLimit) && mayBeQuestion(text);
    if (goesOn) return attempt(text, asQuestion);
    return { ok: false, error: inTypedText(fault, source, text) };
  }
}

/** Reads any of the spellings in docs/input.md. An error's positions refer to `text` as given. */
export function readProblem(text: string): ProblemReading {
  const polynomial = readExpanded(text);
  if (polynomial) return { ok: true, problem: minimumOf(polynomial), notes: [] };
  return isPlainQuestion(text)
    ? attempt(text, readQuestion)
    : attempt(text, readMinimum, readQuestion);
}

/** The polynomial whose minimum is asked. Any other question is refused. */
export function polynomialOf(problem: Problem, end = 0): Polynomial {
  const polynomial = barePolynomial(problem);
  if (polynomial) return polynomial;
  const asked = {
    claim: 'is a claim',
    maximize: 'asks for a maximum',
    minimize: 'has constraints',
  };
  const message = `The text ${asked[problem.sense]}, so it is not a polynomial alone.`;
  throw new ReadingFault(message, { start: 0, end });
}

/** As `readProblem`, but for a polynomial alone. */
export const readPolynomial = (text: string): Reading =>
  attempt<Reading>(
    text,
    (source) => {
      const [formula, variables] = readFormula(source, false);
      return { ok: true, polynomial: toPolynomial(variables, expanded(formula)!) };
    },
    (source) => {
      const { problem } = readQuestion(source, false);
      return { ok: true, polynomial: polynomialOf(problem, source.text.length) };
    },
  );

function orThrow<Result extends { readonly ok: true }>(reading: Result | Refusal): Result {
  if (!reading.ok) throw new ReadingFault(reading.error.message, reading.error);
  return reading;
}

/** As `readProblem`, but throws an error that has the `start` and `end` of the fault. */
export const parseProblem = (text: string): Problem => orThrow(readProblem(text)).problem;

export const parsePolynomial = (text: string): Polynomial =>
  orThrow(readPolynomial(text)).polynomial;
