// The benchmark prints Markdown, ready for the docs.

export type Cell = string | number;

/** Three significant digits, and whole numbers as they are. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return '–';
  return Number.isInteger(value) || value >= 100
    ? Math.round(value).toLocaleString('en')
    : String(Number(value.toPrecision(3)));
}

export const percent = (part: number, whole: number): string =>
  whole ? `${((100 * part) / whole).toFixed(1)}%` : '–';

export function printHeading(title: string, note: string): void {
  console.log(`\n## ${title}\n\n${note}`);
}

export function printTable(headers: readonly Cell[], rows: readonly (readonly Cell[])[]): void {
  const spell = (cell: Cell): string =>
    typeof cell === 'number' ? figure(cell) : cell.replace(/[|\p{Cc}]/gu, ' ');
  const line = (cells: readonly Cell[]): string => `| ${cells.map(spell).join(' | ')} |`;
  const rule = headers.map((_, k) => (k === 0 ? '---' : '--:'));
  console.log(`\n${[headers, rule, ...rows].map(line).join('\n')}`);
}
