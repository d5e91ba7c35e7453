// The grammar, by recursive descent. It multiplies out as it goes.
//   sum     = product { ("+" | "-") product }
//   product = signed { ("*" | "·" | "/" | "//") signed | power }
//   signed  = { "+" | "-" } power
//   power   = operand [ ("^" | "**") signed ]
//   operand = number | word | "(" sum ")" | "{" sum "\over" sum "}" | "\frac" part part | call
import { isZero, ONE, type Rational } from '../exact/rational.ts';
import { invert } from './arithmetic.ts';
import { CALLS } from './calls.ts';
import { checkBareProduct, checkNumber, checkSecondMinus } from './doubts.ts';
import { asConstant, constant, Expansion, variable, type Sum } from './expansion.ts';
import { ambiguous, quote, ReadingFault, type Span } from './fault.ts';
import { pastLimit, READING_LIMITS } from './limits.ts';
import { Scanner } from './scanner.ts';
import { isCall, isClosing, isOpening, skipToClosing } from './survey.ts';
import { missingTerm, unexpected } from './unexpected.ts';
import type { Vocabulary } from './variables.ts';

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const MINUS_ONE = constant({ num: -1n, den: 1n });

export const parse = (text: string, vocabulary: Vocabulary): Sum =>
  new Parser(text, vocabulary).whole();

class Parser {
  private readonly token: Scanner;
  private readonly vocabulary: Vocabulary;
  private readonly expansion: Expansion;
  private readonly isPython: boolean;
  private depth = 0;
  /** Where the operation now being multiplied out starts, for a fault that knows no position. */
  private working = 0;
  /** The base of the power that was read last, if it was an exponent and itself a power. */
  private tower: { base: Sum; exponent: Sum } | null = null;

  constructor(text: string, vocabulary: Vocabulary) {
    this.token = new Scanner(text);
    this.vocabulary = vocabulary;
    this.expansion = new Expansion(text.length);
    this.isPython = text.includes('**');
  }

  whole(): Sum {
    try {
      const sum = this.sum();
      if (this.token.kind !== 'end') throw unexpected(this.token);
      return sum;
    } catch (fault) {
      if (!(fault instanceof ReadingFault) || fault.end > 0) throw fault;
      throw new ReadingFault(fault.message, this.from(this.working));
    }
  }

  private from(start: number): Span {
    return { start, end: Math.max(start + 1, this.token.previousEnd) };
  }

  private refuse(start: number, cause: string): ReadingFault {
    const span = this.from(start);
    return new ReadingFault(`${quote(this.token.text.slice(start, span.end))} ${cause}`, span);
  }

  private sum(): Sum {
    const { token, expansion } = this;
    const first = this.product();
    if (!token.is('+') && !token.is('-')) return first;
    const table = expansion.newTable();
    expansion.include(table, first, false);
    while (token.is('+') || token.is('-')) {
      const isNegated = token.is('-');
      token.advance();
      const { start } = token;
      const term = this.product();
      this.working = start;
      expansion.include(table, term, isNegated);
    }
    return table.entries().filter(({ value }) => !isZero(value));
  }

  private product(): Sum {
    const { token } = this;
    const { start } = token;
    let result = this.signed();
    let last = start;
    let isAfterDivision = false;
    for (;;) {
      const isDivision = token.is('/') || token.is('//');
      const isBare = !isDivision && !token.is('*') && !token.is('·');
      if (isBare && !this.startsOperand()) return result;
      if (isBare) checkBareProduct(token, { start: last, end: token.previousEnd });
      // Julia's // binds tighter than /, and Python's rounds down.
      if (token.is('//') && (this.isPython || isAfterDivision)) {
        throw ambiguous(
          '//',
          'an exact fraction (write /)',
          'another kind of division',
          token.span,
        );
      }
      if (!isBare) token.advance();
      last = token.start;
      const factor = this.signed();
      // 1/2x is a polynomial only as (1/2)x. Whoever writes x/2y or 6/2(3) may mean either.
      if (isBare && isAfterDivision && (!asConstant(result) || asConstant(factor))) {
        const written = token.text.slice(start, token.previousEnd);
        const readings = [
          'a division by the first factor alone (write * after it)',
          'by all of them',
        ];
        throw ambiguous(written, readings[0], readings[1], this.from(start));
      }
      this.working = start;
      result = isDivision
        ? this.divide(result, factor, start)
        : this.expansion.product(result, factor);
      isAfterDivision = isDivision;
    }
  }

  private startsOperand(): boolean {
    const { kind, value } = this.token;
    if (kind === 'mark') return isOpening(value);
    return kind === 'command' ? value === '\\frac' : kind !== 'end';
  }

  private divide(top: Sum, bottom: Sum, start: number): Sum {
    const divisor = asConstant(bottom);
    if (!divisor) throw this.refuse(start, 'divides by a variable, so it is not a polynomial.');
    if (isZero(divisor)) throw this.refuse(start, 'is a division by zero.');
    this.working = start;
    return this.expansion.product(top, constant(invert(divisor)));
  }

  private signed(): Sum {
    const { token } = this;
    let isNegated = false;
    for (; token.is('+') || token.is('-'); token.advance()) {
      if (token.is('+')) continue;
      checkSecondMinus(token);
      isNegated = !isNegated;
    }
    const value = this.power();
    return isNegated ? this.expansion.product(MINUS_ONE, value) : value;
  }

