// Several sizes and shapes at once, as in the paper's evaluation.
import { findSettingFault, type GeneratorSettings, type SettingFault } from './generate.ts';
import type { Source } from './source.ts';
import type { Shape } from './support.ts';

export interface Grid {
  readonly variables: readonly number[];
  readonly terms: readonly number[];
  readonly degree: readonly number[];
  readonly shape: readonly Shape[];
  /** For each combination of the lists. */
  readonly count: number;
  readonly seed: number;
}

export const MAX_CASES = 50_000;

export type Plan =
  /** `skipped` has the reason for each combination that no polynomial can meet. */
  | { readonly ok: true; readonly sources: Source[]; readonly skipped: string[] }
  | { readonly ok: false; readonly fault: SettingFault };

/**
 * The grid's polynomials, one of each combination before the second of any, so that an experiment
 * that is stopped early has covered all sizes. A value that fits no combination is a fault.
 */
export function planGrid(grid: Grid): Plan {
  const { count, seed } = grid;
  const lists = ['variables', 'terms', 'degree', 'shape'] as const;
  const refuse = (setting: SettingFault['setting'], rule: string): Plan => ({
    ok: false,
    fault: { setting, message: `${setting} must ${rule}.` },
  });
  for (const list of lists) {
    if (grid[list].length < 1 || grid[list].length > 20) return refuse(list, 'list 1 to 20 values');
  }

  const possible: GeneratorSettings[] = [];
  const impossible: { settings: GeneratorSettings; fault: SettingFault }[] = [];
  for (const variables of new Set(grid.variables)) {
    for (const terms of new Set(grid.terms)) {
      for (const degree of new Set(grid.degree)) {
        for (const shape of new Set(grid.shape)) {
          const settings = { variables, terms, degree, shape, count, seed };
          const fault = findSettingFault(settings);
          if (fault) impossible.push({ settings, fault });
          else possible.push(settings);
        }
      }
    }
  }
  const hopeless = impossible.find(
    ({ settings, fault: { setting } }) =>
      !possible.some((other) => other[setting] === settings[setting]),
  );
  if (hopeless) return { ok: false, fault: hopeless.fault };
  if (possible.length * count > MAX_CASES) {
    return refuse('count', `be at most ${Math.floor(MAX_CASES / possible.length)} for this grid`);
  }
  const sources = Array.from({ length: count }, (_, index) =>
    possible.map((generator) => ({ generator, index })),
  ).flat();
  return { ok: true, sources, skipped: [...new Set(impossible.map(({ fault }) => fault.message))] };
}
