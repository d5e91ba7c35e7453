// CSV as we write it, and as spreadsheets save it again, in the shape of the JSON Lines form.
import Papa from 'papaparse';
import { METHODS } from '../search/settings.ts';
import { NEEDS_APOSTROPHE, OUTCOME_FIELDS, SIZE_FIELDS } from './save.ts';

/** One line of a file, as far as it could be taken apart. */
export interface Entry {
  readonly line: number;
  readonly fields: Readonly<Record<string, unknown>> | null;
}

const DELIMITERS = [',', ';', '\t', '|'];
const TEXT_COLUMNS = ['text', 'polynomial'];
/** A title may stand above the header, but not this many lines of it. */
const HEADER_WITHIN = 20;

const columnName = (cell: string): string => cell.toLowerCase().replace(/[^a-z]/g, '');

function textOf(cell = ''): string | undefined {
  const text = cell.trimStart();
  const isEscaped = text.startsWith("'") && NEEDS_APOSTROPHE.test(text.slice(1));
  return (isEscaped ? text.slice(1) : text.trimEnd()) || undefined;
}

/** What is no number stays text, and the caller's check then names it. */
function numberOf(cell: string | undefined, hasDecimalComma: boolean): number | string | undefined {
  const text = textOf(cell);
  if (text === undefined) return undefined;
  const spelling = (hasDecimalComma ? text.replace(',', '.') : text).replace('−', '-');
  return Number.isNaN(Number(spelling)) ? text : Number(spelling);
}

function entriesOf(lines: readonly string[][], headerAt: number, delimiter: string): Entry[] {
  const header = lines[headerAt].map(columnName);
  const textColumn = TEXT_COLUMNS.find((name) => header.includes(name)) ?? '';
  return lines.flatMap((cells, index) => {
    if (index <= headerAt || cells.every((cell) => !cell.trim())) return [];
    const cell = (column: string): string | undefined => cells[header.indexOf(columnName(column))];
    const text = (column: string) => textOf(cell(column));
    const number = (column: string) => numberOf(cell(column), delimiter !== ',');
    const outcome = (method: string) =>
      Object.fromEntries(
        OUTCOME_FIELDS.map((field) => {
          const read = field === 'status' || field === 'message' ? text : number;
          return [field, read(`${method}_${field}`)];
        }).filter(([, value]) => value !== undefined),
      );
    const methods = METHODS.filter((method) => text(`${method}_status`));
    const fields = {
      version: number('version'),
      name: text('name'),
      text: text(textColumn),
      error: text('error'),
      ...Object.fromEntries(SIZE_FIELDS.map((field) => [field, number(field)])),
      results: Object.fromEntries(methods.map((method) => [method, outcome(method)])),
    };
    return { line: index + 1, fields };
  });
}

/** The lines below a header that has the column `text` or `polynomial`; null without one. */
export function readTable(text: string): Entry[] | null {
  if (/^\s*[[{]/.test(text)) return null;
  const body = text.replace(/\r\n?/g, '\n');
  for (const delimiter of DELIMITERS) {
    const parse = (preview: number): string[][] =>
      Papa.parse<string[]>(body, { delimiter, newline: '\n', preview }).data;
    const headerAt = parse(HEADER_WITHIN).findIndex((cells) =>
      cells.some((cell) => TEXT_COLUMNS.includes(cell.trim().toLowerCase())),
    );
    if (headerAt >= 0) return entriesOf(parse(0), headerAt, delimiter);
  }
  return null;
}
