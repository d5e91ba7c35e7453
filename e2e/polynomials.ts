export const QUARTIC = 'x^4 + x^3 - x + 1';
export const MOTZKIN = 'x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1';
export const TWO_SIGNS = '1 + x^4 + y^4 - 3*x*y + x^3 - y';

/** Each variable hides a gap that only its own sign closes, so the tree doubles with each. */
export const separable = (variables: number): string =>
  Array.from({ length: variables }, (_, k) => `x${k + 1}^4 + x${k + 1}^3 - x${k + 1}`).join(' + ');

/** With these keys it needs millions of nodes: a test can take its time before it presses Stop. */
export const ENDLESS = { text: separable(26), keys: '&method=tree&nodes=1000000' };

export const CAMEL = '4*x^2 - 2.1*x^4 + x^6/3 + x*y - 4*y^2 + 4*y^4';
export const TWO_WELLS = '(x - 1)^2*(x - 2)^2';
export const TETRAHEDRON = 'x^4 + y^4 + z^4 - 4*x*y*z + 1';

/** Signs settle it at once and leave a wide gap, which its many irrational wells keep open. */
export const MANY_WELLS = Array.from(
  { length: 7 },
  (_, k) => `(x${k + 1}^2 - 3*x${k + 1} + 1 + x${((k + 1) % 7) + 1}/7)^2`,
).join(' + ');