  private power(): Sum {
    const { token } = this;
    const { start } = token;
    if (token.kind !== 'name' && (token.kind !== 'word' || isCall(token))) {
      return this.raised(this.operand(), start);
    }
    const meaning = this.vocabulary[token.kind === 'name' ? 'marked' : 'words'].get(token.value);
    if (!meaning) throw unexpected(token);
    if (typeof meaning === 'function') throw meaning();
    token.advance();
    // In xy^2 only the last letter is raised.
    let result = this.raised(variable(meaning[meaning.length - 1]), start);
    for (let k = 0; k < meaning.length - 1; k++) {
      result = this.expansion.product(result, variable(meaning[k]));
    }
    return result;
  }

  private raised(base: Sum, start: number): Sum {
    const { token } = this;
    this.tower = null;
    if (!token.is('^') && !token.is('**')) return base;
    const isCaret = token.is('^');
    token.advance();
    if (++this.depth > READING_LIMITS.nesting) throw pastLimit('nesting', token.span);
    const exponent = this.signed();
    this.depth--;
    const result = this.raise(base, exponent, start);
    if (isCaret) this.checkTower(start, exponent);
    this.tower = { base, exponent };
    return result;
  }

  /** MATLAB reads x^2^3 as (x^2)^3, and most other systems as x^(2^3). */
  private checkTower(start: number, exponent: Sum): void {
    if (!this.tower) return;
    const [lower, upper] = [this.tower.base, this.tower.exponent];
    if (asConstant(this.expansion.product(lower, upper))?.num === asConstant(exponent)?.num) return;
    const written = this.token.text.slice(start, this.token.previousEnd);
    throw ambiguous(written, 'of the form (a^b)^c', 'a^(b^c)', this.from(start));
  }

  private raise(base: Sum, exponent: Sum, start: number): Sum {
    const times = asConstant(exponent);
    const refuse = (what: string): ReadingFault =>
      this.refuse(start, `has ${what}, so it is not a polynomial.`);
    if (!times) throw refuse('a variable in the exponent');
    if (times.den !== 1n) throw refuse('a fractional exponent');
    if (times.num < 0n && !asConstant(base)) throw refuse('a negative exponent');
    if (times.num < 0n && base.length === 0) throw this.refuse(start, 'is a division by zero.');
    this.working = start;
    return this.expansion.raise(base, times.num);
  }

  private operand(): Sum {
    const { token } = this;
    if (token.kind === 'number') return constant(this.number());
    if (!this.startsOperand()) throw missingTerm(token);
    if (++this.depth > READING_LIMITS.nesting) throw pastLimit('nesting', token.span);
    const value =
      token.kind === 'mark' ? this.group() : token.kind === 'word' ? this.call() : this.fraction();
    this.depth--;
    return value;
  }

  private number(): Rational {
    const { token } = this;
    const { value, start } = token;
    const isShort = value.length < 3 && value !== '.' && !value.includes('.');
    checkNumber(token, this.vocabulary);
    token.advance();
    this.working = start;
    return isShort ? { num: BigInt(value), den: 1n } : this.expansion.literal(value);
  }

  private group(): Sum {
    const { token } = this;
    const { span } = token;
    token.advance();
    let value = this.sum();
    if (token.is('\\over')) {
      token.advance();
      value = this.divide(value, this.sum(), span.start);
    }
    this.close(span);
    return value;
  }

  private close(opening: Span): void {
    const { token } = this;
    const bracket = token.text[opening.start];
    if (token.is(CLOSING[bracket])) return token.advance();
    if (token.kind !== 'end' && !isClosing(token.value)) throw unexpected(token);
    const instead = token.kind === 'end' ? '' : `: ${quote(token.value)} does not match it`;
    throw new ReadingFault(`The bracket ${quote(bracket)} is not closed${instead}.`, opening);
  }

  private fraction(): Sum {
    const { start } = this.token;
    this.token.advance();
    return this.divide(this.texArgument(), this.texArgument(), start);
  }

  /** A group, or else one character, as in \frac32. */
  private texArgument(): Sum {
    const { token } = this;
    if (token.is('{')) return this.operand();
    const { start, value } = token;
    const meaning = this.vocabulary.words.get(value);
    if (token.kind === 'number' && value[0] !== '.') {
      token.advance(start + 1);
      return constant({ num: BigInt(value[0]), den: 1n });
    }
    if (token.kind !== 'word' || value.length > 1 || typeof meaning !== 'object') {
      throw new ReadingFault(
        '\\frac needs two parts in braces, as in \\frac{3}{2}.',
        this.from(start),
      );
    }
    token.advance();
    return variable(meaning[0]);
  }

  private call(): Sum {
    const { token, expansion } = this;
    const { start } = token;
    const kind = CALLS.get(token.value);
    token.advance();
    const opening = token.span;
    const parts: Sum[] = [];
    do {
      token.advance();
      parts.push(this.sum());
    } while (token.is(',') && kind !== 'first');
    if (token.is(',')) {
      const options = token.start;
      skipToClosing(token);
      if (/modulus|GF|FF/.test(token.text.slice(options, token.start))) {
        throw this.refuse(options, 'asks for a finite field, but the bounds are over the reals.');
      }
    }
    this.close(opening);
    this.working = start;
    if (kind === 'product') return parts.reduce((a, b) => expansion.product(a, b), constant(ONE));
    if (kind === 'sum') {
      const table = expansion.newTable();
      for (const part of parts) expansion.include(table, part, false);
      return table.entries().filter(({ value }) => !isZero(value));
    }
    if (parts.length === 1 && kind !== 'power') return parts[0];
    if (parts.length === 2 && kind === 'power') return this.raise(parts[0], parts[1], start);
    if (parts.length === 2 && kind === 'quotient') return this.divide(parts[0], parts[1], start);
    throw this.refuse(start, 'has the wrong number of arguments.');
  }
}
