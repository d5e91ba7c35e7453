/** What the syntax help shows. Its test holds the reader to each `means`. */
export const SYNTAX: readonly { topic: string; typed: string; means: string }[] = [
  { topic: 'Powers', typed: 'x^4 + y**2 + z²', means: 'x^4 + y^2 + z^2' },
  { topic: 'Products', typed: '4xy - 2(x + 1)^2', means: '4*x*y - 2*x^2 - 4*x - 2' },
  { topic: 'Exact numbers', typed: 'x^2/3 + 0.25x + 1e-3', means: '1/3*x^2 + 1/4*x + 1/1000' },
  { topic: 'Indices', typed: 'x1^2 + x_2^2 + x[3]^2', means: 'x1^2 + x2^2 + x3^2' },
  { topic: 'Names', typed: 'beta^2 - price', means: 'p(beta, price) = beta^2 - price' },
  { topic: 'LaTeX', typed: '\\frac{1}{2} x_{1}^{10}', means: '1/2*x1^10' },
];
