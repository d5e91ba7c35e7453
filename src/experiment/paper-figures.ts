// The figures that Seidler's paper reports: other polynomials, in Python, on a Core i7-8550U.

export const PAPER = {
  cases: 9639,
  /** The best of traverse, sparse traverse and Fork leaves a gap of at most 10^−6. */
  closed: 9069,
  /** Fork finds no bound where a traverse does. */
  forkFailures: 102,
  /** The geometric mean of standard traverse's time over sparse traverse's. */
  sparseSpeedUp: 1.141,
  /** For the minimal orthants of 10 variables and 100 non-squares. */
  minimalOrthantSeconds: 2,
} as const;

export const PAPER_TERMS = [6, 9, 12, 20, 24, 30, 50];

/** By variables, then along PAPER_TERMS. The row for 7 variables rests on few cases and is left out. */
const MEAN_SECONDS: Record<'tree' | 'fork', Record<number, (number | null)[] | undefined>> = {
  tree: {
    2: [2.53, 3.33, 4.98, 6.79, 7.72, 9.41, 14.44],
    3: [1.55, 1.93, 2.73, 5.27, 7.15, 10.18, 22.38],
    4: [2.97, 2.71, 3.83, 8.96, 11.63, 16.05, 37.45],
    8: [null, 0.02, 11.46, 37.12, 63.72, 111.77, 333.31],
  },
  fork: {
    2: [0.22, 0.31, 0.42, 0.76, 0.98, 1.4, 3.33],
    3: [0.21, 0.3, 0.44, 1.0, 1.39, 2.06, 5.45],
    4: [0.18, 0.28, 0.42, 1.49, 2.15, 3.48, 9.48],
    8: [null, 0.06, 0.28, 1.01, 5.05, 18.39, 95.76],
  },
};

/** The paper's mean time in seconds, or null where its tables have none. */
export const paperSeconds = (
  method: 'tree' | 'fork',
  variables: number,
  terms: number,
): number | null => MEAN_SECONDS[method][variables]?.[PAPER_TERMS.indexOf(terms)] ?? null;
